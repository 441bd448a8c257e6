//! The keypad widget.

use egui::accesskit::{Action, Role};
use egui::{Id, InnerResponse, PointerButton, Pos2, Rect, Response, Sense, Ui, UiBuilder, vec2};

use super::input::{self, Command, Request, key_id};
use super::paint::{self, DisplayLook, KeyLook, Metrics, SECTION_GAP};
use super::{Accumulator, KeypadEvent, KeypadKey, KeypadModel, NumberAccumulator, wording};
use crate::components::focus::Focus;
use crate::components::pointer::{pointer_kind, unclaimed_touch};
use crate::components::report::{emit, set_bounds};
use crate::{Aloud, Phrase, SpokenResponse, paint_focus_ring};

/// A display, a grid of keys and a line for messages. It is one tab stop.
///
/// | Input | Does |
/// |---|---|
/// | A digit, the point, `-`, Backspace | Presses that key, if the layout has it |
/// | Arrows, Home, End | Move the key cursor |
/// | Space, Enter | Press the key under the cursor |
/// | Enter after typing | Reads the entry, and reports [`KeypadEvent::Submitted`] |
/// | Delete | Clears the entry |
/// | Paste, copy, cut | Replace or take the whole entry |
///
/// ```
/// use aloud::{Aloud, Keypad, KeypadModel, KeypadOptions, Locale, Speech, egui};
///
/// let mut aloud = Aloud::new(Locale::default(), Speech::captions());
/// let mut model = KeypadModel::new(KeypadOptions::default())?;
///
/// egui::__run_test_ui(|ui| {
///     if ui.add(Keypad::new("amount", &mut model, &mut aloud)).changed() {
///         println!("{:?}", model.value());
///     }
/// });
/// # Ok::<(), aloud::Error>(())
/// ```
#[must_use = "add it to a `Ui`, or call `show`"]
pub struct Keypad<'a, A = NumberAccumulator> {
    element: &'a str,
    model: &'a mut KeypadModel<A>,
    aloud: &'a mut Aloud,
    host: Option<Host>,
}

/// What a pop-up asks of the keypad inside it. There, Enter always submits.
pub(super) struct Host {
    /// Shown under the keys while there is no refusal.
    pub(super) note: Phrase,
    /// Take focus, and leave it to the pop-up to say so.
    pub(super) takes_focus: bool,
    /// False in the frame whose input opened the pop-up.
    pub(super) listens: bool,
}

/// Where a key is drawn, and where it can be hit.
struct KeyArea {
    rect: Rect,
    hit: Rect,
}

impl<'a, A: Accumulator> Keypad<'a, A> {
    /// A keypad for this frame. `element_id` names it in scenarios, saved state and the log; its
    /// keys are `<element_id>.key.<key id>`.
    pub fn new(element_id: &'a str, model: &'a mut KeypadModel<A>, aloud: &'a mut Aloud) -> Self {
        Self {
            element: element_id,
            model,
            aloud,
            host: None,
        }
    }

    pub(super) fn hosted(mut self, host: Host) -> Self {
        self.host = Some(host);
        self
    }

    /// Shows the keypad and returns this frame's events, in order. The response is marked as
    /// changed when the entry changed.
    pub fn show(mut self, ui: &mut Ui) -> InnerResponse<Vec<KeypadEvent>> {
        let id = ui.make_persistent_id(self.element);
        let metrics = Metrics::new(self.model.options(), self.model.layout());
        let message_height = self.message_height(ui, metrics.size().x);
        let (_, whole) = ui.allocate_space(metrics.size() + vec2(0.0, message_height));
        let rect = Rect::from_min_size(whole.min, metrics.size());
        let keys = self.key_areas(ui, &metrics, rect.min);
        let reach = keys.iter().fold(rect, |reach, key| reach.union(key.hit));
        let mut response = ui.interact(reach, id, Sense::click());
        response.rect = whole;

        let before = self.model.text().to_owned();
        let events = self.interact(ui, &response, &keys);
        if self.model.text() != before {
            response.mark_changed();
        }
        if self.message_height(ui, rect.width()) != message_height {
            ui.ctx().request_repaint();
        }

        // Children must be described after their parent, and in reading order.
        self.describe(ui, id, rect);
        let parts = UiBuilder::new()
            .id_salt(id)
            .max_rect(whole)
            .accessibility_parent(id);
        let parts = ui.new_child(parts);
        if let Some(display) = metrics.display_rect(rect.min) {
            self.show_display(&parts, id, display);
        }
        self.show_keys(&parts, &response, &keys);
        self.show_message(&parts, id, whole.with_min_y(rect.bottom() + SECTION_GAP));
        if ui.memory(|memory| memory.has_focus(id)) {
            let on_key = self.cursor_index().filter(|_| !self.model.typing);
            let ring = on_key.map(|index| keys[index].rect);
            paint_focus_ring(ui, ring.or(metrics.display_rect(rect.min)).unwrap_or(rect));
        }
        InnerResponse::new(events, response)
    }

    fn key_areas(&self, ui: &Ui, metrics: &Metrics, origin: Pos2) -> Vec<KeyArea> {
        let area = |placed| {
            let rect = metrics.key_rect(origin, placed);
            let hit = self
                .aloud
                .hit_rect(ui, rect, &self.model.options().hit_areas);
            KeyArea { rect, hit }
        };
        self.model.layout().placed_keys().iter().map(area).collect()
    }

    fn interact(&mut self, ui: &Ui, response: &Response, keys: &[KeyArea]) -> Vec<KeypadEvent> {
        let mut focus = Focus::read(ui, response.id);
        let mut events = Vec::new();
        if self.host.as_ref().is_some_and(|host| host.takes_focus) {
            focus.take_silently(ui);
        }
        if response.enabled() && self.host.as_ref().is_none_or(|host| host.listens) {
            let mut commands = input::requests(ui, response.id, keys.len(), focus.is_held());
            if response.is_pointer_button_down_on() || response.clicked_by(PointerButton::Primary) {
                focus.take_silently(ui);
            }
            if let Some(index) = key_under(keys, self.click(ui, response)) {
                commands.push(Request::once(
                    Command::Press(index),
                    pointer_kind(self.aloud),
                ));
            }
            if !focus.was_held() || !commands.is_empty() {
                ui.data_mut(|data| data.insert_temp(unused_id(response.id), commands.is_empty()));
            }
            if focus.is_new() && commands.is_empty() {
                self.say_focus();
            }
            for request in commands {
                focus.take_silently(ui);
                let Some(event) = self.answer(ui, request.command, request.repeated) else {
                    continue;
                };
                emit(self.aloud, self.element, &event, Some(request.input));
                let ends_pop_up = self.host.is_some() && event == KeypadEvent::Submitted;
                if !ends_pop_up {
                    wording::say_event(self.aloud, self.element, self.model, &event);
                }
                events.push(event);
                if ends_pop_up {
                    break;
                }
            }
        }
        focus.finish(ui, true);
        events
    }

    fn click(&self, ui: &Ui, response: &Response) -> Option<Pos2> {
        if response.clicked_by(PointerButton::Primary) {
            return response.interact_pointer_pos();
        }
        let tapped = ui.input(|input| input.pointer.primary_clicked());
        tapped.then(|| unclaimed_touch(ui, self.aloud, response.interact_rect))?
    }

    /// A held key that has run out of things to do falls silent: each repeat would cut off the
    /// last, and no word would be heard whole.
    fn answer(&mut self, ui: &Ui, command: Command, repeated: bool) -> Option<KeypadEvent> {
        let standing = self.model.refusal().filter(|_| repeated).cloned();
        self.obey(ui, command, repeated).filter(|event| {
            !matches!(event, KeypadEvent::Refused { refusal } if standing.as_ref() == Some(refusal))
        })
    }

    fn obey(&mut self, ui: &Ui, command: Command, repeated: bool) -> Option<KeypadEvent> {
        let model = &mut *self.model;
        let locale = self.aloud.locale();
        match command {
            Command::Press(index) => {
                let key = model.point_at(index)?.id().to_owned();
                Some(model.press(&key))
            }
            Command::Point(index) => {
                wording::say_key(self.aloud, self.element, model.point_at(index)?);
                None
            }
            Command::Travel(travel) => {
                let from = model.cursor;
                model.move_cursor(travel);
                if !repeated || model.cursor != from {
                    wording::say_key(self.aloud, self.element, model.cursor_key()?);
                }
                None
            }
            Command::Enter if model.typing || self.host.is_some() => Some(KeypadEvent::Submitted),
            Command::Space if model.typing => Some(model.type_character(' ', locale)),
            Command::Space | Command::Enter => {
                let key = model.cursor_key()?.id().to_owned();
                Some(model.press(&key))
            }
            Command::Type(character) => {
                model.typing = true;
                Some(model.type_character(character, locale))
            }
            Command::Paste(text) => {
                model.typing = true;
                Some(model.paste(&text, locale))
            }
            Command::Copy => {
                if !model.text().is_empty() {
                    ui.ctx().copy_text(model.display(locale).into());
                }
                None
            }
            Command::Backspace => Some(model.press(KeypadKey::BACKSPACE)),
            Command::Clear => Some(model.clear()),
        }
    }

    fn say_focus(&mut self) {
        let (locale, options) = (self.aloud.locale(), self.model.options());
        let response = SpokenResponse::new()
            .with_name(locale.label(&options.name))
            .with_object(self.model.describe(locale))
            .with_hint(locale.label(&options.speech.hint));
        wording::say_focus(self.aloud, self.element, response);
    }

    fn cursor_index(&self) -> Option<usize> {
        let mut keys = self.model.layout().placed_keys().iter();
        keys.position(|placed| placed.covers(self.model.cursor))
    }

    fn describe(&mut self, ui: &Ui, id: Id, rect: Rect) {
        if ui.ctx().has_accesskit_node(id) {
            let (locale, options) = (self.aloud.locale(), self.model.options());
            let name = locale.label(&options.name);
            let mut hint = locale.label(&options.speech.hint);
            if let Some(host) = &self.host {
                hint = wording::description(host.note.clone(), hint, locale);
            }
            let entry = self.model.describe(locale);
            // In a pop-up the entry is read first; elsewhere typing must not move a reader's focus.
            let on_entry = self.model.typing && self.host.is_some();
            let cursor = self.cursor_index().filter(|_| !on_entry);
            ui.ctx().accesskit_node_builder(id, |node| {
                node.set_role(Role::Group);
                node.set_label(&*name);
                node.set_description(&*hint);
                node.set_value(&*entry);
                node.remove_action(Action::Click);
                node.add_action(Action::SetValue);
                set_bounds(node, rect);
                if let Some(index) = cursor {
                    node.set_active_descendant(key_id(id, index).accesskit_id());
                }
            });
        }
        self.aloud.tag_voiced(ui.ctx(), id, self.element);
    }

    fn show_display(&mut self, ui: &Ui, id: Id, rect: Rect) {
        let locale = self.aloud.locale();
        let look = DisplayLook {
            text: &self.model.display(locale),
            font_size: self.model.options().display.font_size,
            selected: self.model.clears_on_next_key(),
            refused: self.model.refusal().is_some(),
        };
        paint::display(ui, rect, &look);
        if ui.ctx().has_accesskit_node(id) {
            let entry = self.model.describe(locale);
            let text = locale.format("keypad-display", &[("entry", entry.into())]);
            self.add_label(ui, id, "display", rect, &text);
        }
    }

    fn show_keys(&mut self, ui: &Ui, response: &Response, keys: &[KeyArea]) {
        let hovered = key_under(keys, response.hover_pos());
        let down = key_under(keys, response.interact_pointer_pos())
            .filter(|_| response.is_pointer_button_down_on());
        let accessible = ui.ctx().has_accesskit_node(response.id);
        // Orca reads the active key but neither the value nor the description of its group, so
        // the key that focus arrives on has both, until the keypad is used.
        let is_unused = ui.data(|data| data.get_temp(unused_id(response.id))) == Some(true);
        let greeting = (accessible && is_unused && self.host.is_none())
            .then(|| wording::greeting(self.model, self.aloud.locale()));
        for (index, (key, area)) in self.model.layout().keys().zip(keys).enumerate() {
            let look = KeyLook {
                label: wording::key_label(key, self.aloud.locale()),
                font_size: self.model.options().keys.font_size,
                is_digit: key.id().bytes().all(|byte| byte.is_ascii_digit()),
                hovered: hovered == Some(index),
                down: down == Some(index),
            };
            paint::key(ui, area.rect, &look);
            if !accessible {
                continue;
            }
            let id = key_id(response.id, index);
            let name = wording::key_name(key, self.aloud.locale());
            let greeting = greeting
                .as_ref()
                .filter(|_| self.cursor_index() == Some(index));
            ui.interact(area.rect, id, Sense::hover());
            ui.ctx().accesskit_node_builder(id, |node| {
                node.set_role(Role::Button);
                node.set_label(&*name);
                set_bounds(node, area.rect);
                if let Some(greeting) = greeting {
                    node.set_description(&**greeting);
                }
                if response.enabled() {
                    node.add_action(Action::Click);
                    node.add_action(Action::Focus);
                } else {
                    node.set_disabled();
                }
            });
            let part = if key.id() == KeypadKey::POINT {
                "point"
            } else {
                key.id()
            };
            let element = format!("{}.key.{part}", self.element);
            self.aloud.tag_voiced(ui.ctx(), id, &element);
        }
    }

    fn message(&self, ui: &Ui) -> Option<(Phrase, egui::Color32)> {
        if !self.model.options().display.messages {
            return None;
        }
        match self.model.refusal() {
            Some(refusal) => Some((
                refusal.phrase(self.aloud.locale()),
                ui.visuals().error_fg_color,
            )),
            None => Some((self.host.as_ref()?.note.clone(), ui.visuals().text_color())),
        }
    }

    /// Two lines are always kept, so that a message seldom moves what is below.
    fn message_height(&self, ui: &Ui, width: f32) -> f32 {
        if !self.model.options().display.messages {
            return 0.0;
        }
        let height = |text: &str, color| paint::message(ui, text, width, color).size().y;
        let needed = self
            .message(ui)
            .map_or(0.0, |(text, color)| height(&text, color));
        SECTION_GAP + needed.max(height("\n", egui::Color32::PLACEHOLDER)).ceil()
    }

    fn show_message(&mut self, ui: &Ui, id: Id, rect: Rect) {
        let Some((text, color)) = self.message(ui) else {
            return;
        };
        let galley = paint::message(ui, &text, rect.width(), color);
        ui.painter().galley(rect.center_top(), galley, color);
        // A pop-up's note is in the keypad's description, and would be read twice.
        if self.model.refusal().is_some() {
            self.add_label(ui, id, "message", rect, &text);
        }
    }

    fn add_label(&mut self, ui: &Ui, keypad: Id, part: &str, rect: Rect, text: &str) {
        let id = keypad.with(part);
        ui.interact(rect, id, Sense::hover());
        ui.ctx().accesskit_node_builder(id, |node| {
            node.set_role(Role::Label);
            node.set_value(text);
            set_bounds(node, rect);
        });
        let element = format!("{}.{part}", self.element);
        self.aloud.tag_voiced(ui.ctx(), id, &element);
    }
}

impl<A: Accumulator> egui::Widget for Keypad<'_, A> {
    fn ui(self, ui: &mut Ui) -> Response {
        self.show(ui).response
    }
}

/// Where egui remembers that nothing has been pressed since focus arrived.
fn unused_id(keypad: Id) -> Id {
    keypad.with("unused")
}

/// Enlarged areas may overlap; the key that is drawn nearest wins.
fn key_under(keys: &[KeyArea], pointer: Option<Pos2>) -> Option<usize> {
    let pointer = pointer?;
    let distance = |index: &usize| keys[*index].rect.distance_sq_to_pos(pointer);
    (0..keys.len())
        .filter(|index| keys[*index].hit.contains(pointer))
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

//! The keypad field widget: a button, and the pop-up that it opens.

use egui::accesskit::{Action, HasPopup, Role};
use egui::{
    Align, Align2, Button, Color32, Event, Frame, Id, InnerResponse, Key, Layout, Modal, Modifiers,
    PointerButton, Rect, Response, RichText, Sense, Ui, vec2,
};

use super::{KeypadFieldEvent, KeypadFieldModel};
use crate::components::focus::Focus;
use crate::components::keypad::paint::Metrics;
use crate::components::keypad::view::Host;
use crate::components::keypad::{refusal, wording};
use crate::components::pointer::pointer_kind;
use crate::components::report::emit;
use crate::{Aloud, InputKind, Keypad, KeypadEvent, Phrase, Priority, QueueKind, SpokenResponse};

const BUTTON_HEIGHT: f32 = 30.0;

/// A button that shows a ranged value, and opens a keypad in a pop-up to edit it.
///
/// Enter commits, and Escape or a click outside cancels; either way focus returns to the button.
/// An entry outside the range is explained, and the pop-up stays open.
///
/// ```
/// use aloud::{Aloud, KeypadField, KeypadFieldModel, KeypadFieldOptions, Locale, Speech, egui};
///
/// let mut aloud = Aloud::new(Locale::default(), Speech::captions());
/// let mut options = KeypadFieldOptions::default();
/// options.title = "Mass".to_owned();
/// options.unit = "kg".to_owned();
/// let mut mass = KeypadFieldModel::new(options)?;
///
/// egui::__run_test_ui(|ui| {
///     if ui.add(KeypadField::new("mass", &mut mass, &mut aloud)).changed() {
///         println!("{}", mass.value());
///     }
/// });
/// # Ok::<(), aloud::Error>(())
/// ```
#[must_use = "add it to a `Ui`, or call `show`"]
pub struct KeypadField<'a> {
    element: &'a str,
    model: &'a mut KeypadFieldModel,
    aloud: &'a mut Aloud,
    value_shown: bool,
}

/// How the person left the pop-up.
#[derive(Clone, Copy)]
enum Choice {
    Commit,
    Cancel,
}

impl<'a> KeypadField<'a> {
    /// A field for this frame. The pop-up's parts are `<element_id>.keypad`, `.commit` and `.cancel`.
    pub fn new(element_id: &'a str, model: &'a mut KeypadFieldModel, aloud: &'a mut Aloud) -> Self {
        Self {
            element: element_id,
            model,
            aloud,
            value_shown: true,
        }
    }

    /// Whether the button shows the value, as it does by default. If not, it reads "Enter…", which
    /// suits a place beside another control for the same value.
    pub fn with_value_shown(mut self, shown: bool) -> Self {
        self.value_shown = shown;
        self
    }

    /// Shows the field and returns this frame's events. The response is the button's, and is marked
    /// as changed when a commit changed the value.
    pub fn show(mut self, ui: &mut Ui) -> InnerResponse<Vec<KeypadFieldEvent>> {
        let before = self.model.value();
        let (mut response, pressed) = self.show_button(ui);
        let mut focus = Focus::read(ui, response.id);
        let mut events = Vec::new();
        let opened = pressed.and_then(|_| self.model.open());
        if let Some(event) = &opened {
            self.report(event, pressed);
        }
        events.extend(opened);
        if self.model.is_open() {
            let id = ui.make_persistent_id((self.element, "pop-up"));
            let choice = if ui.is_enabled() {
                self.show_pop_up(ui, id, events.is_empty())
            } else {
                Some(Choice::Cancel)
            };
            let event = choice.and_then(|choice| match choice {
                Choice::Commit => self.model.commit(),
                Choice::Cancel => self.model.cancel(),
            });
            if let Some(event) = event {
                self.report(&event, Some(self.aloud.last_input()));
                events.push(event);
                ui.ctx().request_repaint();
            }
        }
        self.return_focus(ui, &response, &mut focus);
        if focus.is_new() && !self.model.is_open() {
            let spoken = SpokenResponse::new()
                .with_name(self.title())
                .with_object(self.model.display(self.aloud.locale()))
                .with_hint(self.aloud.locale().text("keypad-field-hint"));
            wording::say_focus(self.aloud, self.element, spoken);
        }
        focus.finish(ui, false);
        if self.model.value() != before {
            response.mark_changed();
        }
        InnerResponse::new(events, response)
    }

    /// Gives focus back once the pop-up has closed, however that came about. egui keeps what is
    /// under a modal out of reach for one frame more, so this may take two.
    fn return_focus(&self, ui: &Ui, button: &Response, focus: &mut Focus) {
        let owed = button.id.with("owed focus");
        let pass = ui.ctx().cumulative_pass_nr();
        if self.model.is_open() {
            ui.data_mut(|data| data.insert_temp(owed, pass));
        } else if ui
            .data(|data| data.get_temp::<u64>(owed))
            .is_some_and(|open| pass <= open + 2)
            && !ui.memory(|memory| memory.allows_interaction(button.layer_id))
        {
            focus.take_silently(ui);
            ui.ctx().request_repaint();
        }
    }

    fn title(&self) -> Phrase {
        self.aloud.locale().label(&self.model.options().title)
    }

    fn range(&self) -> Phrase {
        let options = self.model.options();
        refusal::range(
            self.aloud.locale(),
            "keypad-field-range",
            options.min,
            options.max,
        )
    }

    /// The button, and the kind of input that pressed it.
    fn show_button(&mut self, ui: &mut Ui) -> (Response, Option<InputKind>) {
        let locale = self.aloud.locale();
        let value = self.model.display(locale);
        let button = if self.value_shown {
            Button::new(value.clone()).min_size(vec2(96.0, BUTTON_HEIGHT))
        } else {
            Button::new(locale.text("keypad-field-enter")).min_size(vec2(24.0, 24.0))
        };
        let mut response = ui.push_id(self.element, |ui| ui.add(button)).inner;
        let mut clicked = response.clicked_by(PointerButton::Primary);
        let hit = self
            .aloud
            .hit_rect(ui, response.rect, &self.model.options().hit_areas);
        // Always present, since egui forgets a press on a widget that then goes away.
        let margin = if hit == response.rect {
            Rect::from_pos(hit.min)
        } else {
            hit
        };
        let margin = ui.interact(margin, response.id.with("hit"), Sense::CLICK);
        clicked |= margin.clicked();
        if margin.hovered() {
            response = response.highlight();
        }
        if ui.ctx().has_accesskit_node(response.id) {
            let arguments = [("title", self.title().into()), ("value", value.into())];
            let id = if self.value_shown {
                "keypad-field-name"
            } else {
                "keypad-field-enter-name"
            };
            let name = locale.format(id, &arguments);
            let hint = locale.text("keypad-field-hint");
            ui.ctx().accesskit_node_builder(response.id, |node| {
                node.set_label(&*name);
                node.set_description(&*hint);
                node.set_has_popup(HasPopup::Dialog);
            });
        }
        self.aloud.tag_voiced(ui.ctx(), response.id, self.element);
        let pressed = if clicked {
            Some(pointer_kind(self.aloud))
        } else {
            activation(ui, &response)
        };
        (response, pressed)
    }

    fn show_pop_up(&mut self, ui: &Ui, id: Id, listens: bool) -> Option<Choice> {
        // Centred on what the app shows here, which in a panel is less than the window.
        let screen = ui.ctx().content_rect();
        let to_screen = ui.ctx().layer_transform_to_global(ui.layer_id());
        let stage = (to_screen.unwrap_or_default() * ui.clip_rect()).intersect(screen);
        let area = Modal::default_area(id)
            .anchor(Align2::CENTER_CENTER, stage.center() - screen.center())
            .accessible_name(self.title())
            .role(Role::Dialog)
            .fade_in(false);
        let style = ui.style().clone();
        let modal = Modal::new(id)
            .area(area)
            .backdrop_color(Color32::TRANSPARENT)
            .frame(Frame::NONE)
            .show(ui.ctx(), |ui| {
                let shade = Color32::from_black_alpha(90);
                ui.painter()
                    .with_clip_rect(stage)
                    .rect_filled(stage, 0, shade);
                let frame = Frame::popup(&style).inner_margin(12);
                ui.set_style(style);
                frame
                    .show(ui, |ui| self.show_contents(ui, id, listens))
                    .inner
            });
        let dismissed = listens
            && (modal.backdrop_response.clicked()
                || ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape)));
        modal.inner.or(dismissed.then_some(Choice::Cancel))
    }

    fn show_contents(&mut self, ui: &mut Ui, id: Id, listens: bool) -> Option<Choice> {
        let keypad = &self.model.keypad;
        let width = Metrics::new(keypad.options(), keypad.layout()).size().x;
        ui.set_width(width);
        ui.spacing_mut().item_spacing = vec2(8.0, 6.0);
        ui.vertical_centered(|ui| {
            let title = RichText::new(self.title()).size(15.0).strong();
            ui.add(egui::Label::new(title).wrap().selectable(false));
        });

        // The keypad takes focus at first, and whenever it would otherwise be left with nothing.
        let shown = id.with("shown");
        let pass = ui.ctx().cumulative_pass_nr();
        let is_settled = ui
            .data(|data| data.get_temp::<u64>(shown))
            .is_some_and(|last| last + 1 == pass);
        if !ui.is_sizing_pass() {
            ui.data_mut(|data| data.insert_temp(shown, pass));
        }
        let is_tabbing = ui.input(|input| input.key_pressed(Key::Tab));
        let is_adrift = ui.memory(|memory| memory.focused().is_none()) && !is_tabbing;
        let host = Host {
            note: self.range(),
            takes_focus: !is_settled || is_adrift,
            listens,
        };
        let element = format!("{}.keypad", self.element);
        let keypad = Keypad::new(&element, &mut self.model.keypad, self.aloud);
        let keypad = keypad.hosted(host).show(ui);
        let submitted = keypad.inner.contains(&KeypadEvent::Submitted);

        let chosen = self.show_choices(ui, width).filter(|_| listens);
        if matches!(chosen, Some(Choice::Commit)) {
            // If the entry is refused, the keypad is where it gets mended.
            ui.data_mut(|data| data.remove::<u64>(shown));
        }
        chosen.or(submitted.then_some(Choice::Commit))
    }

    fn show_choices(&mut self, ui: &mut Ui, width: f32) -> Option<Choice> {
        let size = vec2((width - ui.spacing().item_spacing.x) / 2.0, BUTTON_HEIGHT);
        let layout = if self.aloud.locale().is_rtl() {
            Layout::right_to_left(Align::Min)
        } else {
            Layout::left_to_right(Align::Min)
        };
        let mut chosen = None;
        ui.allocate_ui_with_layout(vec2(width, size.y), layout, |ui| {
            for (part, message, choice) in [
                ("commit", "keypad-field-commit", Choice::Commit),
                ("cancel", "keypad-field-cancel", Choice::Cancel),
            ] {
                let text = RichText::new(self.aloud.locale().text(message));
                let selection = ui.visuals().selection;
                let button = match choice {
                    Choice::Commit => {
                        Button::new(text.color(selection.stroke.color)).fill(selection.bg_fill)
                    }
                    Choice::Cancel => Button::new(text),
                };
                let response = ui.add_sized(size, button.wrap());
                self.aloud
                    .tag(ui.ctx(), response.id, &format!("{}.{part}", self.element));
                if response.clicked_by(PointerButton::Primary)
                    || activation(ui, &response).is_some()
                {
                    chosen = Some(choice);
                }
            }
        });
        chosen
    }

    fn report(&mut self, event: &KeypadFieldEvent, input: Option<InputKind>) {
        emit(self.aloud, self.element, event, input);
        let locale = self.aloud.locale();
        let value = self.model.display(locale);
        let outcome = |id| {
            let arguments = [
                ("title", self.title().into()),
                ("value", value.clone().into()),
            ];
            locale.format(id, &arguments)
        };
        let text = match event {
            KeypadFieldEvent::Opened => {
                let spoken = SpokenResponse::new()
                    .with_name(self.title())
                    .with_object(value)
                    .with_context(self.range())
                    .with_hint(locale.text("keypad-field-open-hint"));
                return wording::say_focus(self.aloud, self.element, spoken);
            }
            KeypadFieldEvent::Refused { refusal } => refusal.phrase(locale),
            KeypadFieldEvent::Committed { .. } => outcome("keypad-field-committed"),
            KeypadFieldEvent::Cancelled => outcome("keypad-field-cancelled"),
        };
        // One utterance for every outcome, so that a commit cuts short the refusal before it.
        let utterance = wording::prompt(self.element, "outcome", text);
        let utterance = utterance.with_priority(Priority::MEDIUM);
        if self.model.is_open() {
            self.aloud.say(utterance);
        } else {
            // A screen reader reads the value from the button, as focus returns to it.
            self.aloud.speech_mut().add(QueueKind::Voice, utterance);
        }
    }
}

impl egui::Widget for KeypadField<'_> {
    fn ui(self, ui: &mut Ui) -> Response {
        self.show(ui).response
    }
}

/// A press of a button by keyboard or assistive technology. egui also counts the repeats of a held
/// Enter, which would open and close the pop-up over and over.
fn activation(ui: &Ui, button: &Response) -> Option<InputKind> {
    if !button.clicked() {
        return None;
    }
    let is_fresh = |event: &Event| {
        matches!(
            event,
            Event::Key {
                key: Key::Space | Key::Enter,
                pressed: true,
                repeat: false,
                ..
            }
        )
    };
    ui.input(|input| {
        if input.has_accesskit_action_request(button.id, Action::Click) {
            Some(InputKind::Assistive)
        } else {
            input
                .events
                .iter()
                .any(is_fresh)
                .then_some(InputKind::Keyboard)
        }
    })
}

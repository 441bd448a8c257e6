//! Turns keys, pointers and assistive actions into [`NumberInput`]s.

use std::time::Duration;

use egui::accesskit::{Action, ActionData, ActionRequest};
use egui::{
    Event, EventFilter, FocusDirection, Id, Key, Modifiers, Rect, Response, Sense, Ui, Vec2,
};

use super::model::NumberInput;
use super::view::{Controls, NumberControlPart, Pass};
use crate::InputKind;

/// The keys that egui would otherwise use to move or drop focus.
pub(super) const KEPT_KEYS: EventFilter = EventFilter {
    tab: false,
    horizontal_arrows: true,
    vertical_arrows: true,
    escape: true,
};

/// What lasts only as long as a press or the focus does, and so is not part of the saved state.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Gesture {
    /// The widget of this control that had focus in the last pass.
    pub focused: Option<Id>,
    /// That pass's number.
    pass: u64,
    /// From the pointer to the middle of the thumb, if the thumb was pressed.
    thumb_offset: Option<Vec2>,
    /// When the held arrow button next repeats, in egui's seconds.
    repeat_at: f64,
}

impl Gesture {
    pub fn load(ui: &Ui, id: Id) -> Self {
        let stored = ui.data(|data| data.get_temp::<Self>(id));
        let fresh = |gesture: &Self| gesture.pass + 1 >= ui.ctx().cumulative_pass_nr();
        stored.filter(fresh).unwrap_or_default()
    }
}

impl Pass<'_> {
    pub fn read_input(&mut self, ui: &Ui) -> Controls {
        let slider_id = self.slider_id();
        // Keys come first: egui acts on a Tab in the same frame as soon as the slider is added.
        if ui.is_enabled() {
            if ui.memory(|memory| memory.has_focus(slider_id)) {
                self.read_keys(ui);
            }
            self.read_actions(ui);
        }
        let controls = Controls {
            slider: self.read_slider(ui),
            decrement: self.read_button(ui, NumberControlPart::Decrement),
            increment: self.read_button(ui, NumberControlPart::Increment),
            readout: self.read_readout(ui),
        };
        if controls.slider.has_focus() {
            ui.memory_mut(|memory| memory.set_focus_lock_filter(slider_id, KEPT_KEYS));
        }
        controls
    }

    /// Stores the gesture for the next pass, and returns whether focus has just come in.
    ///
    /// egui's own `gained_focus` misses focus that is given after the widget was added.
    pub fn remember_focus(&mut self, ui: &Ui) -> bool {
        let ours = |id: &Id| *id == self.slider_id() || *id == self.editor_id();
        let focused = ui.memory(|memory| memory.focused()).filter(ours);
        let gained = focused.is_some() && self.gesture.focused.is_none();
        if focused.is_some() || self.gesture.focused.is_some() {
            self.gesture.focused = focused;
            self.gesture.pass = ui.ctx().cumulative_pass_nr();
            ui.data_mut(|data| data.insert_temp(self.id, self.gesture));
        }
        gained
    }

    pub fn focus(&self, ui: &Ui, id: Id) {
        ui.memory_mut(|memory| {
            if !memory.has_focus(id) {
                memory.request_focus(id);
            }
        });
    }

    fn read_keys(&mut self, ui: &Ui) {
        let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
        events.retain(|event| !self.read_key(ui, event));
        ui.input_mut(|input| input.events = events);
    }

    /// Returns whether the event was used.
    pub fn read_key(&mut self, ui: &Ui, event: &Event) -> bool {
        match event {
            Event::Text(text) => self.type_on_slider(text, false),
            Event::Paste(text) => self.type_on_slider(text, true),
            Event::Copy => {
                let plain = self.model.number().to_string();
                ui.ctx().copy_text(self.aloud.locale().entry(&plain));
                true
            }
            Event::Key {
                key: Key::Enter,
                pressed: true,
                repeat,
                modifiers,
                ..
            } if modifiers.is_none() && self.can_type() => {
                match self.model.draft {
                    _ if *repeat => {}
                    Some(_) => self.commit(),
                    None => self.open_readout(),
                }
                true
            }
            Event::Key {
                key,
                pressed: true,
                modifiers,
                ..
            } => {
                if *key == Key::Tab && self.typing.is_some() {
                    // Typed and left within one frame, before the text field could open.
                    self.leave_readout();
                }
                let mirrored = self.placed.rtl && !self.placed.axis.vertical;
                let Some(input) = input_for(*key, *modifiers, mirrored) else {
                    return false;
                };
                keep_focus_on_arrow(ui, *key);
                self.apply(input);
                true
            }
            _ => false,
        }
    }

    fn read_actions(&mut self, ui: &Ui) {
        let targets = [self.slider_id().accesskit_id(), self.id.accesskit_id()];
        let requests: Vec<ActionRequest> = ui.input(|input| {
            let requests = input.events.iter().filter_map(|event| match event {
                Event::AccessKitActionRequest(request) => Some(request),
                _ => None,
            });
            let ours = requests.filter(|request| targets.contains(&request.target_node));
            ours.cloned().collect()
        });
        for request in requests {
            match (request.action, request.data) {
                (Action::Increment, _) => self.apply(NumberInput::StepUp),
                (Action::Decrement, _) => self.apply(NumberInput::StepDown),
                (Action::SetValue, Some(ActionData::NumericValue(value))) => self.enter(value),
                (Action::SetValue, Some(ActionData::Value(text))) => self.enter_text(&text),
                _ => {}
            }
        }
    }

    fn read_slider(&mut self, ui: &Ui) -> Response {
        let band = self.placed.axis.band;
        if self.own(NumberControlPart::Slider).is_none() {
            return ui.interact(band, self.slider_id(), Sense::focusable_noninteractive());
        }
        let area = self
            .aloud
            .hit_rect(ui, band, &self.model.options.slider.hit_areas);
        let response = self.interact(ui, area, self.slider_id(), Sense::click_and_drag());
        let Some((pointer, pressed)) = primary_press(ui, &response) else {
            return response;
        };
        self.leave_readout();
        self.focus(ui, response.id);
        let axis = &self.placed.axis;
        let thumb = axis.thumb(self.model.value);
        if pressed {
            let origin = ui.input(|input| input.pointer.press_origin());
            let origin = origin.unwrap_or(pointer);
            let reach = thumb.expand2((area.size() - band.size()) / 2.0 + Vec2::splat(2.0));
            self.gesture.thumb_offset = reach.contains(origin).then(|| thumb.center() - origin);
        }
        let target = pointer + self.gesture.thumb_offset.unwrap_or_default();
        // Holding the thumb still must not pull an off-grid value onto the grid.
        let moved = (target - thumb.center())[usize::from(axis.vertical)].abs() > 0.01;
        if moved {
            self.apply(NumberInput::DragTo(axis.value(target)));
        }
        response
    }

    fn read_button(&mut self, ui: &Ui, part: NumberControlPart) -> Option<Response> {
        let rect = self.own(part)?;
        let options = &self.model.options.arrow_buttons;
        let delay = f64::from(options.repeat_delay_ms) / 1000.0;
        let interval = f64::from(options.repeat_interval_ms) / 1000.0;
        let area = self.aloud.hit_rect(ui, rect, &options.hit_areas);
        // Sensing drags keeps a long press alive, which egui would drop as too slow for a click.
        let sense = Sense::CLICK | Sense::DRAG;
        let response = self.interact(ui, area, self.id.with(part as usize), sense);

        let steps = match primary_press(ui, &response) {
            Some((_, pressed)) => {
                self.leave_readout();
                self.focus(ui, self.slider_id());
                let now = ui.input(|input| input.time);
                let held = response.is_pointer_button_down_on() && response.contains_pointer();
                let due = held && now >= self.gesture.repeat_at;
                if pressed {
                    self.gesture.repeat_at = now + delay;
                } else if due {
                    // Keep the beat, but do not catch up after a stall.
                    let next = self.gesture.repeat_at + interval;
                    self.gesture.repeat_at = if next > now { next } else { now + interval };
                }
                if held && self.has_room(part) {
                    let wait = (self.gesture.repeat_at - now).max(0.0);
                    ui.ctx()
                        .request_repaint_after(Duration::from_secs_f64(wait));
                }
                pressed || due
            }
            None => response.clicked(),
        };
        if steps && self.has_room(part) {
            self.apply(match part {
                NumberControlPart::Increment => NumberInput::ButtonUp,
                _ => NumberInput::ButtonDown,
            });
        }
        Some(response)
    }

    /// egui finds what was pressed among the last frame's areas, which for the first touch after
    /// other input are still the pointer's. Such a touch is claimed here, if nothing else took it.
    fn interact(&self, ui: &Ui, area: Rect, id: Id, sense: Sense) -> Response {
        if self.aloud.last_input() == InputKind::Touch
            && ui.input(|input| input.pointer.primary_pressed())
            && ui.is_enabled()
            && ui.rect_contains_pointer(area)
            && !ui.ctx().egui_is_using_pointer()
        {
            ui.ctx().set_dragged_id(id);
        }
        ui.interact(area, id, sense)
    }

    /// Whether an arrow button can move the value.
    pub fn has_room(&self, button: NumberControlPart) -> bool {
        match button {
            NumberControlPart::Increment => self.model.can_step_up(),
            _ => self.model.can_step_down(),
        }
    }

    fn read_readout(&mut self, ui: &Ui) -> Option<Response> {
        let rect = self.own(NumberControlPart::NumberDisplay)?;
        if self.model.draft.is_some() {
            return None;
        }
        let sense = if self.can_type() {
            Sense::CLICK
        } else {
            Sense::hover()
        };
        let response = ui.interact(rect, self.id.with("readout"), sense);
        if response.clicked() {
            self.open_readout();
            return None;
        }
        if response.hovered() && self.can_type() {
            ui.ctx().set_cursor_icon(egui::CursorIcon::Text);
        }
        Some(response)
    }
}

/// egui takes no focus lock in the frame that gives focus, so an arrow key just after would also
/// move focus to a neighbour.
pub(super) fn keep_focus_on_arrow(ui: &Ui, key: Key) {
    let arrows = [
        Key::ArrowLeft,
        Key::ArrowRight,
        Key::ArrowUp,
        Key::ArrowDown,
    ];
    let tab = |input: &egui::InputState| {
        let is_tab = |event: &Event| {
            matches!(
                event,
                Event::Key {
                    key: Key::Tab,
                    pressed: true,
                    ..
                }
            )
        };
        input.raw.events.iter().any(is_tab)
    };
    if arrows.contains(&key) && !ui.input(tab) {
        ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    }
}

/// Where the primary button is on a widget, and whether it went down in this frame.
fn primary_press(ui: &Ui, response: &Response) -> Option<(egui::Pos2, bool)> {
    let position = response
        .interact_pointer_pos()
        .filter(|_| response.enabled())?;
    ui.input(|input| {
        let pointer = &input.pointer;
        let primary = pointer.primary_down() || pointer.primary_released();
        primary.then(|| (position, pointer.primary_pressed()))
    })
}

pub(super) fn input_for(key: Key, modifiers: Modifiers, mirrored: bool) -> Option<NumberInput> {
    if modifiers.alt || modifiers.ctrl || modifiers.command {
        return None;
    }
    let up = match key {
        Key::PageUp => return Some(NumberInput::PageUp),
        Key::PageDown => return Some(NumberInput::PageDown),
        Key::Home => return Some(NumberInput::Home),
        Key::End => return Some(NumberInput::End),
        Key::ArrowUp => true,
        Key::ArrowDown => false,
        Key::ArrowRight => !mirrored,
        Key::ArrowLeft => mirrored,
        _ => return None,
    };
    Some(match (up, modifiers.shift) {
        (true, false) => NumberInput::StepUp,
        (true, true) => NumberInput::ShiftStepUp,
        (false, false) => NumberInput::StepDown,
        (false, true) => NumberInput::ShiftStepDown,
    })
}

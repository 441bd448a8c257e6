//! Turns egui's events into calls on the model.

use std::time::Duration;

use egui::accesskit::{Action, ActionData, ActionRequest};
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Response, Ui, pos2};

use super::held_keys::DirectionKey;
use super::{
    DragAxis, DragBounds, GrabDragEvent, GrabDragModel, MoveDirection, ReleaseCause, StepSize,
};
use crate::components::focus::Focus;
use crate::components::pointer::{pointer_kind, unclaimed_touch};
use crate::{Aloud, InputKind};

/// Maps the model's bounds onto an area of the screen, and back.
pub(super) struct Mapping {
    pub(super) bounds: DragBounds,
    pub(super) area: Rect,
}

impl Mapping {
    pub(super) fn to_screen(&self, position: [f64; 2]) -> Pos2 {
        let [x, y] = [0, 1].map(|axis| {
            let (min, max) = self.bounds.along(axis);
            let share = if max > min {
                (position[axis] - min) / (max - min)
            } else {
                0.5
            };
            self.area.min[axis] + (share * f64::from(self.area.size()[axis])) as f32
        });
        pos2(x, y)
    }

    fn to_model(&self, point: Pos2) -> [f64; 2] {
        [0, 1].map(|axis| {
            let (min, max) = self.bounds.along(axis);
            let length = f64::from(self.area.size()[axis]);
            let scale = if length > 0.0 {
                (max - min) / length
            } else {
                0.0
            };
            min + (f64::from(point[axis]) - f64::from(self.area.min[axis])) * scale
        })
    }
}

/// Reads one frame's input.
pub(super) struct Reader<'a> {
    pub(super) ui: &'a Ui,
    pub(super) response: &'a Response,
    pub(super) mapping: &'a Mapping,
    pub(super) model: &'a mut GrabDragModel,
    pub(super) focus: &'a mut Focus,
    pub(super) aloud: &'a Aloud,
    pub(super) events: Vec<GrabDragEvent>,
}

impl Reader<'_> {
    pub(super) fn read(mut self) -> Vec<GrabDragEvent> {
        self.events.extend(self.model.unreported.take());
        if !self.response.enabled() {
            self.events
                .extend(self.model.end(ReleaseCause::Disabled, None));
            return self.events;
        }
        self.settle_focus();
        let now = self.aloud.now();
        for event in self.ui.input(|input| input.events.clone()) {
            self.read_event(&event, now);
        }
        // A button or key can go up where this widget does not see it.
        if self.model.pointer_offset.is_some()
            && !self.ui.input(|input| input.pointer.primary_down())
        {
            self.events
                .extend(self.model.release(pointer_kind(self.aloud)));
        }
        if self.ui.input(|input| input.keys_down.is_empty()) {
            self.model.keys.clear();
        }
        self.events.extend(self.model.advance(now));
        if let Some(delay) = self.model.keys.next_frame(now) {
            self.ui.ctx().request_repaint_after(delay);
        }
        self.model.wants_focus = false;
        if self.focus.was_held() && !self.focus.is_held() {
            self.model.by_pointer = false;
        }
        self.events
    }

    /// A grabbed object has focus, or is released.
    fn settle_focus(&mut self) {
        if !self.model.is_grabbed() {
            return;
        }
        let dragging = self.model.pointer_offset.is_some()
            && self.focus.was_held()
            && self.ui.input(|input| input.pointer.primary_released());
        let awaits_focus = self.model.wants_focus && !self.focus.was_held();
        if awaits_focus || dragging {
            self.focus.take_silently(self.ui);
        } else if !self.focus.is_held() {
            self.lose_focus(Some(self.aloud.last_input()));
        }
    }

    fn lose_focus(&mut self, input: Option<InputKind>) {
        self.events
            .extend(self.model.end(ReleaseCause::FocusLost, input));
    }

    fn read_event(&mut self, event: &Event, now: Duration) {
        match *event {
            Event::WindowFocused(false) => self.lose_focus(None),
            Event::ModifiersChanged(modifiers) => self.model.keys.size = step_size(modifiers),
            Event::Key {
                key,
                physical_key,
                pressed,
                repeat: false,
                modifiers,
            } if self.focus.is_held() => {
                self.model.by_pointer &= !pressed;
                let direction = direction_key(key, physical_key);
                let is_shortcut = modifiers.alt || modifiers.ctrl || modifiers.command;
                match direction {
                    Some(key) if !pressed => self.model.keys.release(key),
                    _ if !pressed || is_shortcut => {}
                    Some(key) => {
                        self.model.keys.size = step_size(modifiers);
                        self.events.extend(self.model.press_key(key, now));
                    }
                    None => self.read_command(key),
                }
            }
            Event::PointerButton {
                pos,
                button: PointerButton::Primary,
                pressed,
                ..
            } => self.read_button(pos, pressed),
            Event::PointerMoved(pos) => self.follow(pos),
            // A cancelled touch sends no button up.
            Event::Touch {
                phase: egui::TouchPhase::Cancel,
                ..
            } if self.model.pointer_offset.is_some() => {
                self.events
                    .extend(self.model.end(ReleaseCause::Interrupted, None));
            }
            Event::AccessKitActionRequest(ref request)
                if request.target_node == self.response.id.accesskit_id() =>
            {
                self.read_action(request);
            }
            _ => {}
        }
    }

    fn read_command(&mut self, key: Key) {
        match key {
            Key::Space | Key::Enter => self.toggle(InputKind::Keyboard),
            Key::Escape => self.events.extend(self.model.release(InputKind::Keyboard)),
            // Also when there is nowhere else for focus to go.
            Key::Tab => self.lose_focus(Some(InputKind::Keyboard)),
            _ => {}
        }
    }

    fn toggle(&mut self, input: InputKind) {
        self.focus.take_silently(self.ui);
        let event = self.model.release(input).or_else(|| self.model.grab(input));
        self.events.extend(event);
    }

    fn read_action(&mut self, request: &ActionRequest) {
        let vertical = self.model.options().axis == DragAxis::Vertical;
        let direction = match (request.action, &request.data) {
            (Action::Click, _) => return self.toggle(InputKind::Assistive),
            (Action::Increment, _) if vertical => Some(MoveDirection::Down),
            (Action::Decrement, _) if vertical => Some(MoveDirection::Up),
            (Action::Increment, _) => Some(MoveDirection::Right),
            (Action::Decrement, _) => Some(MoveDirection::Left),
            (Action::CustomAction, Some(ActionData::CustomAction(id))) => (0..)
                .zip(MoveDirection::ALL)
                .find(|(index, _)| index == id)
                .map(|(_, way)| way),
            _ => None,
        };
        if let Some(direction) = direction {
            let moved = self
                .model
                .step(direction, StepSize::Normal, InputKind::Assistive);
            self.events.extend(moved);
        }
    }

    fn read_button(&mut self, pos: Pos2, pressed: bool) {
        let input = pointer_kind(self.aloud);
        if !pressed {
            if self.model.pointer_offset.is_some() {
                self.follow(pos);
                self.events.extend(self.model.release(input));
            }
            return;
        }
        let response = self.response;
        let is_ours = response.is_pointer_button_down_on()
            || response.clicked_by(PointerButton::Primary)
            || response.drag_stopped()
            || unclaimed_touch(self.ui, self.aloud, response.rect).is_some();
        if !is_ours {
            // At the press, since the click may take the object off the screen before it is told.
            return self.lose_focus(Some(input));
        }
        self.focus.take_silently(self.ui);
        self.model.by_pointer = true;
        self.events.extend(self.model.grab(input));
        let (pointer, centre) = (self.in_model(pos), self.model.position());
        self.model.pointer_offset = Some([0, 1].map(|axis| centre[axis] - pointer[axis]));
    }

    fn follow(&mut self, pos: Pos2) {
        if let Some(offset) = self.model.pointer_offset {
            let pointer = self.in_model(pos);
            let [x, y] = [0, 1].map(|axis| pointer[axis] + offset[axis]);
            self.events
                .extend(self.model.move_to(x, y, pointer_kind(self.aloud)));
        }
    }

    fn in_model(&self, pos: Pos2) -> [f64; 2] {
        let to_layer = self
            .ui
            .ctx()
            .layer_transform_from_global(self.ui.layer_id());
        self.mapping.to_model(to_layer.unwrap_or_default() * pos)
    }
}

fn step_size(modifiers: Modifiers) -> StepSize {
    if modifiers.shift {
        StepSize::Fine
    } else {
        StepSize::Normal
    }
}

/// Arrows go by meaning, so that a numpad's work. WASD goes by place, so that it is ZQSD on AZERTY.
fn direction_key(key: Key, physical_key: Option<Key>) -> Option<DirectionKey> {
    let (direction, is_letter) = match (key, physical_key.unwrap_or(key)) {
        (Key::ArrowLeft, _) => (MoveDirection::Left, false),
        (Key::ArrowRight, _) => (MoveDirection::Right, false),
        (Key::ArrowUp, _) => (MoveDirection::Up, false),
        (Key::ArrowDown, _) => (MoveDirection::Down, false),
        (_, Key::A) => (MoveDirection::Left, true),
        (_, Key::D) => (MoveDirection::Right, true),
        (_, Key::W) => (MoveDirection::Up, true),
        (_, Key::S) => (MoveDirection::Down, true),
        _ => return None,
    };
    Some(DirectionKey {
        direction,
        is_letter,
    })
}

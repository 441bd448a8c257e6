//! What this widget and the keypad both need from egui: focus, nodes and event reports.

use egui::{EventFilter, FocusDirection, Id, Key, Pos2, Rect, Ui, accesskit};
use serde::Serialize;
use serde_json::Value;

use crate::{Aloud, InputKind};

/// One widget's focus during one frame.
///
/// egui's `gained_focus` misses focus that is requested after the widget was drawn, and its
/// `has_focus` is false in a window that no window manager has activated.
pub(crate) struct Focus {
    id: Id,
    held: bool,
    was_held: bool,
    silent: bool,
}

impl Focus {
    /// Call it after the widget has been given to egui.
    pub(crate) fn read(ui: &Ui, id: Id) -> Self {
        let last_held = ui.data(|data| data.get_temp::<u64>(id.with("focused in pass")));
        Self {
            id,
            held: ui.memory(|memory| memory.has_focus(id)),
            was_held: last_held.is_some_and(|pass| pass + 1 >= ui.ctx().cumulative_pass_nr()),
            silent: false,
        }
    }

    pub(crate) fn is_held(&self) -> bool {
        self.held
    }

    /// Whether the widget had focus in the frame before.
    pub(crate) fn was_held(&self) -> bool {
        self.was_held
    }

    /// Whether focus has just arrived, and should be spoken.
    pub(crate) fn is_new(&self) -> bool {
        self.held && !self.was_held && !self.silent
    }

    /// Takes focus for a reason that has words of its own.
    pub(crate) fn take_silently(&mut self, ui: &Ui) {
        if !self.held {
            ui.memory_mut(|memory| memory.request_focus(self.id));
        }
        self.held = true;
        self.silent = true;
    }

    /// Remembers the frame, and keeps egui from moving focus on the keys that the widget uses.
    pub(crate) fn finish(self, ui: &Ui, uses_arrows: bool, uses_escape: bool) {
        if !self.held {
            return;
        }
        let pass = ui.ctx().cumulative_pass_nr();
        ui.data_mut(|data| data.insert_temp(self.id.with("focused in pass"), pass));
        let is_tabbing = ui.input(|input| input.key_pressed(Key::Tab));
        let filter = EventFilter {
            horizontal_arrows: uses_arrows,
            vertical_arrows: uses_arrows,
            escape: uses_escape,
            ..EventFilter::default()
        };
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(self.id, filter);
            // The filter takes hold two frames after focus does, and an arrow can come sooner.
            if uses_arrows && !is_tabbing {
                memory.move_focus(FocusDirection::None);
            }
        });
    }
}

pub(crate) fn set_bounds(node: &mut accesskit::Node, rect: Rect) {
    let [x0, y0, x1, y1] = [rect.min.x, rect.min.y, rect.max.x, rect.max.y].map(f64::from);
    node.set_bounds(accesskit::Rect { x0, y0, x1, y1 });
}

/// Whether the pointer in use is a finger.
pub(crate) fn pointer_kind(aloud: &Aloud) -> InputKind {
    match aloud.last_input() {
        InputKind::Touch => InputKind::Touch,
        _ => InputKind::Pointer,
    }
}

/// Where a finger is, if it is within `area` and no widget took it. egui finds what was hit from
/// the frame before, when the area for a first touch was still that for a pointer.
pub(crate) fn unclaimed_touch(ui: &Ui, aloud: &Aloud, area: Rect) -> Option<Pos2> {
    let ctx = ui.ctx();
    let is_unclaimed = aloud.last_input() == InputKind::Touch
        && !ctx.egui_is_using_pointer()
        && ctx.interaction_snapshot(|hit| hit.clicked.is_none() && hit.drag_stopped.is_none())
        && ctx.memory(|memory| memory.allows_interaction(ui.layer_id()))
        && ui.rect_contains_pointer(area);
    let to_layer = ctx
        .layer_transform_from_global(ui.layer_id())
        .unwrap_or_default();
    ctx.pointer_interact_pos()
        .filter(|_| is_unclaimed)
        .map(|pos| to_layer * pos)
}

/// Reports an event that serialises with its name under `event`.
pub(crate) fn emit(
    aloud: &mut Aloud,
    element: &str,
    event: &impl Serialize,
    input: Option<InputKind>,
) {
    let Ok(Value::Object(mut details)) = serde_json::to_value(event) else {
        return;
    };
    if let Some(input) = input {
        details.insert("input".to_owned(), serde_json::json!(input));
    }
    if let Some(Value::String(name)) = details.shift_remove("event") {
        aloud.emit(element, &name, || details.into());
    }
}

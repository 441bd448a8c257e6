//! Which pointer is in use, and touches that egui gave to no widget.

use egui::{Pos2, Rect, Ui};

use crate::{Aloud, InputKind};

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

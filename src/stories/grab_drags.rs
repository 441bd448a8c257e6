//! Stories: one movable object, and several with drop targets.

mod ball;
mod sort;

use egui::{Rect, StrokeKind, Ui};

use crate::{Stories, StoryInfo};

pub(super) fn add(stories: Stories) -> Stories {
    stories.with::<ball::BallStory>().with::<sort::SortStory>()
}

fn grab_drag_info(id: &str) -> StoryInfo {
    StoryInfo::new(id)
        .with_key("Space, Enter", "grab-drag-key-grab")
        .with_key("← ↑ → ↓, WASD", "grab-drag-key-move")
        .with_key("Shift + ← ↑ → ↓", "grab-drag-key-fine")
        .with_key("Escape", "grab-drag-key-release")
        .with_key("Tab", "grab-drag-key-next")
}

/// The surface on which objects move.
fn paint_table(ui: &Ui, rect: Rect) {
    let visuals = ui.visuals();
    let border = visuals.widgets.noninteractive.bg_stroke;
    ui.painter()
        .rect(rect, 10, visuals.faint_bg_color, border, StrokeKind::Inside);
}

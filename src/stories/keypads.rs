//! Stories: keypads for a number, a term and a duration, and one in a pop-up.

mod duration;
mod number;
mod pop_up;
mod term;

use egui::{Align, Layout, Ui};

use crate::{Accumulator, Aloud, Keypad, KeypadModel, Stories, StoryInfo};

pub(super) fn add(stories: Stories) -> Stories {
    stories
        .with::<number::NumberStory>()
        .with::<term::TermStory>()
        .with::<duration::DurationStory>()
        .with::<pop_up::PopUpStory>()
}

/// What every story of a bare keypad has: its size, and the keys that work on any layout.
fn keypad_info(id: &str) -> StoryInfo {
    StoryInfo::new(id)
        .with_size(400.0, 420.0)
        .with_key("0 … 9", "keypad-help-type")
        .with_key("← ↑ → ↓", "keypad-help-arrows")
        .with_key("Home, End", "keypad-help-ends")
        .with_key("Space, Enter", "keypad-help-press")
        .with_key("Backspace", "keypad-help-backspace")
        .with_key("Delete", "keypad-help-clear")
        .with_key("Ctrl+V", "keypad-help-paste")
}

fn show_centred<A: Accumulator>(
    ui: &mut Ui,
    id: &str,
    model: &mut KeypadModel<A>,
    aloud: &mut Aloud,
) {
    ui.with_layout(Layout::top_down(Align::Center), |ui| {
        ui.add_space(4.0);
        ui.add(Keypad::new(id, model, aloud));
    });
}

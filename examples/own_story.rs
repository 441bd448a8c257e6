//! A workbench for a component of your own: `cargo run --example own_story`.

use aloud::{Aloud, Elements, Error, Stories, Story, StoryInfo, Workbench, egui};

#[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
struct Options {
    /// Whether the lamp starts lit.
    lit: bool,
}

struct Lamp(bool);

impl Story for Lamp {
    type Options = Options;
    fn info() -> StoryInfo {
        StoryInfo::new("lamp").with_note("Tab to the switch and press Space.")
    }
    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        Ok(Self(options.lit))
    }
    fn ui(&mut self, ui: &mut egui::Ui, _aloud: &mut Aloud) {
        ui.checkbox(&mut self.0, "Lamp");
    }
    fn elements(&mut self, elements: &mut Elements<'_>) {
        let lamp = elements.add("lamp", "Lamp", "A lamp with a switch.");
        lamp.field("lit", "Whether it is on.", &mut self.0);
    }
}

fn main() -> std::process::ExitCode {
    Workbench::new(Stories::new().with::<Lamp>())
        .with_host("lamps", "0.1.0")
        .run()
}

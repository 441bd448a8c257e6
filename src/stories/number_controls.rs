//! Stories: one number control, and a gallery of its layouts and features.

mod gallery;

use serde_json::json;

use crate::{
    Aloud, Elements, Error, NumberControl, NumberControlModel, NumberControlOptions, Stories,
    Story, StoryInfo, Theme, egui,
};

pub(super) fn add(stories: Stories) -> Stories {
    stories
        .with::<NumberControlStory>()
        .with::<gallery::Gallery>()
}

const ID: &str = "number-control";

const USAGE: &str = r#"// Once:
let mut options = NumberControlOptions::default();
options.title.text = "Frequency".into();
options.number_display.unit = Some(NumberUnit::Hertz);
let mut frequency = NumberControlModel::new(options)?;

// Each frame:
if ui.add(NumberControl::new("frequency", &mut frequency, &mut aloud)).changed() {
    retune(frequency.value());
}"#;

struct NumberControlStory {
    model: NumberControlModel,
}

impl Story for NumberControlStory {
    type Options = NumberControlOptions;

    fn info() -> StoryInfo {
        let info = StoryInfo::new(ID)
            .with_group("components")
            .with_usage(USAGE);
        with_presets(with_keys(info)).with_theme_options(
            Theme::HighContrast,
            json!({ "slider": {
                "track": { "thickness": 10 },
                "thumb": { "length": 24, "thickness": 24 },
            } }),
        )
    }

    fn new(options: &Self::Options, _seed: u64) -> Result<Self, Error> {
        let model = NumberControlModel::new(titled(options))?;
        Ok(Self { model })
    }

    fn set_options(&mut self, options: &Self::Options, _seed: u64) -> Result<(), Error> {
        self.model.set_options(titled(options))
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        ui.add(NumberControl::new(ID, &mut self.model, aloud));
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.model.elements(ID, elements);
    }
}

/// Gives an untitled control something to be about.
fn titled(options: &NumberControlOptions) -> NumberControlOptions {
    let mut options = options.clone();
    if options.title.text.trim().is_empty() {
        options.title.text = "story-number-control-frequency".into();
    }
    options
}

fn with_keys(info: StoryInfo) -> StoryInfo {
    [
        ("ArrowUp ArrowDown", "story-number-control-key-step"),
        ("ArrowLeft ArrowRight", "story-number-control-key-along"),
        (
            "Shift+ArrowUp Shift+ArrowDown",
            "story-number-control-key-shift",
        ),
        ("PageUp PageDown", "story-number-control-key-page"),
        ("Home End", "story-number-control-key-ends"),
        ("Enter", "story-number-control-key-type"),
        ("Escape", "story-number-control-key-cancel"),
    ]
    .into_iter()
    .fold(info, |info, (keys, message)| info.with_key(keys, message))
}

fn with_presets(info: StoryInfo) -> StoryInfo {
    let levels = ["very-low", "low", "medium", "high", "very-high"];
    let levels = levels.map(|level| format!("story-number-control-{level}"));
    info.with_preset(
        "units-and-ticks",
        json!({
            "min": 0, "max": 5, "value": 2.5,
            "number_display": { "decimal_places": 1, "unit": "hertz" },
            "slider": {
                "step": 0.5,
                "major_ticks": { "spacing": 1 },
                "minor_ticks": { "spacing": 0.25 },
            },
            "speech": { "regions": { "list": levels } },
        }),
    )
    .with_preset(
        "vertical",
        json!({
            "min": -20, "max": 40, "value": 18,
            "title": { "text": "story-number-control-temperature" },
            "number_display": { "unit": "celsius" },
            "slider": {
                "orientation": "vertical",
                "step": 2,
                "track": { "length": 180 },
                "major_ticks": { "spacing": 20 },
                "minor_ticks": { "spacing": 5 },
            },
        }),
    )
    .with_preset("sub-range", json!({ "enabled_min": 20, "enabled_max": 70 }))
    .with_preset(
        "allowed-values",
        json!({ "allowed_values": [1, 2, 5, 10, 20, 50, 100], "value": 20 }),
    )
    .with_preset(
        "touch",
        json!({
            "slider": { "hit_areas": { "pointer": 2, "touch": 10 } },
            "arrow_buttons": { "size": 32, "hit_areas": { "touch": 6 } },
        }),
    )
    .with_preset("disabled", json!({ "enabled": false }))
}

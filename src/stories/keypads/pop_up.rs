//! A ranged field that is edited on a keypad in a pop-up.

use egui::{Align, Frame, Layout, RichText, vec2};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, Elements, Error, KeypadField, KeypadFieldModel, KeypadFieldOptions, Number, Story,
    StoryInfo,
};

const ID: &str = "keypad-popup";
const HEIGHT: f32 = 440.0;
const USAGE: &str = r#"let mut options = KeypadFieldOptions::default();
options.title = "Mass".to_owned();
options.unit = "kg".to_owned();
options.max = 250.0;
let mut mass = KeypadFieldModel::new(options)?;

// In each frame:
if ui.add(KeypadField::new("mass", &mut mass, &mut aloud)).changed() {
    println!("{}", mass.value());
}"#;

/// Settings of the field.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(super) struct Options(KeypadFieldOptions);

impl Default for Options {
    fn default() -> Self {
        Self(KeypadFieldOptions {
            title: "keypad-popup-volume".to_owned(),
            unit: "keypad-popup-litres".to_owned(),
            value: 50.0,
            ..KeypadFieldOptions::default()
        })
    }
}

pub(super) struct PopUpStory(KeypadFieldModel);

impl Story for PopUpStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let temperature = json!({
            "title": "keypad-popup-temperature",
            "unit": "keypad-popup-celsius",
            "min": -40,
            "max": 60,
            "value": 21.5,
            "decimal_places": 1,
        });
        StoryInfo::new(ID)
            .with_size(420.0, HEIGHT)
            .with_key("Enter", "keypad-help-open")
            .with_key("Escape", "keypad-help-cancel")
            .with_key("0 … 9", "keypad-help-type")
            .with_key("← ↑ → ↓", "keypad-help-arrows")
            .with_key("Space", "keypad-help-press")
            .with_preset("temperature", temperature)
            .with_usage(USAGE)
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        KeypadFieldModel::new(options.0.clone()).map(Self)
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        self.0.set_options(options.0.clone())
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        let (locale, options) = (aloud.locale(), self.0.options());
        let title = RichText::new(locale.label(&options.title)).heading();
        let ends = [("min", options.min), ("max", options.max)];
        let range = locale.format(
            "keypad-field-range",
            &ends.map(|(name, end)| (name, Number::from(end).into())),
        );
        let centred = Layout::top_down(Align::Center);
        ui.with_layout(centred, |ui| {
            // Room for the pop-up, which is centred here.
            ui.set_min_size(vec2(ui.available_width(), HEIGHT));
            ui.add_space(140.0);
            ui.allocate_ui_with_layout(vec2(240.0, 0.0), centred, |ui| {
                let card = Frame::group(ui.style()).inner_margin(18).corner_radius(8);
                card.fill(ui.visuals().faint_bg_color).show(ui, |ui| {
                    ui.label(title);
                    ui.add_space(4.0);
                    ui.add(KeypadField::new(ID, &mut self.0, aloud));
                    ui.add_space(2.0);
                    ui.weak(range);
                });
            });
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.0.elements(ID, elements);
    }
}

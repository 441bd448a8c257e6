//! The keypad with its default accumulator.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{Aloud, Elements, Error, KeypadModel, KeypadOptions, Story, StoryInfo};

const ID: &str = "keypad";
const USAGE: &str = r#"let mut options = KeypadOptions::default();
options.accumulator.max_decimal_places = 2;
let mut model = KeypadModel::new(options)?;

// In each frame:
if ui.add(Keypad::new("amount", &mut model, &mut aloud)).changed() {
    println!("{:?}", model.value());
}"#;

/// Settings of the keypad.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(super) struct Options(KeypadOptions);

impl Default for Options {
    fn default() -> Self {
        let mut options = KeypadOptions::default();
        options.accumulator.max_decimal_places = 6;
        Self(options)
    }
}

pub(super) struct NumberStory(KeypadModel);

impl Story for NumberStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let price = json!({
            "layout": "positive-decimal",
            "accumulator": { "max_digits": 6, "max_decimal_places": 2 },
        });
        let ranged = json!({
            "layout": "positive-integer",
            "validators": [{ "range": { "min": 10, "max": 99 } }],
        });
        let phone = json!({
            "rows": [["1", "2", "3"], ["4", "5", "6"], ["7", "8", "9"], ["clear", "0", "backspace"]],
        });
        let touch = json!({
            "layout": "signed-integer",
            "keys": { "width": 96, "height": 56, "gap": 10, "font_size": 28 },
            "hit_areas": { "pointer": 2, "touch": 10 },
        });
        super::keypad_info(ID)
            .with_key(". −", "keypad-help-type")
            .with_preset("price", price)
            .with_preset("ten-to-ninety-nine", ranged)
            .with_preset("phone-order", phone)
            .with_preset("large-keys", touch)
            .with_usage(USAGE)
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        KeypadModel::new(options.0.clone()).map(Self)
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        self.0.set_options(options.0.clone())
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        super::show_centred(ui, ID, &mut self.0, aloud);
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.0.elements(ID, elements);
    }
}

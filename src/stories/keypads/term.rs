//! The keypad with the term accumulator.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, Elements, Error, KeypadModel, KeypadOptions, NamedKeypadLayout, Story, StoryInfo,
    TermAccumulator,
};

const ID: &str = "keypad-term";
const USAGE: &str = r#"let mut options = KeypadOptions::default();
options.layout = NamedKeypadLayout::Term;
let mut model = KeypadModel::with_accumulator(options, TermAccumulator::default())?;

// In each frame:
ui.add(Keypad::new("term", &mut model, &mut aloud));
if let Some(term) = model.value() {
    println!("{} times x to the {}", term.coefficient(), term.power());
}"#;

/// Settings of the keypad. Its limits and validators apply to the coefficient.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(super) struct Options(KeypadOptions);

impl Default for Options {
    fn default() -> Self {
        let mut options = KeypadOptions {
            name: "keypad-term-name".to_owned(),
            layout: NamedKeypadLayout::Term,
            ..KeypadOptions::default()
        };
        options.accumulator.max_digits = 3;
        options.keys.width = 64.0;
        options.keys.height = 52.0;
        Self(options)
    }
}

pub(super) struct TermStory(KeypadModel<TermAccumulator>);

impl Story for TermStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let linear = json!({
            "rows": [
                ["7", "8", "9", "backspace"],
                ["4", "5", "6", { "id": "x", "row_span": 3 }],
                ["1", "2", "3", ""],
                ["0", ".", "sign", ""],
            ],
            "accumulator": { "max_decimal_places": 1 },
        });
        super::keypad_info(ID)
            .with_key("X", "keypad-help-x")
            .with_key("Shift+X", "keypad-help-x-squared")
            .with_preset("one-digit", json!({ "accumulator": { "max_digits": 1 } }))
            .with_preset("linear-with-decimals", linear)
            .with_usage(USAGE)
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        KeypadModel::with_accumulator(options.0.clone(), TermAccumulator::default()).map(Self)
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

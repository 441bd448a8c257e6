//! Replays `keypad.jsonl`.

use aloud::{KeypadModel, KeypadOptions};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    max_digits: u32,
    max_decimal_places: u32,
    steps: Vec<(String, String, Option<f64>)>,
}

#[test]
fn keypad_agrees_with_the_recorded_cases() {
    super::replay("keypad.jsonl", |case| {
        let case = Case::deserialize(case).map_err(|error| error.to_string())?;
        let mut options = KeypadOptions::default();
        options.accumulator.max_digits = case.max_digits;
        options.accumulator.max_decimal_places = case.max_decimal_places;
        let mut model = KeypadModel::new(options).map_err(|error| error.to_string())?;
        for (index, (key, text, value)) in case.steps.iter().enumerate() {
            match key.as_str() {
                "clear-on-next" => model.set_clear_on_next_key(true),
                "clear" => drop(model.clear()),
                key => drop(model.press(key)),
            }
            // Bits are compared, so that negative zero does not pass for zero.
            let bits = |value: Option<f64>| value.map(f64::to_bits);
            if model.text() != text || bits(model.value()) != bits(value.map(|v| v + 0.0)) {
                return Err(format!(
                    "step {} ({key}): expected {text:?} = {value:?}, got {:?} = {:?}",
                    index + 1,
                    model.text(),
                    model.value()
                ));
            }
        }
        Ok(())
    });
}

//! Keys and arrow buttons move a number control's value as SceneryStack's do.

use aloud::{NumberControlModel, NumberControlOptions, NumberInput};
use serde_json::Value;

#[test]
fn slider() {
    super::replay("slider.jsonl", check);
}

fn check(case: &Value) -> Result<(), String> {
    let mut options = NumberControlOptions::default();
    options.min = case["min"].as_f64().ok_or("the case has no min")?;
    options.max = case["max"].as_f64().ok_or("the case has no max")?;
    options.value = case["value"].as_f64();
    options.slider.step = case["step"].as_f64();
    options.slider.shift_step = case["shift_step"].as_f64();
    options.slider.page_step = case["page_step"].as_f64();
    options.arrow_buttons.step = case["button_step"].as_f64();
    let mut model = NumberControlModel::new(options).map_err(|error| error.to_string())?;

    let steps = case["steps"].as_array().ok_or("the case has no steps")?;
    for (index, step) in steps.iter().enumerate() {
        let name = step[0].as_str().ok_or("a step has no input")?;
        let expected = step[1].as_f64().ok_or("a step has no value")?;
        model.apply(input(name)?);
        if model.value() != expected {
            let (number, actual) = (index + 1, model.value());
            return Err(format!("step {number}, {name}: {actual}, not {expected}"));
        }
    }
    Ok(())
}

fn input(name: &str) -> Result<NumberInput, String> {
    Ok(match name {
        "ArrowRight" | "ArrowUp" => NumberInput::StepUp,
        "ArrowLeft" | "ArrowDown" => NumberInput::StepDown,
        "Shift+ArrowRight" | "Shift+ArrowUp" => NumberInput::ShiftStepUp,
        "Shift+ArrowLeft" | "Shift+ArrowDown" => NumberInput::ShiftStepDown,
        "PageUp" => NumberInput::PageUp,
        "PageDown" => NumberInput::PageDown,
        "button-up" => NumberInput::ButtonUp,
        "button-down" => NumberInput::ButtonDown,
        "Home" => NumberInput::Home,
        "End" => NumberInput::End,
        _ => return Err(format!("unknown input `{name}`")),
    })
}

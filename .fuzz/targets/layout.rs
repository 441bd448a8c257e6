//! A layout is refused with a report, or gives a keypad whose every key can be pressed.
#![no_main]

use aloud::{KeypadLayout, KeypadModel, KeypadOptions, Locale};

libfuzzer_sys::fuzz_target!(|toml: &str| {
    let model = KeypadLayout::from_toml(toml).and_then(|layout| {
        let mut options = KeypadOptions::default();
        options.rows = Some(layout);
        KeypadModel::new(options)
    });
    match model {
        Ok(mut model) => {
            let layout = model.layout().clone();
            for key in layout.keys() {
                model.press(key.id());
            }
            model.display(&Locale::default());
        }
        Err(error) => drop(error.report()),
    }
});

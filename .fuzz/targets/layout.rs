//! Keypad options, layouts included, are refused or give a keypad whose every key can be pressed.
#![no_main]

use aloud::{KeypadModel, Locale, options_from_toml};

libfuzzer_sys::fuzz_target!(
    |toml: &str| match options_from_toml(toml).and_then(KeypadModel::new) {
        Ok(mut model) => {
            let keys: Vec<String> = model
                .layout()
                .keys()
                .map(|key| key.id().to_owned())
                .collect();
            for key in keys {
                model.press(&key);
            }
            model.display(&Locale::default());
        }
        Err(error) => drop(error.report()),
    }
);

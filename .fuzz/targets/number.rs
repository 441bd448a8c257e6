//! A typed number is explained, or reads back from how it is shown.
#![no_main]

use std::sync::LazyLock;

use aloud::Locale;

static LOCALES: LazyLock<[Locale; 7]> = LazyLock::new(|| {
    ["en", "de", "fr", "pl", "ar-EG", "en-IN", "de-CH"].map(|tag| Locale::new(tag).unwrap())
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    for locale in &*LOCALES {
        match locale.parse_number(text) {
            Ok(number) => {
                let again = locale.parse_number(&locale.number(&number)).ok();
                assert_eq!(
                    again.map(|again| again.to_string()),
                    Some(number.to_string())
                );
            }
            Err(error) => assert!(!error.phrase(locale).is_empty()),
        }
    }
});

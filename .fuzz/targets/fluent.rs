//! A Fluent file is refused with a report, or its messages can be formatted.
#![no_main]

use aloud::Languages;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Languages::builtin()
        .with_messages("es", "fuzz.ftl", text)
        .and_then(|languages| languages.locale("es"))
    {
        Ok(locale) => {
            for (id, _) in text.lines().filter_map(|line| line.split_once(" =")) {
                locale.format(
                    id,
                    &[
                        ("count", 2.into()),
                        ("noun", "dog".into()),
                        ("name", "x".into()),
                    ],
                );
            }
        }
        Err(error) => drop(error.report()),
    }
});

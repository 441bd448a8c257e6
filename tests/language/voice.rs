//! What espeak-ng makes of the spoken forms.

use std::process::Command;

use aloud::{QueueKind, builtin_stories};

use crate::locale;

fn phonemes(voice: &str, text: &str) -> String {
    let output = Command::new("espeak-ng")
        .args(["-q", "-x", "-v", voice, "--", text])
        .output()
        .unwrap();
    let sounds = String::from_utf8(output.stdout).unwrap();
    sounds
        .chars()
        .filter(|c| !c.is_whitespace() && !"',_!|".contains(*c))
        .collect()
}

#[test]
#[ignore = "needs espeak-ng"]
fn a_negative_decimal_with_thousands_is_heard_as_one_number() {
    for (tag, voice, [minus, thousand, point]) in [
        ("en", "en", ["maIn@s", "TaUz@nd", "pOInt"]),
        (
            "en-IN",
            "en",
            ["maIn@s", "hVndrI2d@ntwEntiTri:TaUz@nd", "pOInt"],
        ),
        ("es", "es", ["menos", "mil", "koma"]),
        ("es-MX", "es-419", ["menos", "mil", "punto"]),
        ("fr", "fr", ["mwE~", "mil", "virgyl"]),
        ("de", "de", ["mi:nUs", "taUz@nt", "kOmA:"]),
        ("pl", "pl", ["inus", "tyS;", "pSEts;inEk"]),
        ("ar", "ar", ["sa:l", "?alf", "fa:s[il"]),
        ("ar-EG", "ar", ["sa:l", "?alf", "fa:s[il"]),
    ] {
        let heard = phonemes(
            voice,
            locale(tag).number_phrase(&(-123_456.5).into()).spoken(),
        );
        assert!(
            [minus, thousand, point]
                .iter()
                .all(|word| heard.contains(word)),
            "{tag}: {heard}"
        );
        assert!(
            !heard.contains("(en)"),
            "{tag} switches to English: {heard}"
        );
    }
}

#[test]
fn no_component_hands_a_spanish_voice_a_symbol_that_it_misreads() {
    let stories = builtin_stories();
    let mut negatives = 0;
    for scenario in stories.scenarios().unwrap() {
        if scenario.story() == "wave-lab" || scenario.to_toml().contains("set_locale") {
            continue;
        }
        // A scenario that finds its targets by their English names cannot be played.
        let Ok(outcome) = scenario.with_locale("es").run(&stories) else {
            continue;
        };
        for record in outcome
            .spoken()
            .iter()
            .filter(|record| record.queue() == QueueKind::Voice)
        {
            let line = serde_json::json!(record);
            let spoken = line["spoken"].as_str().unwrap_or(record.text());
            assert!(
                !spoken.contains(['−', '²', '°']) && !spoken.contains("Hz"),
                "{spoken}"
            );
            negatives += usize::from(record.text().contains('−'));
        }
    }
    assert!(negatives > 3, "only {negatives} negative numbers were said");
}

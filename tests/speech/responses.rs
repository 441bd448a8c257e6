//! The parts of a response, their switches and their punctuation.

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::{Languages, Locale, ResponsePart, ResponseSwitches, SpokenResponse, Utterance};

use crate::{fates, heard, ms, queue, recorded_speech, settle, started};

fn full() -> SpokenResponse {
    SpokenResponse::new()
        .with_name("Name")
        .with_object("3")
        .with_context("Context")
        .with_hint("Hint")
}

fn spoken(response: SpokenResponse, switches: ResponseSwitches, locale: &Locale) -> String {
    let mut queue = queue(Voice);
    queue.set_locale(locale);
    queue.add(Utterance::response("r", response));
    queue.set_switches(switches);
    queue.tick(ms(200));
    heard(&queue).concat()
}

/// The parts whose bits are set, with the name as the lowest.
fn switches(bits: usize) -> ResponseSwitches {
    let mut switches = ResponseSwitches::default();
    for (bit, part) in ResponsePart::ALL.iter().enumerate() {
        switches.set(*part, bits >> bit & 1 == 1);
    }
    switches
}

#[test]
fn a_part_that_is_off_takes_its_punctuation_with_it() {
    let expected = [
        "",
        "Name",
        "3",
        "Name, 3",
        "Context",
        "Name, Context",
        "3. Context",
        "Name, 3. Context",
        "Hint",
        "Name, Hint",
        "3. Hint",
        "Name, 3. Hint",
        "Context. Hint",
        "Name, Context. Hint",
        "3. Context. Hint",
        "Name, 3. Context. Hint",
    ];
    for (bits, expected) in expected.into_iter().enumerate() {
        assert_eq!(spoken(full(), switches(bits), &Locale::default()), expected);
    }
}

#[test]
fn blank_parts_and_punctuated_parts_add_no_marks() {
    let response = full().with_object("  ").with_context("At the edge! ");
    let text = spoken(response, ResponseSwitches::default(), &Locale::default());
    assert_eq!(text, "Name, At the edge! Hint");
}

#[test]
fn a_response_can_ignore_the_switches() {
    let text = spoken(
        full().with_ignores_switches(true),
        switches(0),
        &Locale::default(),
    );
    assert_eq!(text, "Name, 3. Context. Hint");
}

#[test]
fn punctuation_belongs_to_the_locale() {
    // In German and Polish "3." would be read as "third".
    let expected = [
        ("es", "Name, 3. Context. Hint"),
        ("de", "Name, 3; Context. Hint"),
        ("pl", "Name, 3; Context. Hint"),
        ("ar", "Name، 3. Context. Hint"),
    ];
    for (tag, expected) in expected {
        let locale = Locale::new(tag).unwrap();
        assert_eq!(
            spoken(full(), ResponseSwitches::default(), &locale),
            expected
        );
    }
}

#[test]
fn a_screen_reader_gets_only_the_context() {
    let mut speech = recorded_speech();
    speech.say(Utterance::response("change", full()));
    settle(&mut speech);
    speech.say(Utterance::response("focus", full().with_context("")));
    settle(&mut speech);
    let records = speech.take_records();
    assert_eq!(started(&records, ScreenReader), ["Context"]);
    assert_eq!(
        started(&records, Voice),
        ["Name, 3. Context. Hint", "Name, 3. Hint"]
    );
    assert_eq!(
        speech.log().len(),
        3,
        "nothing to read is not worth an entry"
    );
}

#[test]
fn a_response_without_context_withdraws_its_stale_context() {
    let mut speech = recorded_speech();
    speech.say(Utterance::response(
        "value",
        full().with_context("At the maximum"),
    ));
    speech.say(Utterance::response("value", full().with_context("")));
    settle(&mut speech);
    assert!(started(&speech.take_records(), ScreenReader).is_empty());
}

#[test]
fn the_log_says_when_the_switches_left_nothing() {
    let mut speech = recorded_speech();
    speech.set_switches(switches(0));
    speech.add(Voice, Utterance::response("r", full()));
    settle(&mut speech);
    assert_eq!(
        fates(&speech.take_records()),
        ["Name, 3. Context. Hint: Dropped, switched-off"]
    );
}

#[test]
fn a_fallback_and_its_origin_reach_the_transcript() {
    let languages = Languages::builtin()
        .with_messages(
            "en",
            "app.ftl",
            "app-name = Size\napp-hint = Use the arrows\n",
        )
        .and_then(|languages| languages.with_messages("es", "app.ftl", "app-name = Tamaño\n"));
    let locale = languages.unwrap().locale("es").unwrap();
    let response = SpokenResponse::new()
        .with_name(locale.text("app-name"))
        .with_hint(locale.text("app-hint"));
    let mut speech = recorded_speech();
    speech.set_locale(&locale);
    speech.add(Voice, Utterance::response("r", response));
    let line = serde_json::to_value(&speech.take_records()[0]).unwrap();
    assert_eq!(line["text"], "Tamaño, Use the arrows");
    assert_eq!(
        (&line["language"], &line["fallback"]),
        (&"es".into(), &true.into())
    );
    assert_eq!(line["parts"], serde_json::json!(["name", "hint"]));
    assert_eq!(line["messages"][1]["id"], "app-hint");
    assert_eq!(line["messages"][1]["line"], 2);
}

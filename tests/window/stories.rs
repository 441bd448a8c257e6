//! Each fixed story, in English and Spanish, from a key to the engine's own notices.

use crate::{session::Session, support::Sink};

/// Opens `story`, and for each pair presses the keys and listens for the words.
#[track_caller]
fn plays(story: &str, locale: &str, steps: &[(&str, &str)]) {
    let mut session = Session::open(story, locale, "auto", Sink::Null);
    for (keys, words) in steps {
        session.answers(keys, words);
    }
    session.display.press("ctrl+q");
    assert!(
        session.app.wait_for_exit().success(),
        "{}",
        session.app.output()
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_keypad_speaks_english() {
    plays(
        "keypad",
        "en",
        &[
            ("4", "4"),
            ("period", "point"),
            ("2", "2"),
            ("BackSpace", "Deleted"),
        ],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_keypad_speaks_spanish() {
    plays(
        "keypad",
        "es",
        &[
            ("4", "4"),
            ("comma", "coma"),
            ("2", "2"),
            ("BackSpace", "Borrado"),
        ],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_number_control_speaks_english() {
    plays(
        "number-control",
        "en",
        &[("End", "100"), ("Left", "95"), ("Home", "Minimum")],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_number_control_speaks_spanish() {
    plays(
        "number-control",
        "es",
        &[("End", "100"), ("Left", "95"), ("Home", "Mínimo")],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn grab_and_drag_speaks_english() {
    plays(
        "grab-drag",
        "en",
        &[("space", "Grabbed"), ("Right", "x "), ("space", "Released")],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn grab_and_drag_speaks_spanish() {
    plays(
        "grab-drag",
        "es",
        &[("space", "Agarrado"), ("Right", "x "), ("space", "Soltado")],
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn holding_a_key_ends_on_the_final_value() {
    let mut session = Session::open("number-control", "en", "auto", Sink::Paced);
    session
        .display
        .xdotool(&["keydown", "Right", "sleep", "3", "keyup", "Right"]);
    session.next("ended", "100");
    let transcript = session.app.transcript();
    let last = transcript
        .iter()
        .rfind(|line| line["queue"] == "voice" && line["event"] == "started")
        .unwrap();
    assert!(last["text"].as_str().unwrap().contains("100"), "{last}");
}

#[test]
#[cfg(feature = "tts")]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_tts_engine_speaks_and_is_interrupted_and_quits_cleanly() {
    let mut session = Session::open("number-control", "es", "tts", Sink::Paced);
    session.display.press("End");
    session.next("started", "100");
    session.display.press("Left");
    session.hears("95", "tts");
    session.display.press("Home");
    session.next("started", "Mínimo");
    session.display.press("ctrl+q");
    assert!(
        session.app.wait_for_exit().success(),
        "{}",
        session.app.output()
    );
}

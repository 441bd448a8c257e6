//! The Voice menu: headless on captions, and in the real window with eSpeak NG's voices.

use aloud::{EngineState, ResponsePart, Runner, SpeechOutput};
use serde_json::{Value, json};

use crate::{
    session::Session,
    support::{Sink, wait_for},
};

fn open_menu() -> Runner {
    let mut runner = Runner::for_workbench(&aloud::builtin_stories()).unwrap();
    runner.click("workbench.menu.voice").unwrap();
    runner.wait(100).unwrap();
    runner
}

#[test]
fn the_switches_reach_the_speech() {
    let mut runner = open_menu();
    for item in ["mute", "pause", "output.screen-reader", "response.hint"] {
        runner.click(&format!("workbench.voice.{item}")).unwrap();
    }
    let speech = runner.aloud().speech();
    assert!(speech.is_muted() && speech.speaker().state() == EngineState::Paused);
    assert_eq!(speech.output(), SpeechOutput::ScreenReader);
    assert!(
        !speech.switches().is_on(ResponsePart::Hint) && speech.switches().is_on(ResponsePart::Name)
    );
}

#[test]
fn the_rate_moves_by_key_action_and_pointer() {
    let mut runner = open_menu();
    runner.focus("workbench.voice.rate").unwrap();
    for (step, rate) in [
        (r#"{ press = "ArrowRight" }"#, 1.1),
        (r#"{ press = "End" }, { press = "ArrowRight" }"#, 10.0),
        (
            r#"{ action = { target = "workbench.voice.rate", name = "decrement" } }"#,
            6.0,
        ),
        (
            r#"{ drag = { target = "workbench.voice.rate", by = [-100, 0] } }"#,
            0.1,
        ),
    ] {
        runner.steps(step).unwrap();
        assert_eq!(
            runner.aloud().speech().speaker().settings().rate,
            rate,
            "{step}"
        );
    }
}

#[test]
fn an_engine_with_no_voices_says_so_and_still_previews() {
    let mut runner = open_menu();
    runner.click("workbench.voice.choose").unwrap();
    runner.wait(100).unwrap();
    assert!(runner.tree().find("This engine has no voices.").is_ok());
    runner.steps(r#"{ expect_focus = "workbench.voice.search" }, { click = "workbench.voice.preview" }, { wait_ms = 100 }"#).unwrap();
    assert!(
        runner
            .said()
            .contains(&"This is how the voice sounds.".to_owned())
    );
    runner.steps(r#"{ click = "workbench.voice.back" }, { wait_ms = 100 }, { expect_focus = "workbench.voice.choose" }"#).unwrap();
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn a_voice_is_found_previewed_and_remembered_for_its_language_by_keyboard() {
    let mut session = Session::open("number-control", "es", "auto", Sink::Null);
    session
        .display
        .press("F10 Right Right Down Down Down Return");
    session.display.type_text("latin andrea");
    session.answers("Down Return", "Así suena la voz.");
    let file = session.app.home().join(".config/aloud/settings.json");
    let voices = wait_for("the settings", || {
        let settings: Value = serde_json::from_slice(&std::fs::read(&file).ok()?).ok()?;
        Some(settings["voice"]["voices"].clone()).filter(|voices| *voices != json!({}))
    });
    assert_eq!(voices, json!({ "es": "Spanish (Latin America)+Andrea" }));
}

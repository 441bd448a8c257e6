//! The window while its speech service is missing, dead or hung.

use std::time::{Duration, Instant};

use serde_json::Value;

use crate::{
    session::Session,
    support::{Sink, SpeechService},
};

fn count(session: &Session, is_it: impl Fn(&Value) -> bool) -> usize {
    session
        .app
        .transcript()
        .iter()
        .filter(|line| is_it(line))
        .count()
}

fn is_remedy(line: &Value) -> bool {
    line["queue"] == "voice"
        && line["event"] == "queued"
        && line["text"]
            .as_str()
            .unwrap()
            .contains("install speech-dispatcher")
}

/// Presses keys until the real engine answers one, and returns how long that took.
fn time_to_return(session: &mut Session) -> Duration {
    let began = Instant::now();
    for key in ["Left", "Right"].into_iter().cycle().take(100) {
        session.display.press(key);
        if session.next("started", "")["engine"] != "captions" {
            return began.elapsed();
        }
    }
    panic!("speech did not return");
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn with_no_service_captions_run_and_the_remedy_is_given_once() {
    let mut session = Session::beside(
        SpeechService::stopped(Sink::Null),
        &["--story", "number-control"],
    );
    session.app.wait_for_line(0, "remedy", is_remedy);
    session.display.press("End");
    session.hears("100", "captions");
    session.display.press("Left");
    session.hears("95", "captions");
    session.service.restart();
    time_to_return(&mut session);
    assert_eq!(count(&session, is_remedy), 1);
}

/// Breaks the service while the story is introducing itself, which takes several seconds.
fn frames_go_on(damage: impl Fn(&mut SpeechService), mend: impl Fn(&mut SpeechService)) {
    let mut session = Session::beside(
        SpeechService::with_sink(Sink::Paced),
        &["--story", "number-control"],
    );
    assert_eq!(session.next("started", "arrow keys")["engine"], "speechd");
    damage(&mut session.service);
    assert!(
        session
            .next("failed", "arrow keys")
            .to_string()
            .contains("Speech Dispatcher")
    );
    session.display.press("End");
    session.hears("100", "captions");
    mend(&mut session.service);
    let took = time_to_return(&mut session);
    println!("speech returned after {took:?}");
    assert!(took < Duration::from_secs(5), "{took:?}");
    assert_eq!(count(&session, is_remedy), 0);
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn frames_go_on_when_the_service_is_killed() {
    frames_go_on(SpeechService::kill, SpeechService::restart);
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn frames_go_on_when_the_service_is_frozen() {
    frames_go_on(|service| service.freeze(), |service| service.thaw());
}

#[test]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn a_service_that_is_hung_from_the_start_holds_up_neither_the_window_nor_quitting() {
    let service = SpeechService::start();
    service.freeze();
    let mut session = Session::beside(service, &["--story", "number-control"]);
    session.next("queued", "arrow keys");
    session.display.press("End");
    session.hears("100", "captions");
    session.display.press("ctrl+q");
    assert!(session.app.wait_for_exit().success());
}

#[test]
#[cfg(feature = "tts")]
#[ignore = "needs Xvfb, xdotool and Speech Dispatcher"]
fn the_tts_engine_outlives_its_service_too() {
    let mut session = Session::beside(
        SpeechService::with_sink(Sink::Paced),
        &["--story", "number-control", "--engine", "tts"],
    );
    assert_eq!(session.next("started", "arrow keys")["engine"], "tts");
    session.service.kill();
    session.next("failed", "arrow keys");
    session.display.press("End");
    session.hears("100", "captions");
    session.service.restart();
    time_to_return(&mut session);
}

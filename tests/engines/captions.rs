//! The speaker's own rules, on captions and a virtual clock.

use std::{collections::HashMap, time::Duration};

use aloud::{EngineKind, EngineState, Markup, Speaker, SpeechRequest, VoiceSettings};

use crate::rig::brief;

const START: Duration = Duration::ZERO;

fn poll(speaker: &mut Speaker, ms: u64) -> Vec<String> {
    speaker
        .poll(Duration::from_millis(ms))
        .iter()
        .map(brief)
        .collect()
}

/// Polls exactly when asked to, and returns the time at which the speaker fell idle.
fn length(request: SpeechRequest, settings: VoiceSettings) -> Duration {
    let mut speaker = Speaker::new(EngineKind::Captions);
    speaker.set_settings(settings);
    speaker.speak(request, START);
    let mut now = START;
    while let Some(wait) = speaker.next_poll(now) {
        now += wait;
        speaker.poll(now);
    }
    assert_eq!(speaker.state(), EngineState::Idle);
    now
}

#[test]
fn a_request_goes_through_each_state_and_word() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    assert_eq!(speaker.next_poll(START), None);
    speaker.speak(SpeechRequest::new(1, "año −5"), START);
    assert_eq!(speaker.state(), EngineState::Processing);
    assert_eq!(poll(&mut speaker, 0), ["started 1 captions", "word 1 0..4"]);
    assert_eq!(speaker.state(), EngineState::Playing);
    assert_eq!(poll(&mut speaker, 240), ["word 1 5..9"]);
    assert_eq!(poll(&mut speaker, 560), ["ended 1 captions"]);
    assert_eq!(
        (speaker.state(), speaker.next_poll(START)),
        (EngineState::Idle, None)
    );
}

#[test]
fn length_follows_text_rate_and_pauses() {
    let words = || SpeechRequest::new(1, "Waves closer together");
    let normal = length(words(), VoiceSettings::default());
    assert_eq!(normal, Duration::from_millis(1320));
    let mut slow = VoiceSettings::default();
    slow.rate = 0.5;
    assert_eq!(length(words(), slow.clone()), normal * 2);
    assert_eq!(length(words().with_rate(2.0), slow), normal / 2);
    let paused = Markup::new()
        .text("Waves closer")
        .pause(Duration::from_secs(1))
        .emphasis("together");
    assert_eq!(
        length(SpeechRequest::markup(1, &paused), VoiceSettings::default()),
        normal + Duration::from_secs(1)
    );
}

#[test]
fn settings_out_of_range_are_brought_within_it() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    let mut wild = VoiceSettings::default();
    (wild.volume, wild.rate, wild.pitch) = (f32::NAN, 0.0, f32::INFINITY);
    speaker.set_settings(wild);
    let settings = speaker.settings();
    assert_eq!(
        (settings.volume, settings.rate, settings.pitch),
        (1.0, 0.1, 2.0)
    );
}

#[test]
fn speak_replaces_and_speak_next_follows() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    speaker.speak(SpeechRequest::new(1, "a"), START);
    speaker.speak_next(SpeechRequest::new(2, "b"), START);
    speaker.speak(SpeechRequest::new(3, "c"), START);
    speaker.speak_next(SpeechRequest::new(4, "d"), START);
    assert_eq!(
        poll(&mut speaker, 0),
        [
            "interrupted 1",
            "interrupted 2",
            "started 3 captions",
            "word 3 0..1"
        ]
    );
    assert_eq!(
        poll(&mut speaker, 500),
        ["ended 3 captions", "started 4 captions", "word 4 0..1"]
    );
}

#[test]
fn a_pause_holds_the_place() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    speaker.speak(SpeechRequest::new(1, "one two six"), START);
    poll(&mut speaker, 300);
    speaker.pause();
    assert!(poll(&mut speaker, 60_000).is_empty());
    assert_eq!(speaker.next_poll(START), None);
    speaker.resume();
    assert_eq!(poll(&mut speaker, 60_000), ["word 1 4..7"]);
    assert_eq!(
        poll(&mut speaker, 61_000),
        ["word 1 8..11", "ended 1 captions"]
    );
}

#[test]
fn cancel_leaves_a_paused_speaker_paused() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    speaker.speak(SpeechRequest::new(1, "a"), START);
    speaker.pause();
    speaker.cancel();
    speaker.speak(SpeechRequest::new(2, "b"), START);
    assert_eq!(poll(&mut speaker, 5000), ["interrupted 1"]);
    assert_eq!(speaker.state(), EngineState::Paused);
    speaker.resume();
    assert_eq!(poll(&mut speaker, 5000)[0], "started 2 captions");
}

#[test]
fn text_past_the_limit_is_refused_and_stops_nothing() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    speaker.speak(SpeechRequest::new(1, &"é".repeat(32_767)), START);
    speaker.speak(SpeechRequest::new(2, &"e".repeat(32_768)), START);
    assert_eq!(
        poll(&mut speaker, 0)[..2],
        [
            "failed 2 the text is longer than 32767 characters",
            "started 1 captions"
        ]
    );
}

#[test]
fn the_waiting_line_is_bounded() {
    let mut speaker = Speaker::new(EngineKind::Captions);
    for id in 0..=1025 {
        speaker.speak_next(SpeechRequest::new(id, "a"), START);
    }
    assert_eq!(
        poll(&mut speaker, 0)[..2],
        [
            "failed 1025 1024 requests are already waiting",
            "started 0 captions"
        ]
    );
}

#[test]
fn every_request_has_exactly_one_fate() {
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut speaker = Speaker::new(EngineKind::Captions);
        let (mut heard, mut fates, mut ms) = (Vec::new(), HashMap::new(), 0);
        for id in 0..60 {
            let request = SpeechRequest::new(
                id,
                random
                    .choice(["", " ", "a", "One. Two three.", "\0"])
                    .unwrap(),
            );
            let now = Duration::from_millis(ms);
            match random.u8(..8) {
                0 => speaker.pause(),
                1 => speaker.resume(),
                2 => speaker.cancel(),
                3 | 4 => {
                    ms += random.u64(..700);
                    heard.extend(poll(&mut speaker, ms));
                }
                choice => {
                    fates.insert(id.to_string(), 0);
                    if choice == 5 {
                        speaker.speak(request, now)
                    } else {
                        speaker.speak_next(request, now)
                    }
                }
            }
        }
        speaker.resume();
        while let Some(wait) = speaker.next_poll(Duration::from_millis(ms)) {
            ms += wait.as_millis() as u64;
            heard.extend(poll(&mut speaker, ms));
        }
        for line in &heard {
            let words: Vec<&str> = line.split(' ').collect();
            let count = fates.get_mut(words[1]).unwrap();
            assert_eq!(
                *count, 0,
                "seed {seed}: `{line}` came after the request's fate"
            );
            *count += usize::from(matches!(words[0], "ended" | "interrupted" | "failed"));
        }
        assert!(
            fates.values().all(|&count| count == 1),
            "seed {seed}: {heard:?}"
        );
    }
}

#[test]
fn engine_names_are_read_and_a_wrong_one_gets_the_nearest() {
    for kind in EngineKind::ALL {
        assert_eq!(kind.to_string().parse::<EngineKind>().unwrap(), *kind);
        assert_eq!(serde_json::to_value(kind).unwrap(), kind.id());
    }
    assert!(
        "speachd"
            .parse::<EngineKind>()
            .unwrap_err()
            .to_string()
            .contains("speechd")
    );
}

#[test]
fn a_speaker_can_move_between_threads() {
    fn moved<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    assert_eq!(
        moved(Speaker::new(EngineKind::Captions)).engine_name(),
        "captions"
    );
}

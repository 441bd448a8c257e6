//! Engines that lack features, lose notices, block, fail or panic.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicUsize, Ordering},
    },
    time::{Duration, Instant},
};

use aloud::{
    Engine, EngineState, Error, Markup, Passage, SpeechProgress, SpeechRequest, Voice, VoicesStatus,
};

use crate::rig::{Rig, scripted};

/// Says everything at once, and may never finish listing its voices.
struct Prompt {
    hangs_on_voices: bool,
}

impl Engine for Prompt {
    fn speak(&mut self, _: &Passage, progress: SpeechProgress) -> Result<(), Error> {
        progress.ended();
        Ok(())
    }

    fn stop(&mut self) -> Result<(), Error> {
        Ok(())
    }

    fn voices(&mut self) -> Result<Vec<Voice>, Error> {
        if self.hangs_on_voices {
            std::thread::sleep(Duration::MAX);
        }
        Ok(Vec::new())
    }
}

#[test]
fn an_engine_without_boundaries_highlights_and_pauses_by_sentence() {
    let (mut rig, script) = scripted(false, &[]);
    rig.say(1, "First one. Second one.");
    let (passage, progress) = script.passage(&mut rig);
    assert_eq!(passage.text(), "First one. ");
    progress.started();
    progress.ended();
    script.passage(&mut rig).1.started();
    rig.expect("word 1 11..22");
    rig.speaker.pause();
    script.expect_stop();
    rig.speaker.resume();
    let (passage, progress) = script.passage(&mut rig);
    assert_eq!(passage.text(), "Second one.");
    progress.ended();
    rig.expect("ended 1");
    assert_eq!(
        rig.heard,
        [
            "started 1 script",
            "word 1 0..10",
            "word 1 11..22",
            "word 1 11..22",
            "ended 1 script"
        ]
    );
}

#[test]
fn an_engine_with_boundaries_resumes_at_the_word_with_its_markup() {
    let (mut rig, script) = scripted(true, &[]);
    rig.request(SpeechRequest::markup(
        1,
        &Markup::new().text("Do ").emphasis("not touch").text(" it"),
    ));
    let (_, progress) = script.passage(&mut rig);
    progress.word(7);
    rig.expect("word 1 7..12");
    rig.speaker.pause();
    progress.interrupted();
    rig.speaker.resume();
    let (passage, _) = script.passage(&mut rig);
    assert_eq!(passage.text(), "touch it");
    assert_eq!(
        passage.ssml(),
        r#"<speak><mark name="0"/><emphasis>touch</emphasis> <mark name="6"/>it</speak>"#
    );
    assert_eq!(rig.count("interrupted"), 0);
}

#[test]
fn any_text_reaches_the_engine_whole_in_short_clean_passages() {
    let pieces = [
        "word ",
        "Stop. ",
        "é",
        "界",
        "。",
        "\r\n.\r\n",
        "\0",
        "<&>",
        "\u{2068}",
        "[[",
        "👩‍🚀",
        "    ",
        "1\u{202F}000",
    ];
    let (mut rig, script) = scripted(true, &[]);
    let mut random = fastrand::Rng::with_seed(9);
    for id in 0..40 {
        let few: Vec<&str> = (0..3).map(|_| random.choice(pieces).unwrap()).collect();
        let text: String = (0..random.usize(..200))
            .map(|_| *random.choice(&few).unwrap())
            .collect();
        rig.say(id, &text);
        let mut given = String::new();
        rig.poll_until("the end", |rig| {
            for call in script.calls.try_iter() {
                let crate::rig::Call::Speak(passage, progress) = call else {
                    continue;
                };
                assert!(passage.text().len() <= 480 && !passage.text().contains("[["));
                assert!(
                    !passage
                        .text()
                        .contains(|c: char| c.is_control() || c == '\u{2068}')
                );
                given += passage.text();
                progress.word(random.usize(..));
                progress.ended();
            }
            (rig.speaker.state() == EngineState::Idle).then_some(())
        });
        let spoken =
            |text: &str| text.replace(|c: char| c.is_whitespace() || "\0\u{2068}[".contains(c), "");
        assert_eq!(spoken(&given), spoken(&text));
    }
    assert_eq!(rig.count("ended"), 40);
}

#[test]
fn cancelling_a_as_it_goes_out_leaves_b_spoken_once() {
    let (mut rig, script) = scripted(true, &[]);
    let held = script.gate.lock().unwrap();
    rig.say(1, "A");
    let (_, a) = script.passage(&mut rig);
    rig.speaker.cancel();
    rig.say(2, "B");
    drop(held);
    script.expect_stop();
    let (passage, b) = script.passage(&mut rig);
    a.started();
    a.interrupted();
    b.started();
    b.ended();
    b.ended();
    rig.expect("ended 2");
    assert_eq!(passage.text(), "B");
    assert_eq!(
        rig.heard,
        [
            "interrupted 1",
            "started 2 script",
            "word 2 0..1",
            "ended 2 script"
        ]
    );
    assert!(script.calls.try_recv().is_err());
}

#[test]
fn a_lost_end_or_start_times_out_and_the_next_request_goes_on() {
    let (mut rig, script) = scripted(true, &[]);
    rig.say(1, "a < b & c");
    rig.speaker
        .speak_next(SpeechRequest::new(2, "next"), rig.now());
    let (passage, progress) = script.passage(&mut rig);
    assert_eq!(passage.text(), "a < b & c");
    progress.started();
    rig.expect("started 1");
    rig.skipped += Duration::from_secs(5);
    rig.expect("failed 1 timed out: the engine never reported the end");
    script.expect_stop();
    assert_eq!(script.passage(&mut rig).0.text(), "next");
    rig.skipped += Duration::from_secs(15);
    rig.expect("failed 2 timed out: the engine never reported the start");
}

#[test]
fn a_blocked_engine_holds_up_neither_frames_nor_quitting() {
    let (mut rig, script) = scripted(true, &[]);
    let _held = script.gate.lock().unwrap();
    rig.say(1, "Hello");
    script.passage(&mut rig);
    rig.say(2, "Again");
    rig.poll();
    let began = Instant::now();
    drop(rig);
    assert!(began.elapsed() < Duration::from_secs(3));
}

#[test]
fn a_blocked_engine_is_replaced() {
    let (mut rig, script) = scripted(true, &[]);
    let held = script.gate.lock().unwrap();
    rig.say(1, "Hello");
    script.passage(&mut rig);
    rig.expect("unavailable script it did not answer within 5 s");
    rig.expect("started 1 captions");
    rig.expect("restored script");
    drop(held);
    rig.say(2, "Again");
    script.passage(&mut rig).1.ended();
    rig.expect("ended 2 script");
}

#[test]
fn a_panicking_engine_is_an_outage() {
    let (mut rig, _script) = scripted(true, &[]);
    rig.say(1, "panic");
    rig.expect("unavailable script the engine panicked");
    rig.expect("ended 1 captions");
}

#[test]
fn an_engine_can_refuse_one_passage() {
    let (mut rig, script) = scripted(true, &[]);
    rig.say(1, "Hello");
    script.passage(&mut rig).1.failed("no such sound");
    rig.expect("failed 1 no such sound");
    assert_eq!(
        (rig.speaker.engine_name(), rig.speaker.state()),
        ("script", EngineState::Idle)
    );
}

#[test]
fn a_missing_engine_is_reported_once_and_lets_the_host_sleep_until_it_appears() {
    let (is_there, attempts, wakes) = (
        Arc::new(AtomicBool::new(false)),
        Arc::new(AtomicUsize::new(0)),
        Arc::new(AtomicUsize::new(0)),
    );
    let mut rig = Rig::new(|speaker| {
        let (is_there, attempts, wakes) = (is_there.clone(), attempts.clone(), wakes.clone());
        speaker.set_waker(Arc::new(move || _ = wakes.fetch_add(1, Ordering::SeqCst)));
        speaker.set_custom_engine("late", move || {
            attempts.fetch_add(1, Ordering::SeqCst);
            if is_there.load(Ordering::SeqCst) {
                Ok(Prompt {
                    hangs_on_voices: false,
                })
            } else {
                Err(Error::new("not installed"))
            }
        });
    });
    rig.say(1, "Hi");
    rig.expect("ended 1 captions");
    rig.poll_until("more attempts", |_| {
        (attempts.load(Ordering::SeqCst) >= 3).then_some(())
    });
    assert_eq!(
        (
            rig.count("unavailable late not installed"),
            wakes.load(Ordering::SeqCst)
        ),
        (1, 1)
    );
    assert_eq!(
        (rig.speaker.problem(), rig.speaker.next_poll(rig.now())),
        (Some("not installed"), None)
    );
    is_there.store(true, Ordering::SeqCst);
    rig.expect("restored late");
    rig.say(2, "Hi");
    rig.expect("ended 2 late");
}

#[test]
fn the_engine_starts_only_after_the_first_frame() {
    let (attempt, attempted) = std::sync::mpsc::channel();
    let mut speaker = aloud::Speaker::new(aloud::EngineKind::Captions);
    speaker.set_custom_engine("late", move || {
        let _ = attempt.send(());
        Ok(Prompt {
            hangs_on_voices: false,
        })
    });
    for _pass in 0..2 {
        speaker.poll(Duration::ZERO);
    }
    assert!(attempted.recv_timeout(Duration::from_millis(200)).is_err());
    assert_eq!(speaker.next_poll(Duration::ZERO), Some(Duration::ZERO));
    speaker.poll(Duration::from_millis(16));
    attempted.recv_timeout(Duration::from_secs(60)).unwrap();
}

#[test]
fn speech_goes_on_when_the_voices_never_come() {
    let mut rig = Rig::new(|speaker| {
        speaker.set_custom_engine("slow", || {
            Ok(Prompt {
                hangs_on_voices: true,
            })
        })
    });
    rig.say(1, "Hi");
    rig.expect("ended 1 slow");
    assert_eq!(rig.speaker.voices_status(), VoicesStatus::Loading);
    rig.skipped += Duration::from_secs(15);
    rig.poll();
    assert_eq!(rig.speaker.voices_status(), VoicesStatus::TimedOut);
}

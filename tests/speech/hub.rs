//! Both queues over an engine, and their log.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::{Duration, Instant};

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::{
    Engine, EngineState, Error, Languages, LogEvent, Markup, Passage, Phrase, Priority, Speech,
    SpeechOutput, SpeechProgress, SpokenResponse, Utterance,
};
use serde_json::json;

use crate::{at_once, fates, ms, recorded_speech, settle, started};

fn speaking(text: &str) -> Speech {
    let mut speech = recorded_speech();
    speech.add(Voice, at_once("first", text));
    speech.tick(ms(0));
    speech
}

#[test]
fn a_transcript_line_has_the_documented_fields() {
    let mut speech = recorded_speech();
    speech.add(Voice, Utterance::new("a", "one").with_source("keypad"));
    speech.add(Voice, Utterance::new("b", "two"));
    speech.tick(ms(216));
    let lines = serde_json::to_value(speech.take_records()).unwrap();
    assert_eq!(
        lines[2],
        json!({"at_ms": 0, "queue": "voice", "text": "one", "event": "dropped", "entry": 0,
            "reason": "outranked", "by": "b", "utterance": "a", "source": "keypad", "language": "en"})
    );
    assert_eq!(
        lines[3],
        json!({"at_ms": 216, "queue": "voice", "text": "two", "event": "started", "entry": 1,
            "engine": "captions", "utterance": "b", "language": "en"})
    );
}

#[test]
fn each_queue_has_its_own_timing_cycle_and_cancellation() {
    let mut speech = recorded_speech();
    let turns = Utterance::alternatives("x", ["a", "b", "c"]);
    speech.say(turns.clone());
    speech.cancel_in(Voice, "x");
    settle(&mut speech);
    speech.add(Voice, turns.clone());
    speech.tick(speech.now() + ms(150));
    speech.add(ScreenReader, turns);
    settle(&mut speech);
    let records = speech.take_records();
    assert_eq!(started(&records, Voice), ["a"]);
    assert_eq!(started(&records, ScreenReader), ["a", "b"]);
    let starts = records.iter().filter(|r| r.event() == LogEvent::Started);
    assert_eq!(
        starts.map(|r| r.at_ms()).collect::<Vec<_>>(),
        [200, 400, 550]
    );
}

#[test]
fn the_user_chooses_who_speaks() {
    for (output, voice, reader) in [
        (SpeechOutput::Both, 1, 1),
        (SpeechOutput::Voice, 1, 0),
        (SpeechOutput::ScreenReader, 0, 1),
    ] {
        let mut speech = recorded_speech();
        speech.set_output(output);
        speech.say(at_once("a", "one"));
        settle(&mut speech);
        let records = speech.take_records();
        let counts = [Voice, ScreenReader].map(|queue| started(&records, queue).len());
        assert_eq!((speech.output(), counts), (output, [voice, reader]));
        assert_eq!(speech.log().len(), voice + reader);
    }
}

#[test]
fn muting_stops_the_voice_and_leaves_the_screen_reader() {
    let mut speech = speaking("one");
    speech.set_muted(true);
    assert_eq!(speech.speaker().state(), EngineState::Idle);
    speech.say(at_once("b", "two"));
    settle(&mut speech);
    assert_eq!(
        fates(&speech.take_records()),
        [
            "one: Interrupted, muted",
            "two: Dropped, muted",
            "two: Ended"
        ]
    );
}

#[test]
fn a_pause_holds_speech_sleeps_and_survives_a_cancel() {
    let mut speech = speaking("one");
    speech.pause();
    speech.tick(ms(60_000));
    assert_eq!((speech.is_quiet(), speech.next_tick()), (false, None));
    speech.cancel_all();
    speech.add(Voice, at_once("b", "two"));
    speech.tick(ms(120_000));
    assert_eq!(speech.speaker().state(), EngineState::Paused);
    assert_eq!(started(&speech.take_records(), Voice), ["one"]);
    speech.resume();
    settle(&mut speech);
    assert_eq!(fates(&speech.take_records()), ["two: Ended"]);
}

#[test]
fn cancelling_what_was_just_handed_over_lets_the_next_speak_once() {
    let mut speech = recorded_speech();
    speech.add(Voice, at_once("a", "A").with_priority(Priority::HIGH));
    speech.add(Voice, at_once("b", "B"));
    speech.tick(ms(0));
    speech.cancel("a");
    settle(&mut speech);
    let records = speech.take_records();
    assert_eq!(fates(&records), ["A: Interrupted, cancelled", "B: Ended"]);
    assert_eq!(started(&records, Voice), ["A", "B"]);
}

/// The stretches of the last entry's text that are highlighted in turn.
fn highlights(speech: &mut Speech) -> Vec<String> {
    let mut words = Vec::new();
    while let Some(wait) = speech.next_tick() {
        speech.tick(speech.now() + wait);
        let entry = speech.log().iter().next_back().unwrap();
        words.extend(entry.word().map(|word| entry.text()[word].to_owned()));
    }
    words.dedup();
    assert_eq!(speech.log().iter().next_back().unwrap().word(), None);
    words
}

#[test]
fn words_are_highlighted_as_they_are_spoken() {
    let mut speech = Speech::captions();
    speech.add(Voice, at_once("a", "żółty pies śpi"));
    assert_eq!(highlights(&mut speech), ["żółty", "pies", "śpi"]);
    let markup = Markup::new().text("very ").emphasis("loud");
    speech.add(Voice, Utterance::markup("b", markup));
    assert_eq!(highlights(&mut speech), ["very", "loud"]);
}

#[test]
fn a_spoken_form_highlights_what_it_stands_for() {
    let mut speech = Speech::captions();
    let text = Phrase::from("Area −3 ½ here").with_spoken("Area minus three and a half here");
    speech.add(Voice, Utterance::new("a", text));
    assert_eq!(highlights(&mut speech), ["Area", "−3 ½", "here"]);
}

#[test]
fn hear_again_speaks_at_once_and_displaces_nothing_that_waits() {
    let mut speech = speaking("one");
    settle(&mut speech);
    speech.add(Voice, at_once("b", "two").with_priority(Priority::TOP));
    speech.tick(speech.now());
    speech.add(Voice, at_once("c", "three"));
    speech.hear_again(0);
    speech.hear_again(99);
    settle(&mut speech);
    assert_eq!(
        started(&speech.take_records(), Voice),
        ["one", "two", "one", "three"]
    );
}

#[test]
fn the_log_forgets_its_oldest_entries() {
    let mut speech = Speech::captions();
    speech.log_mut().set_capacity(3);
    (0..10).for_each(|n| speech.add(Voice, at_once("a", &n.to_string())));
    let texts: Vec<_> = speech.log().iter().map(|entry| entry.text()).collect();
    assert_eq!(
        (texts, speech.log().numbers()),
        (vec!["7", "8", "9"], 7..10)
    );
    speech.log_mut().clear();
    settle(&mut speech);
    assert!(
        speech.log().is_empty(),
        "a cleared entry does not come back"
    );
    speech.say(at_once("b", "later"));
    assert_eq!(speech.log().get(10).unwrap().text(), "later");
}

/// An engine that passes on what it is given, and reports only what the test tells it to.
struct Puppet(Sender<(Passage, SpeechProgress)>);

impl Engine for Puppet {
    fn speak(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), Error> {
        self.0.send((passage.clone(), progress)).ok();
        Ok(())
    }

    fn stop(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

fn puppet_speech() -> (Speech, Receiver<(Passage, SpeechProgress)>) {
    let (sender, passages) = channel();
    let mut speech = recorded_speech();
    let connect = move || Ok(Puppet(sender.clone()));
    speech.speaker_mut().set_custom_engine("puppet", connect);
    (speech, passages)
}

/// Ticks a millisecond at a time until the engine's thread has caught up.
fn until<T>(speech: &mut Speech, mut found: impl FnMut(&Speech) -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(20);
    loop {
        speech.tick(speech.now() + ms(1));
        if let Some(found) = found(speech) {
            return found;
        }
        assert!(Instant::now() < deadline, "{:#?}", speech.log());
        std::thread::sleep(ms(2));
    }
}

#[test]
fn started_and_ended_wait_for_the_engine() {
    let (mut speech, passages) = puppet_speech();
    speech.add(Voice, at_once("a", "one").with_rate(2.0).with_volume(0.5));
    let (passage, progress) = until(&mut speech, |_| passages.try_recv().ok());
    assert_eq!((passage.rate(), passage.volume()), (2.0, 0.5));
    assert_eq!(speech.take_records().len(), 1, "only queued so far");
    progress.started();
    progress.ended();
    until(&mut speech, |speech| speech.is_quiet().then_some(()));
    let records = speech.take_records();
    let events: Vec<_> = records.iter().map(|r| (r.event(), r.engine())).collect();
    assert_eq!(
        events,
        [
            (LogEvent::Started, Some("puppet")),
            (LogEvent::Ended, Some("puppet"))
        ]
    );
}

#[test]
fn an_engine_that_never_ends_is_timed_out_and_the_queue_goes_on() {
    let (mut speech, passages) = puppet_speech();
    speech.add(
        Voice,
        at_once("a", "a < b & c").with_priority(Priority::HIGH),
    );
    speech.add(Voice, at_once("b", "next"));
    let (passage, progress) = until(&mut speech, |_| passages.try_recv().ok());
    assert_eq!(passage.text(), "a < b & c");
    progress.started();
    let latest = |speech: &Speech| speech.log().get(0).unwrap().latest().event();
    until(&mut speech, |speech| {
        (latest(speech) == LogEvent::Started).then_some(())
    });
    speech.tick(ms(120_000));
    assert_eq!(latest(&speech), LogEvent::Failed);
    let (passage, _) = until(&mut speech, |_| passages.try_recv().ok());
    assert_eq!(passage.text(), "next");
}

#[test]
fn each_part_is_spoken_in_its_own_language_as_one_entry() {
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
        .with_object("12")
        .with_hint(locale.text("app-hint"));
    let (mut speech, passages) = puppet_speech();
    speech.set_locale(&locale);
    speech.add(
        Voice,
        Utterance::response("r", response).with_stable_delay(ms(0)),
    );
    for expected in [("Tamaño, 12.", Some("es")), ("Use the arrows", Some("en"))] {
        let (passage, progress) = until(&mut speech, |_| passages.try_recv().ok());
        assert_eq!((passage.text().trim(), passage.language()), expected);
        progress.started();
        progress.ended();
    }
    until(&mut speech, |speech| speech.is_quiet().then_some(()));
    let events: Vec<_> = speech.take_records().iter().map(|r| r.event()).collect();
    assert_eq!(
        events,
        [LogEvent::Queued, LogEvent::Started, LogEvent::Ended]
    );
}

#[test]
fn a_missing_engine_is_logged_and_captions_go_on() {
    let mut speech = recorded_speech();
    let connect = || Err::<Puppet, _>(Error::new("no such service"));
    speech.speaker_mut().set_custom_engine("puppet", connect);
    let notice = until(&mut speech, |speech| speech.log().get(0).cloned());
    assert_eq!(notice.latest().event(), LogEvent::Notice);
    assert!(
        notice
            .latest()
            .reason()
            .unwrap()
            .to_string()
            .contains("no such service")
    );
    speech.add(Voice, at_once("a", "one"));
    speech.tick(speech.now());
    speech.tick(speech.now() + ms(5_000));
    let last = speech.log().get(1).unwrap().latest();
    assert_eq!(
        (last.event(), last.engine()),
        (LogEvent::Ended, Some("captions"))
    );
}

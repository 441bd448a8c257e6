//! Whatever is done to the queues, every utterance ends in exactly one logged fate.

use std::collections::{BTreeMap, BTreeSet};

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::{
    Locale, LogEvent, Priority, ResponsePart, ResponseSwitches, Speech, SpeechOutput,
    SpokenResponse, Utterance,
};
use fastrand::Rng;

use crate::{at_once, ms, recorded_speech, settle};

fn any_id(rng: &mut Rng) -> String {
    rng.char('a'..='e').to_string()
}

fn any_utterance(rng: &mut Rng) -> Utterance {
    let id = any_id(rng);
    let utterance = match rng.u8(..10) {
        0 => Utterance::new(id, ""),
        1 => Utterance::alternatives(id, ["one", "two"]).with_looping(rng.bool()),
        2 => Utterance::computed(id, || "computed"),
        3 => Utterance::response(id, SpokenResponse::new().with_context("context")),
        4 => Utterance::new(id, "refused").with_predicate(|| false),
        _ => Utterance::new(id, "word ".repeat(rng.usize(1..4))),
    };
    utterance
        .with_stable_delay(ms(rng.u64(..4) * 100))
        .with_max_delay(ms(rng.u64(..10) * 100))
        .with_priority(Priority::new(rng.u32(..3)))
        .with_cancels_self(rng.bool())
        .with_cancels_others(rng.bool())
}

fn any_step(rng: &mut Rng, speech: &mut Speech) {
    let queue = if rng.bool() { Voice } else { ScreenReader };
    match rng.u8(..48) {
        0..=6 => speech.say(any_utterance(rng)),
        7..=12 => speech.add(queue, any_utterance(rng)),
        13..=14 => speech.add_to_front(queue, any_utterance(rng)),
        15 => speech.cancel(&any_id(rng)),
        16 => speech.cancel_in(queue, &any_id(rng)),
        17 => speech.clear(),
        18 => speech.cancel_all(),
        19 => speech.set_muted(rng.u8(..3) == 0),
        20 => speech.set_output([SpeechOutput::Voice, SpeechOutput::ScreenReader][rng.usize(..2)]),
        21..=23 => speech.set_output(SpeechOutput::Both),
        24 => speech.pause(),
        25..=26 => speech.resume(),
        27 => speech.hear_again(rng.u64(..=speech.log().numbers().end)),
        28 => speech.speaker_mut().cancel(),
        29 => {
            let mut switches = ResponseSwitches::default();
            switches.set(ResponsePart::Context, rng.bool());
            speech.set_switches(switches);
        }
        _ => speech.tick(speech.now() + ms(rng.u64(..400))),
    }
}

/// Checks each entry's events, and returns the kinds of fate that occurred.
fn check(speech: &mut Speech, seed: u64) -> BTreeSet<String> {
    use LogEvent::{Dropped, Ended, Failed, Interrupted, Queued, Replaced, Started};
    speech.resume();
    settle(speech);
    assert!(speech.is_quiet(), "seed {seed}");
    let records = speech.take_records();
    assert!(records.is_sorted_by_key(|r| r.at_ms()), "seed {seed}");
    let mut lives = BTreeMap::<_, Vec<_>>::new();
    for record in &records {
        lives.entry(record.entry()).or_default().push(record);
    }
    assert!(
        lives.keys().copied().eq(speech.log().numbers()),
        "seed {seed}"
    );
    let mut kinds = BTreeSet::new();
    for (entry, life) in lives {
        let events: Vec<_> = life.iter().map(|record| record.event()).collect();
        let is_whole = matches!(
            events[..],
            [Queued, Replaced | Dropped | Interrupted | Failed]
                | [Queued, Started, Ended | Interrupted | Failed]
        );
        assert!(is_whole, "seed {seed}, entry {entry}: {events:?}");
        let (fate, logged) = (
            life[life.len() - 1],
            speech.log().get(entry).unwrap().latest(),
        );
        assert_eq!(
            (logged.event(), logged.reason()),
            (fate.event(), fate.reason())
        );
        assert_eq!(
            fate.reason().is_none(),
            fate.event() == Ended,
            "seed {seed}"
        );
        kinds.insert(
            fate.reason()
                .map_or("ended".to_owned(), ToString::to_string),
        );
    }
    kinds
}

#[test]
fn every_utterance_ends_in_exactly_one_logged_fate() {
    let mut kinds = BTreeSet::new();
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let mut speech = recorded_speech();
        (0..200).for_each(|_| any_step(&mut rng, &mut speech));
        kinds.append(&mut check(&mut speech, seed));
    }
    let english = Locale::default();
    for reason in kinds.iter().filter(|kind| *kind != "ended") {
        assert!(
            english.has(&format!("log-why-{reason}")),
            "the log cannot explain {reason}"
        );
    }
    let reached = kinds.into_iter().collect::<Vec<_>>().join(" ");
    let expected = "cancelled cleared disabled empty ended muted outranked predicate-false \
                    replaced switched-off yielded";
    assert_eq!(reached, expected);
}

#[test]
fn a_flood_is_bounded_and_still_accounted_for() {
    let mut speech = recorded_speech();
    speech.log_mut().set_capacity(5_000);
    for n in 0..1_500 {
        speech.add(ScreenReader, at_once(&n.to_string(), "word"));
    }
    assert_eq!(speech.waiting(ScreenReader).len(), 1_000);
    assert!(check(&mut speech, 0).contains("overflow"));
}

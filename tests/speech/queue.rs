//! One queue on its own. The conformance vectors cover the rules of rank and timing at large.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::{Priority, Speech, Utterance, UtteranceQueue};

use crate::{Heard, at_once, fates, heard, ms, queue};

#[test]
fn an_entry_is_ready_the_moment_its_delay_is_reached() {
    let mut queue = queue(Voice);
    queue.add(Utterance::new("a", "one"));
    queue.tick(ms(199));
    assert_eq!((heard(&queue).len(), queue.next_tick()), (0, Some(ms(1))));
    queue.tick(ms(200));
    assert_eq!((heard(&queue), queue.next_tick()), (vec!["one"], None));
}

#[test]
fn a_replacement_keeps_the_time_waited() {
    let mut queue = queue(Voice);
    for step in 0..10 {
        queue.add(Utterance::new("a", step.to_string()).with_max_delay(ms(500)));
        queue.tick(ms(100 * (step + 1)));
    }
    assert_eq!(heard(&queue), ["4", "9"]);
}

#[test]
fn a_ready_entry_passes_an_unready_one_and_one_leaves_per_tick() {
    let mut queue = queue(ScreenReader);
    queue.add(Utterance::new("slow", "slow"));
    queue.add(at_once("back", "back"));
    queue.add_to_front(at_once("front", "front"));
    queue.tick(ms(1));
    assert_eq!(
        (heard(&queue), queue.next_tick()),
        (vec!["front"], Some(ms(0)))
    );
    queue.tick(ms(2));
    queue.tick(ms(200));
    assert_eq!(heard(&queue), ["front", "back", "slow"]);
}

#[test]
fn text_and_predicate_are_consulted_at_release() {
    let (value, allowed) = (
        Arc::new(AtomicU32::new(1)),
        Arc::new(AtomicBool::new(false)),
    );
    let (read, ask) = (value.clone(), allowed.clone());
    let utterance = Utterance::computed("a", move || read.fetch_add(1, Relaxed).to_string())
        .with_predicate(move || ask.load(Relaxed));
    let mut queue = queue(Voice);
    queue.add(utterance.clone());
    value.store(7, Relaxed);
    allowed.store(true, Relaxed);
    queue.tick(ms(200));
    queue.add(utterance);
    allowed.store(false, Relaxed);
    queue.tick(ms(400));
    assert_eq!(
        fates(&queue.take_records()),
        ["7: Ended", ": Dropped, predicate-false"]
    );
    assert_eq!(
        value.load(Relaxed),
        8,
        "computed once, and only to be spoken"
    );
}

#[test]
fn alternatives_stop_at_the_last_or_loop() {
    for (looping, expected) in [(false, "abccc"), (true, "abcab")] {
        let mut queue = queue(Voice);
        for turn in 1..=5 {
            queue.add(Utterance::alternatives("x", ["a", "b", "c"]).with_looping(looping));
            queue.tick(ms(200 * turn));
        }
        assert_eq!(heard(&queue).concat(), expected);
    }
}

#[test]
fn only_speaking_advances_alternatives() {
    let utterance = Utterance::alternatives("x", ["a", "b", "c"]);
    let mut queue = queue(Voice);
    queue.add(utterance.clone());
    queue.add(utterance.clone());
    queue.set_muted(true);
    queue.tick(ms(200));
    queue.set_muted(false);
    queue.add(utterance.clone());
    queue.tick(ms(400));
    assert_eq!((heard(&queue), queue.next_alternative("x")), (vec!["a"], 1));
    queue.set_next_alternative("x", usize::MAX);
    queue.add(utterance);
    queue.tick(ms(600));
    assert_eq!(heard(&queue), ["a", "c"]);
}

#[test]
fn unspeakable_text_is_dropped_with_its_reason() {
    let mut queue = queue(ScreenReader);
    queue.add(at_once("blank", " \n"));
    queue.add(Utterance::alternatives("none", [""; 0]));
    queue.add(at_once("longest", &"é".repeat(32_767)));
    queue.add(at_once("too long", &"é".repeat(32_768)));
    (0..4).for_each(|_| queue.tick(ms(200)));
    let records = queue.take_records();
    let reasons = records.iter().filter_map(|record| record.reason());
    let reasons: Vec<_> = reasons.map(ToString::to_string).collect();
    assert_eq!(reasons, ["empty", "empty", "too-long"]);
    assert_eq!(heard(&queue).len(), 1);
}

#[test]
fn overflow_drops_the_oldest_of_the_lowest_priority() {
    let mut queue = queue(ScreenReader).with_capacity(3);
    queue.add(at_once("high", "high").with_priority(Priority::HIGH));
    for id in ["a", "b", "c"] {
        queue.add(at_once(id, id));
    }
    queue.add(at_once("low", "low").with_priority(Priority::LOW));
    let waiting: Vec<_> = queue.waiting().map(|entry| entry.text()).collect();
    assert_eq!(waiting, ["high", "b", "c"]);
    assert_eq!(
        fates(&queue.take_records()),
        ["a: Dropped, overflow", "low: Dropped, overflow"]
    );
}

#[test]
fn a_disabled_queue_takes_and_says_nothing() {
    let mut queue = queue(Voice);
    queue.add(at_once("a", "before"));
    queue.set_enabled(false);
    queue.add(at_once("b", "during"));
    queue.set_enabled(true);
    queue.tick(ms(1_000));
    assert!(heard(&queue).is_empty() && queue.is_quiet());
    assert_eq!(
        fates(&queue.take_records()),
        ["before: Dropped, disabled", "during: Dropped, disabled"]
    );
}

#[test]
fn extreme_and_backward_times_are_harmless() {
    let mut queue = queue(ScreenReader);
    queue.tick(ms(1_000));
    let never = Utterance::new("never", "never").with_stable_delay(Duration::MAX);
    queue.add(never.with_max_delay(Duration::MAX));
    queue.add(Utterance::new("soon", "soon"));
    queue.tick(ms(0));
    assert_eq!(queue.next_tick(), Some(ms(200)));
    queue.tick(ms(1_200));
    assert_eq!(heard(&queue), ["soon"]);
}

#[test]
fn an_announcer_gets_the_utterances_own_settings() {
    let mut queue = queue(Voice);
    let tuned = at_once("a", "bonjour").with_language("fr").with_volume(0.5);
    queue.add(tuned.with_rate(2.0).with_pitch(0.25).with_source("title"));
    queue.tick(ms(0));
    let words = &queue.announcer().0[0];
    assert_eq!((words.language(), words.source()), ("fr", Some("title")));
    assert_eq!(
        [words.volume(), words.rate(), words.pitch()],
        [0.5, 2.0, 0.25].map(Some)
    );
}

#[test]
fn speech_can_move_between_threads() {
    fn shared<T: Send + Sync>() {}
    fn sent<T: Send>() {}
    shared::<Utterance>();
    shared::<UtteranceQueue<Heard>>();
    sent::<Speech>();
}

//! Utterances, queues, responses, the log and the live regions, through the public API.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod fates;
mod hub;
mod live_regions;
#[cfg(feature = "workbench")]
mod panel;
mod queue;
mod responses;
#[cfg(feature = "testing")]
mod story;

use std::time::Duration;

use aloud::{
    Announcement, Announcer, LogEvent, LogRecord, QueueKind, Speech, Utterance, UtteranceQueue,
};

fn ms(ms: u64) -> Duration {
    Duration::from_millis(ms)
}

/// An utterance with no stable delay.
fn at_once(id: &str, text: &str) -> Utterance {
    Utterance::new(id, text).with_stable_delay(Duration::ZERO)
}

/// An announcer that has said everything as soon as it is told.
#[derive(Default)]
struct Heard(Vec<Announcement>);

impl Announcer for Heard {
    fn say(&mut self, announcement: &Announcement) {
        self.0.push(announcement.clone());
    }
}

fn queue(kind: QueueKind) -> UtteranceQueue<Heard> {
    let mut queue = UtteranceQueue::new(kind, Heard::default());
    queue.set_recording(true);
    queue
}

fn heard(queue: &UtteranceQueue<Heard>) -> Vec<&str> {
    queue.announcer().0.iter().map(Announcement::text).collect()
}

fn recorded_speech() -> Speech {
    let mut speech = Speech::captions();
    speech.set_recording(true);
    speech
}

/// Ticks only when asked to, as a sleeping app would, until nothing more is due.
fn settle(speech: &mut Speech) {
    for _ in 0..10_000 {
        let Some(wait) = speech.next_tick() else {
            return;
        };
        speech.tick(speech.now() + wait);
    }
    panic!("speech never fell quiet");
}

/// Each fate as `text: event` or `text: event, reason`.
fn fates(records: &[LogRecord]) -> Vec<String> {
    let fates = records.iter().filter(|record| record.event().is_fate());
    fates
        .map(|record| {
            let reason = record.reason().map(|reason| format!(", {reason}"));
            let (text, event) = (record.text(), record.event());
            format!("{text}: {event:?}{}", reason.unwrap_or_default())
        })
        .collect()
}

/// The texts that started in `queue`.
fn started(records: &[LogRecord], queue: QueueKind) -> Vec<&str> {
    let started = |record: &&LogRecord| record.event() == LogEvent::Started;
    let in_queue = records.iter().filter(|record| record.queue() == queue);
    in_queue.filter(started).map(LogRecord::text).collect()
}

//! Replays `queue.jsonl`.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use aloud::{Announcement, Announcer, Priority, QueueKind, Utterance, UtteranceQueue};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    announcer: QueueKind,
    utterances: HashMap<String, Settings>,
    steps: Vec<Step>,
}

#[derive(Deserialize)]
struct Settings {
    stable_ms: u64,
    max_ms: Option<u64>,
    priority: u32,
    cancel_self: bool,
    cancel_other: bool,
    #[serde(skip)]
    refused: Arc<AtomicBool>,
}

#[derive(Deserialize)]
struct Step {
    #[serde(flatten)]
    op: Op,
    #[serde(default)]
    heard: Vec<String>,
    waiting: usize,
}

#[derive(Debug, Deserialize)]
#[serde(tag = "op", rename_all = "kebab-case")]
enum Op {
    Add { id: String, text: String },
    Front { id: String, text: String },
    Tick { ms: u64 },
    Finish,
    Cancel { id: String },
    CancelAll,
    Clear,
    Mute { on: bool },
    Allow { id: String, on: bool },
}

/// Speaks until it is stopped or the case says `finish`.
#[derive(Default)]
struct Listener {
    heard: Vec<String>,
    speaking: bool,
}

impl Announcer for Listener {
    fn say(&mut self, announcement: &Announcement) {
        self.heard.push(format!("say {}", announcement.text()));
        self.speaking = true;
    }

    fn stop(&mut self, announcement: &Announcement) {
        self.heard.push(format!("stop {}", announcement.text()));
        self.speaking = false;
    }

    fn is_speaking(&self) -> bool {
        self.speaking
    }
}

impl Case {
    fn settings(&self, id: &str) -> Result<&Settings, String> {
        let settings = self.utterances.get(id);
        settings.ok_or_else(|| format!("no utterance `{id}`"))
    }

    fn utterance(&self, id: &str, text: &str) -> Result<Utterance, String> {
        let settings = self.settings(id)?;
        let refused = settings.refused.clone();
        let utterance = Utterance::new(id, text)
            .with_stable_delay(Duration::from_millis(settings.stable_ms))
            .with_priority(Priority::new(settings.priority))
            .with_cancels_self(settings.cancel_self)
            .with_cancels_others(settings.cancel_other)
            .with_predicate(move || !refused.load(Ordering::Relaxed));
        Ok(match settings.max_ms {
            Some(ms) => utterance.with_max_delay(Duration::from_millis(ms)),
            None => utterance,
        })
    }
}

fn check(case: &serde_json::Value) -> Result<(), String> {
    let case = Case::deserialize(case).map_err(|error| error.to_string())?;
    let mut queue = UtteranceQueue::new(case.announcer, Listener::default());
    let mut now = Duration::ZERO;
    for (index, step) in case.steps.iter().enumerate() {
        match &step.op {
            Op::Add { id, text } => queue.add(case.utterance(id, text)?),
            Op::Front { id, text } => queue.add_to_front(case.utterance(id, text)?),
            Op::Tick { ms } => {
                now += Duration::from_millis(*ms);
                queue.tick(now);
            }
            Op::Finish => queue.announcer_mut().speaking = false,
            Op::Cancel { id } => queue.cancel(id),
            Op::CancelAll => queue.cancel_all(),
            Op::Clear => queue.clear(),
            Op::Mute { on } => queue.set_muted(*on),
            Op::Allow { id, on } => case.settings(id)?.refused.store(!on, Ordering::Relaxed),
        }
        let heard = std::mem::take(&mut queue.announcer_mut().heard);
        let waiting = queue.waiting().len();
        if heard != step.heard || waiting != step.waiting {
            return Err(format!(
                "step {index}, {:?}: heard {heard:?} with {waiting} waiting, expected {:?} with {}",
                step.op, step.heard, step.waiting
            ));
        }
    }
    Ok(())
}

#[test]
fn queue_agrees_with_the_vectors() {
    super::replay("queue.jsonl", check);
}

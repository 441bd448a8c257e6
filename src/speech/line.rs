//! The entries that wait in a queue, indexed so that no operation has to visit them all.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;
use std::time::Duration;

use super::{Announcement, Priority, Utterance};

/// An utterance that is waiting in a queue.
#[derive(Debug)]
pub struct WaitingUtterance {
    pub(super) utterance: Utterance,
    /// Its words when it was added.
    pub(super) words: Arc<Announcement>,
    /// When it, or the first of the entries that it replaced, was added.
    pub(super) since: Duration,
    pub(super) added_at: Duration,
}

impl WaitingUtterance {
    /// The utterance's id.
    pub fn id(&self) -> &str {
        self.utterance.id()
    }

    /// Its [number](super::LogRecord::entry) in the log.
    pub fn entry(&self) -> u64 {
        self.words.number()
    }

    /// What it would say. Computed text is empty until it is released.
    pub fn text(&self) -> &str {
        self.words.text()
    }

    /// When it was added, on the queue's clock.
    pub fn added_at(&self) -> Duration {
        self.added_at
    }

    /// When its stable delay or its maximum delay runs out, on the queue's clock.
    pub fn ready_at(&self) -> Duration {
        let stable = self.added_at.saturating_add(self.utterance.stable_delay);
        let latest = self.utterance.max_delay;
        latest.map_or(stable, |delay| stable.min(self.since.saturating_add(delay)))
    }
}

/// Which end of a queue an utterance joins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum End {
    Front,
    Back,
}

/// Sorts entries from front to back.
type Position = i64;

#[derive(Debug, Default)]
pub(super) struct Line {
    entries: BTreeMap<Position, Box<WaitingUtterance>>,
    by_id: HashMap<Arc<str>, Position>,
    by_priority: BTreeSet<(Priority, Position)>,
    /// Every entry is in one of these two.
    unready: BTreeSet<(Duration, Position)>,
    ready: BTreeSet<Position>,
    added: Position,
}

impl Line {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &WaitingUtterance> {
        self.entries.values().map(|entry| &**entry)
    }

    pub fn contains(&self, id: &str) -> bool {
        self.by_id.contains_key(id)
    }

    /// Adds an entry whose id is not in the line.
    pub fn push(&mut self, entry: WaitingUtterance, end: End) {
        self.added += 1;
        let position = match end {
            End::Front => -self.added,
            End::Back => self.added,
        };
        let delivery = &entry.utterance.delivery;
        self.by_id.insert(delivery.id.clone(), position);
        self.by_priority.insert((delivery.priority, position));
        self.unready.insert((entry.ready_at(), position));
        self.entries.insert(position, Box::new(entry));
    }

    pub fn remove(&mut self, id: &str) -> Option<WaitingUtterance> {
        self.take(*self.by_id.get(id)?)
    }

    pub fn pop_front(&mut self) -> Option<WaitingUtterance> {
        self.take(*self.entries.first_key_value()?.0)
    }

    /// Removes the foremost entry of the lowest priority, if that priority passes `test`.
    pub fn pop_lowest_if(&mut self, test: impl Fn(Priority) -> bool) -> Option<WaitingUtterance> {
        let &(priority, position) = self.by_priority.first()?;
        test(priority).then(|| self.take(position))?
    }

    /// Removes the foremost entry that is ready at `now`.
    pub fn pop_ready(&mut self, now: Duration) -> Option<WaitingUtterance> {
        while let Some(&(_, position)) = self.unready.first().filter(|(at, _)| *at <= now) {
            self.unready.pop_first();
            self.ready.insert(position);
        }
        self.take(*self.ready.first()?)
    }

    /// A time from which some entry is ready.
    pub fn next_ready_at(&self) -> Option<Duration> {
        if self.ready.is_empty() {
            self.unready.first().map(|&(at, _)| at)
        } else {
            Some(Duration::ZERO)
        }
    }

    fn take(&mut self, position: Position) -> Option<WaitingUtterance> {
        let entry = self.entries.remove(&position)?;
        self.by_id.remove(entry.id());
        self.by_priority
            .remove(&(entry.utterance.priority(), position));
        if !self.ready.remove(&position) {
            self.unready.remove(&(entry.ready_at(), position));
        }
        Some(*entry)
    }
}

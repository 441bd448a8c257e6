//! What was said, what was not, and why.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::{Announcement, LogEvent, LogRecord};

const DEFAULT_CAPACITY: usize = 1_000;

/// One utterance in one queue, or one notice from the engine.
#[derive(Clone, Debug)]
pub struct LogEntry {
    queued_at: Duration,
    latest: LogRecord,
    word: Option<Range<usize>>,
}

impl LogEntry {
    /// When it was queued.
    pub fn queued_at(&self) -> Duration {
        self.queued_at
    }

    /// The last thing that happened to it: in the end, its fate and the reason.
    pub fn latest(&self) -> &LogRecord {
        &self.latest
    }

    /// The words, as written.
    pub fn text(&self) -> &str {
        self.latest.text()
    }

    /// The bytes of [`text`](Self::text) that are being spoken right now.
    pub fn word(&self) -> Option<Range<usize>> {
        self.word.clone()
    }

    pub(super) fn words(&self) -> &Arc<Announcement> {
        &self.latest.words
    }
}

/// The latest entries of both queues, oldest first. Entries are numbered in sequence.
#[derive(Debug)]
pub struct SpeechLog {
    entries: VecDeque<LogEntry>,
    first: u64,
    capacity: usize,
}

impl SpeechLog {
    pub(super) fn new() -> Self {
        Self {
            entries: VecDeque::new(),
            first: 0,
            capacity: DEFAULT_CAPACITY,
        }
    }

    /// How many entries it holds.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether it holds none.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The entries, oldest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &LogEntry> + ExactSizeIterator {
        self.entries.iter()
    }

    /// The numbers of the entries that it holds.
    pub fn numbers(&self) -> Range<u64> {
        self.first..self.first + self.entries.len() as u64
    }

    /// The entry with this [number](LogRecord::entry), unless it has been forgotten.
    pub fn get(&self, number: u64) -> Option<&LogEntry> {
        self.entries.get(self.index(number)?)
    }

    /// Forgets every entry.
    pub fn clear(&mut self) {
        self.first = self.numbers().end;
        self.entries.clear();
    }

    /// How many entries to keep; the oldest are forgotten. Default: 1,000.
    pub fn set_capacity(&mut self, capacity: usize) {
        self.capacity = capacity;
        self.trim();
    }

    /// Starts an entry if the record has the next number, or else updates the record's entry.
    pub(super) fn apply(&mut self, record: LogRecord) {
        if record.entry() == self.numbers().end {
            self.entries.push_back(LogEntry {
                queued_at: record.at,
                latest: record,
                word: None,
            });
            self.trim();
        } else if let Some(entry) = self.get_mut(record.entry()) {
            entry.latest = record;
            entry.word = None;
        }
    }

    /// Marks `word`, in bytes of the spoken form, as being spoken.
    pub(super) fn set_word(&mut self, number: u64, word: Range<usize>) {
        if let Some(entry) = self.get_mut(number)
            && entry.latest.event == LogEvent::Started
        {
            entry.word = entry.latest.words.written_range(word);
        }
    }

    fn get_mut(&mut self, number: u64) -> Option<&mut LogEntry> {
        let index = self.index(number)?;
        self.entries.get_mut(index)
    }

    fn index(&self, number: u64) -> Option<usize> {
        usize::try_from(number.checked_sub(self.first)?).ok()
    }

    fn trim(&mut self) {
        while self.entries.len() > self.capacity {
            self.entries.pop_front();
            self.first += 1;
        }
    }
}

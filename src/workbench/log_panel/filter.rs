//! Which entries are shown. A frame looks only at those that are new or may still change.

use std::collections::VecDeque;

use crate::{LogEntry, LogEvent, QueueKind, SpeechLog};

#[derive(Clone, PartialEq)]
pub(super) struct Filter {
    pub search: String,
    voice: bool,
    screen_reader: bool,
    spoken: bool,
    unspoken: bool,
}

impl Default for Filter {
    fn default() -> Self {
        Self {
            search: String::new(),
            voice: true,
            screen_reader: true,
            spoken: true,
            unspoken: true,
        }
    }
}

impl Filter {
    /// Each switch, with the name that its message and element ids end in.
    pub fn switches(&mut self) -> [(&'static str, &mut bool); 4] {
        [
            ("voice", &mut self.voice),
            ("screen-reader", &mut self.screen_reader),
            ("spoken", &mut self.spoken),
            ("unspoken", &mut self.unspoken),
        ]
    }

    pub fn show_every_kind(&mut self) {
        self.switches().into_iter().for_each(|(_, on)| *on = true);
    }

    /// `needle` is the search text in lower case.
    fn admits(&self, entry: &LogEntry, needle: &str) -> bool {
        let record = entry.latest();
        let by_queue = match record.queue() {
            QueueKind::Voice => self.voice,
            QueueKind::ScreenReader => self.screen_reader,
        };
        let by_fate = match record.event() {
            LogEvent::Started | LogEvent::Ended => self.spoken,
            _ => self.unspoken,
        };
        by_queue && by_fate && (needle.is_empty() || mentions(entry, needle))
    }
}

fn mentions(entry: &LogEntry, needle: &str) -> bool {
    let words = entry.latest().announcement();
    let messages = words
        .phrases()
        .filter_map(|phrase| Some(phrase.origin()?.message_id()));
    let reason = entry.latest().reason().map(ToString::to_string);
    [
        Some(words.text()),
        Some(words.id()),
        words.source(),
        reason.as_deref(),
    ]
    .into_iter()
    .flatten()
    .chain(messages)
    .any(|text| text.to_lowercase().contains(needle))
}

/// The numbers of the entries that a filter admits, in order.
#[derive(Default)]
pub(super) struct Matches {
    filter: Filter,
    numbers: VecDeque<u64>,
    /// Entries with no fate yet.
    open: Vec<u64>,
    /// The first number that has not been looked at.
    next: u64,
    dropped: u64,
}

impl Matches {
    pub fn update(&mut self, filter: &Filter, log: &SpeechLog) {
        let held = log.numbers();
        if self.filter != *filter || self.next > held.end {
            *self = Self {
                filter: filter.clone(),
                ..Self::default()
            };
        }
        while self
            .numbers
            .pop_front_if(|number| *number < held.start)
            .is_some()
        {
            self.dropped += 1;
        }
        let needle = filter.search.trim().to_lowercase();
        let new = self.next.max(held.start)..held.end;
        self.next = held.end;
        for number in std::mem::take(&mut self.open).into_iter().chain(new) {
            let Some(entry) = log.get(number) else {
                continue;
            };
            if matches!(entry.latest().event(), LogEvent::Queued | LogEvent::Started) {
                self.open.push(number);
            }
            match (
                self.numbers.binary_search(&number),
                filter.admits(entry, &needle),
            ) {
                (Err(index), true) => self.numbers.insert(index, number),
                (Ok(index), false) => drop(self.numbers.remove(index)),
                _ => {}
            }
        }
    }

    pub fn len(&self) -> usize {
        self.numbers.len()
    }

    pub fn get(&self, index: usize) -> Option<u64> {
        self.numbers.get(index).copied()
    }

    pub fn index_of(&self, number: u64) -> Option<usize> {
        self.numbers.binary_search(&number).ok()
    }

    pub fn iter(&self) -> impl Iterator<Item = u64> {
        self.numbers.iter().copied()
    }

    /// How many matches the log has forgotten.
    pub fn dropped(&self) -> u64 {
        self.dropped
    }
}

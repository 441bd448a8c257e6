//! The silent engine: it times text as if it were spoken, on the clock that is passed in.

use std::{collections::VecDeque, ops::Range, time::Duration};

use super::{Markup, text::words};

/// A letter's share of ordinary speech, which runs at about 170 words a minute.
const LETTER_MS: u64 = 60;
/// A digit is said as a word of its own, and an ideograph as a syllable or more.
const SYLLABLE_MS: u64 = 200;

/// How long `content` takes to say at `rate`.
pub(super) fn estimate(content: &Markup, rate: f32) -> Duration {
    let text = content.plain_text();
    scaled(words(text).map(|word| word_ms(&text[word])).sum(), rate) + content.silence()
}

fn word_ms(word: &str) -> u64 {
    let cost = |c: char| {
        if c.is_numeric() || matches!(c, '\u{3040}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}') {
            SYLLABLE_MS
        } else {
            LETTER_MS
        }
    };
    LETTER_MS + word.chars().map(cost).sum::<u64>()
}

fn scaled(ms: u64, rate: f32) -> Duration {
    Duration::from_millis((ms as f64 / f64::from(rate)).round() as u64)
}

/// The timetable of one request.
#[derive(Debug)]
pub(super) struct Caption {
    words: VecDeque<(Duration, Range<usize>)>,
    ends_at: Duration,
}

impl Caption {
    /// Times `content` from the byte `from`, starting `now`.
    pub(super) fn new(content: &Markup, from: usize, rate: f32, now: Duration) -> Self {
        let rest = content.slice(from..content.plain_text().len());
        let text = rest.plain_text();
        let mut ms = 0;
        let words = words(text).map(|word| {
            let at = now.saturating_add(scaled(ms, rate));
            ms += word_ms(&text[word.clone()]);
            (at, from + word.start..from + word.end)
        });
        let words = words.collect();
        Self {
            words,
            ends_at: now.saturating_add(scaled(ms, rate) + rest.silence()),
        }
    }

    /// The next word whose time has come.
    pub(super) fn due_word(&mut self, now: Duration) -> Option<Range<usize>> {
        self.words
            .pop_front_if(|(at, _)| *at <= now)
            .map(|(_, word)| word)
    }

    pub(super) fn is_over(&self, now: Duration) -> bool {
        now >= self.ends_at
    }

    /// When the next word starts, or the caption ends.
    pub(super) fn next_change(&self) -> Duration {
        self.words.front().map_or(self.ends_at, |(at, _)| *at)
    }
}

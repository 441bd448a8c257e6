//! Decides what is said, when, and what is dropped.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use super::announcement::Wording;
use super::line::{End, Line};
use super::utterance::Content;
use super::{
    Announcement, Announcer, LogEvent, LogReason, LogRecord, QueueKind, ResponseSwitches,
    SpeechRequest, Utterance, WaitingUtterance,
};
use crate::language::Locale;

const DEFAULT_CAPACITY: usize = 1_000;

/// Utterances that wait their turn for one [`Announcer`].
///
/// Most apps use [`Speech`](super::Speech), which holds one queue for the voice and one for the
/// screen reader. A queue has no clock of its own: an addition is dated at the last
/// [`tick`](Self::tick), so after a sleep, tick first.
///
/// ```
/// use aloud::{Announcement, Announcer, QueueKind, Utterance, UtteranceQueue};
/// use std::time::Duration;
///
/// struct Heard(Vec<String>);
/// impl Announcer for Heard {
///     fn say(&mut self, announcement: &Announcement) {
///         self.0.push(announcement.text().to_owned());
///     }
/// }
///
/// let mut queue = UtteranceQueue::new(QueueKind::Voice, Heard(Vec::new()));
/// queue.add(Utterance::new("value", "2 hertz"));
/// queue.add(Utterance::new("value", "3 hertz"));
/// assert_eq!(queue.next_tick(), Some(Duration::from_millis(200)));
/// queue.tick(Duration::from_millis(200));
/// assert_eq!(queue.announcer().0, ["3 hertz"]);
/// ```
#[derive(Debug)]
pub struct UtteranceQueue<A> {
    announcer: A,
    wording: Wording,
    line: Line,
    speaking: Option<Arc<Announcement>>,
    /// How far each utterance with alternatives has got.
    places: HashMap<Arc<str>, usize>,
    now: Duration,
    capacity: usize,
    muted: bool,
    enabled: bool,
    added: u64,
    records: Option<Vec<LogRecord>>,
}

impl<A: Announcer> UtteranceQueue<A> {
    /// An empty queue in English, at time zero.
    pub fn new(kind: QueueKind, announcer: A) -> Self {
        Self {
            announcer,
            wording: Wording {
                queue: kind,
                locale: Locale::default(),
                switches: ResponseSwitches::default(),
            },
            line: Line::default(),
            speaking: None,
            places: HashMap::new(),
            now: Duration::ZERO,
            capacity: DEFAULT_CAPACITY,
            muted: false,
            enabled: true,
            added: 0,
            records: None,
        }
    }

    /// How many utterances may wait. Beyond that, the foremost of the lowest priority is dropped.
    /// Default: 1,000.
    #[must_use]
    pub fn with_capacity(mut self, capacity: usize) -> Self {
        self.capacity = capacity.max(1);
        self
    }

    /// Puts `utterance` last, in place of a waiting one with its id, and removes what it outranks.
    /// On a voice queue, current speech stops if the first in line now outranks it.
    pub fn add(&mut self, utterance: Utterance) {
        self.add_numbered(utterance, End::Back, self.added);
    }

    /// Puts `utterance` first, in place of a waiting one with its id. It removes and interrupts
    /// nothing else.
    pub fn add_to_front(&mut self, utterance: Utterance) {
        self.add_numbered(utterance, End::Front, self.added);
    }

    /// Advances the clock, and releases the first ready utterance if the announcer is free.
    pub fn tick(&mut self, now: Duration) {
        self.set_time(now);
        self.notice_end();
        if self.speaking.is_none()
            && let Some(entry) = self.line.pop_ready(self.now)
        {
            self.release(entry);
        }
    }

    /// How long after the last tick the next is due. With `None`, sleep until something is added
    /// or the announcer finishes.
    pub fn next_tick(&self) -> Option<Duration> {
        if self.speaking.is_some() {
            return (!self.announcer.is_speaking()).then_some(Duration::ZERO);
        }
        Some(self.line.next_ready_at()?.saturating_sub(self.now))
    }

    /// Removes the utterance with this id, and stops it if it is being spoken.
    pub fn cancel(&mut self, id: &str) {
        if let Some(entry) = self.line.remove(id) {
            self.drop_entry(entry, LogReason::Cancelled);
        }
        if self.speaking.as_ref().is_some_and(|words| words.id() == id) {
            self.interrupt(LogReason::Cancelled);
        }
    }

    /// Removes everything that is waiting. Current speech goes on.
    pub fn clear(&mut self) {
        self.drop_all(&LogReason::Cleared);
    }

    /// Removes everything that is waiting, and stops current speech.
    pub fn cancel_all(&mut self) {
        self.drop_all(&LogReason::Cancelled);
        self.interrupt(LogReason::Cancelled);
    }

    /// While muted, utterances wait as usual and are dropped when their turn comes. Current
    /// speech goes on.
    pub fn set_muted(&mut self, muted: bool) {
        self.muted = muted;
    }

    /// Whether the queue is muted.
    pub fn is_muted(&self) -> bool {
        self.muted
    }

    /// A disabled queue takes nothing and says nothing. Disabling it cancels what it had.
    pub fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
        if !enabled {
            self.drop_all(&LogReason::Disabled);
            self.interrupt(LogReason::Disabled);
        }
    }

    /// Whether the queue is enabled.
    pub fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Sets the punctuation of responses, and the language of text that has none.
    pub fn set_locale(&mut self, locale: &Locale) {
        self.wording.locale = locale.clone();
    }

    /// Sets which parts of responses are spoken, also of those already waiting.
    pub fn set_switches(&mut self, switches: ResponseSwitches) {
        self.wording.switches = switches;
    }

    /// Which parts of responses are spoken.
    pub fn switches(&self) -> &ResponseSwitches {
        &self.wording.switches
    }

    /// The index of the alternative that the utterance with this id says next.
    pub fn next_alternative(&self, id: &str) -> usize {
        self.places.get(id).copied().unwrap_or(0)
    }

    /// Chooses the alternative that it says next; 0 starts again.
    pub fn set_next_alternative(&mut self, id: &str, index: usize) {
        if index == 0 {
            self.places.remove(id);
        } else {
            self.places.insert(id.into(), index);
        }
    }

    /// What is waiting, from front to back.
    pub fn waiting(&self) -> impl ExactSizeIterator<Item = &WaitingUtterance> {
        self.line.iter()
    }

    /// Whether nothing is waiting or being spoken.
    pub fn is_quiet(&self) -> bool {
        self.line.len() == 0 && (self.speaking.is_none() || !self.announcer.is_speaking())
    }

    /// The announcer.
    pub fn announcer(&self) -> &A {
        &self.announcer
    }

    /// The announcer, to change.
    pub fn announcer_mut(&mut self) -> &mut A {
        &mut self.announcer
    }

    /// Whether to keep every event for [`take_records`](Self::take_records). Default: false.
    pub fn set_recording(&mut self, recording: bool) {
        self.records = recording.then(|| self.records.take().unwrap_or_default());
    }

    /// The events since the last call, in order.
    pub fn take_records(&mut self) -> Vec<LogRecord> {
        self.records
            .as_mut()
            .map(std::mem::take)
            .unwrap_or_default()
    }

    /// A clock that runs backwards is taken to stand still.
    pub(super) fn set_time(&mut self, now: Duration) {
        self.now = self.now.max(now);
    }

    pub(super) fn line(&self) -> &Line {
        &self.line
    }

    pub(super) fn wording(&self) -> &Wording {
        &self.wording
    }

    /// Adds an entry that the records will call `number`.
    pub(super) fn add_numbered(&mut self, utterance: Utterance, end: End, number: u64) {
        self.added += 1;
        self.notice_end();
        let earlier = self.line.remove(utterance.id());
        let entry = WaitingUtterance {
            words: self.words(number, &utterance, false),
            utterance,
            since: earlier.as_ref().map_or(self.now, |earlier| earlier.since),
            added_at: self.now,
        };
        if let Some(earlier) = earlier {
            self.record(LogEvent::Replaced, earlier.words, Some(LogReason::Replaced));
        }
        self.record(LogEvent::Queued, entry.words.clone(), None);
        if !self.enabled {
            return self.drop_entry(entry, LogReason::Disabled);
        }
        if end == End::Back {
            self.drop_outranked(&entry.utterance);
        }
        self.line.push(entry, end);
        if self.line.len() > self.capacity
            && let Some(least) = self.line.pop_lowest_if(|_| true)
        {
            self.drop_entry(least, LogReason::Overflow);
        }
        if end == End::Back && self.wording.queue == QueueKind::Voice {
            self.interrupt_if_outranked();
        }
    }

    /// Stops current speech.
    pub(super) fn interrupt(&mut self, reason: LogReason) {
        self.notice_end();
        if let Some(words) = self.speaking.take() {
            self.announcer.stop(&words);
            self.record(LogEvent::Interrupted, words, Some(reason));
        }
    }

    /// Ends current speech with the fate that the announcer reports.
    pub(super) fn conclude(&mut self, fate: LogEvent, reason: Option<LogReason>) {
        if let Some(words) = self.speaking.take() {
            self.record(fate, words, reason);
        }
    }

    fn notice_end(&mut self) {
        if self.speaking.is_some() && !self.announcer.is_speaking() {
            self.conclude(LogEvent::Ended, None);
        }
    }

    fn drop_outranked(&mut self, by: &Utterance) {
        let wins_ties = self.wording.queue == QueueKind::Voice && by.cancels_others;
        let outranked = |other| other < by.priority() || (wins_ties && other == by.priority());
        while let Some(entry) = self.line.pop_lowest_if(outranked) {
            self.drop_entry(entry, LogReason::Outranked { by: by.id().into() });
        }
    }

    fn interrupt_if_outranked(&mut self) {
        let (Some(first), Some(speaking)) = (self.line.iter().next(), &self.speaking) else {
            return;
        };
        let first = &first.utterance;
        let (wins_ties, reason) = if first.id() == speaking.id() {
            (first.cancels_self, LogReason::Replaced)
        } else {
            let by = first.id().into();
            (first.cancels_others, LogReason::Outranked { by })
        };
        let rank = first.priority().cmp(&speaking.priority());
        if rank.is_gt() || (rank.is_eq() && wins_ties) {
            self.interrupt(reason);
        }
    }

    fn release(&mut self, entry: WaitingUtterance) {
        if self.muted {
            return self.drop_entry(entry, LogReason::Muted);
        }
        if !entry.utterance.is_allowed() {
            return self.drop_entry(entry, LogReason::PredicateFalse);
        }
        let words = match entry.utterance.content {
            Content::Text(_) | Content::Markup(_) | Content::Again(_) => entry.words,
            _ => self.words(entry.words.number(), &entry.utterance, true),
        };
        if let Some(reason) = why_unspeakable(&words) {
            return self.record(LogEvent::Dropped, words, Some(reason));
        }
        self.advance_alternatives(&entry.utterance);
        self.announcer.say(&words);
        self.speaking = Some(words.clone());
        self.record(LogEvent::Started, words, None);
        self.notice_end();
    }

    fn words(&self, number: u64, utterance: &Utterance, compute: bool) -> Arc<Announcement> {
        let place = self.next_alternative(utterance.id());
        let words = Announcement::new(number, utterance, &self.wording, place, compute);
        Arc::new(words)
    }

    fn advance_alternatives(&mut self, utterance: &Utterance) {
        if let Content::Alternatives(texts) = &utterance.content {
            let next = match self.next_alternative(utterance.id()).saturating_add(1) {
                next if next < texts.len() => next,
                _ if utterance.looping => 0,
                _ => texts.len().saturating_sub(1),
            };
            self.set_next_alternative(utterance.id(), next);
        }
    }

    fn drop_all(&mut self, reason: &LogReason) {
        while let Some(entry) = self.line.pop_front() {
            self.drop_entry(entry, reason.clone());
        }
    }

    fn drop_entry(&mut self, entry: WaitingUtterance, reason: LogReason) {
        self.record(LogEvent::Dropped, entry.words, Some(reason));
    }

    fn record(&mut self, event: LogEvent, words: Arc<Announcement>, reason: Option<LogReason>) {
        if let Some(records) = &mut self.records {
            let mut record = LogRecord::new(self.now, event, words);
            record.reason = reason;
            records.push(record);
        }
    }
}

fn why_unspeakable(words: &Announcement) -> Option<LogReason> {
    let text = words.text();
    let limit = SpeechRequest::MAX_CHARS;
    if text.trim().is_empty() {
        Some(LogReason::Empty)
    } else if words.is_switched_off {
        Some(LogReason::SwitchedOff)
    } else {
        (text.len() > limit && text.chars().count() > limit).then_some(LogReason::TooLong)
    }
}

//! Both queues, the engine and the log, behind one handle.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::line::End;
use super::screen_reader::{self, Outbox};
use super::utterance::Content;
use super::voice::{Progress, VoiceAnnouncer};
use super::{
    Announcement, EngineKind, LogEvent, LogReason, LogRecord, QueueKind, ResponseSwitches, Speaker,
    SpeechLog, Utterance, UtteranceQueue, WaitingUtterance,
};
use crate::language::Locale;

/// Bounds the memory of a host that records and never asks what was handed over.
const MAX_HANDED: usize = 1_000;

/// Who speaks to the user.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SpeechOutput {
    /// The app's voice and the screen reader.
    #[default]
    Both,
    /// Only the app's voice. A screen reader still reads the focused node.
    Voice,
    /// Only the screen reader.
    ScreenReader,
}

/// What is kept for whoever is recording.
#[derive(Default)]
struct Recording {
    events: Vec<LogRecord>,
    handed: VecDeque<LogRecord>,
}

/// An app's speech: a queue for its voice, a queue for the screen reader, and their log.
///
/// [`tick`](Self::tick) it at the start of each frame, and again when
/// [`next_tick`](Self::next_tick) says so or the waker is called. Nothing here blocks.
///
/// ```
/// use aloud::{LogEvent, QueueKind, Speech, Utterance};
/// use std::time::Duration;
///
/// let mut speech = Speech::captions();
/// speech.add(QueueKind::Voice, Utterance::new("greeting", "Hello"));
/// let mut now = Duration::ZERO;
/// while let Some(wait) = speech.next_tick() {
///     now += wait;
///     speech.tick(now);
/// }
/// let entry = speech.log().iter().next().unwrap();
/// assert_eq!((entry.text(), entry.latest().event()), ("Hello", LogEvent::Ended));
/// ```
pub struct Speech {
    voice: UtteranceQueue<VoiceAnnouncer>,
    reader: UtteranceQueue<Outbox>,
    log: SpeechLog,
    /// The words that the voice queue last handed to the engine.
    voiced: Option<Arc<Announcement>>,
    recording: Option<Recording>,
    suppressed: bool,
    now: Duration,
}

impl Speech {
    /// Speech through `engine`, which starts in the background.
    pub fn new(engine: EngineKind) -> Self {
        let announcer = VoiceAnnouncer::new(Speaker::new(engine));
        let mut voice = UtteranceQueue::new(QueueKind::Voice, announcer);
        let mut reader = UtteranceQueue::new(QueueKind::ScreenReader, Outbox::default());
        voice.set_recording(true);
        reader.set_recording(true);
        Self {
            voice,
            reader,
            log: SpeechLog::new(),
            voiced: None,
            recording: None,
            suppressed: false,
            now: Duration::ZERO,
        }
    }

    /// Silent speech that lasts as long as its text suggests. It has no thread and follows only
    /// the time passed to [`tick`](Self::tick), so tests get the same result every time.
    pub fn captions() -> Self {
        Self::new(EngineKind::Captions)
    }

    /// Adds `utterance` to the back of each queue that the user's [output](Self::output) takes in.
    /// A response with no context goes only to the voice.
    pub fn say(&mut self, utterance: Utterance) {
        // Even with nothing to say, it has to displace its own stale context.
        let is_read = !utterance.is_voice_only() || self.reader.line().contains(utterance.id());
        if self.voice.is_enabled() {
            self.add(QueueKind::Voice, utterance.clone());
        }
        if self.reader.is_enabled() && is_read {
            self.add(QueueKind::ScreenReader, utterance);
        }
    }

    /// Adds `utterance` to the back of one queue: see [`UtteranceQueue::add`].
    pub fn add(&mut self, queue: QueueKind, utterance: Utterance) {
        self.add_at(queue, utterance, End::Back);
    }

    /// Adds `utterance` to the front of one queue: see [`UtteranceQueue::add_to_front`].
    pub fn add_to_front(&mut self, queue: QueueKind, utterance: Utterance) {
        self.add_at(queue, utterance, End::Front);
    }

    /// Says the log entry with this number again, at once and in the same words. It goes to the
    /// voice unless only the screen reader is on. Does nothing if the log no longer has it.
    pub fn hear_again(&mut self, entry: u64) {
        let Some(words) = self.log.get(entry).map(|entry| entry.words().clone()) else {
            return;
        };
        let mut utterance = Utterance::of("aloud.again".into(), Content::Again(words.clone()))
            .with_stable_delay(Duration::ZERO);
        let id = utterance.delivery.id;
        utterance.delivery = words.delivery.clone();
        utterance.delivery.id = id;
        if self.voice.is_enabled() {
            self.voice.interrupt(LogReason::Cancelled);
            self.add_to_front(QueueKind::Voice, utterance);
        } else {
            self.add_to_front(QueueKind::ScreenReader, utterance);
        }
    }

    /// Removes the utterance with this id from both queues, and stops it if it is being spoken.
    pub fn cancel(&mut self, id: &str) {
        self.voice.cancel(id);
        self.reader.cancel(id);
        self.collect();
    }

    /// Removes it from one queue only.
    pub fn cancel_in(&mut self, queue: QueueKind, id: &str) {
        match queue {
            QueueKind::Voice => self.voice.cancel(id),
            QueueKind::ScreenReader => self.reader.cancel(id),
        }
        self.collect();
    }

    /// Empties both queues. Current speech goes on.
    pub fn clear(&mut self) {
        self.voice.clear();
        self.reader.clear();
        self.collect();
    }

    /// Empties both queues and stops the voice. A paused voice stays paused.
    pub fn cancel_all(&mut self) {
        self.voice.cancel_all();
        self.reader.cancel_all();
        self.collect();
    }

    /// Advances to `now`, a time since any fixed start: hears from the engine, and lets each queue
    /// release an utterance.
    pub fn tick(&mut self, now: Duration) {
        self.now = self.now.max(now);
        self.voice.set_time(self.now);
        self.voice.announcer_mut().now = self.now;
        self.follow_engine();
        self.voice.tick(self.now);
        self.reader.tick(self.now);
        let before = self.voiced.as_ref().map(|words| words.number());
        self.collect();
        if before != self.voiced.as_ref().map(|words| words.number()) {
            self.follow_engine();
        }
    }

    /// How long after the last tick the next is due. With `None`, sleep until something is said
    /// or the waker is called.
    pub fn next_tick(&self) -> Option<Duration> {
        let engine = self.speaker().next_poll(self.now);
        let waits = [self.voice.next_tick(), self.reader.next_tick(), engine];
        waits.into_iter().flatten().min()
    }

    /// Sets what the engine's thread calls when it has news, such as a request to repaint.
    pub fn set_waker(&mut self, waker: impl Fn() + Send + Sync + 'static) {
        self.speaker_mut().set_waker(Arc::new(waker));
    }

    /// Whether nothing is waiting or being spoken.
    pub fn is_quiet(&self) -> bool {
        self.voice.is_quiet() && self.reader.is_quiet()
    }

    /// The time of the last tick.
    pub fn now(&self) -> Duration {
        self.now
    }

    /// What is waiting in `queue`, from front to back.
    pub fn waiting(&self, queue: QueueKind) -> impl ExactSizeIterator<Item = &WaitingUtterance> {
        match queue {
            QueueKind::Voice => self.voice.line(),
            QueueKind::ScreenReader => self.reader.line(),
        }
        .iter()
    }

    /// Sets the punctuation of responses, and the language of text that has none.
    pub fn set_locale(&mut self, locale: &Locale) {
        self.voice.set_locale(locale);
        self.reader.set_locale(locale);
    }

    /// Mutes the voice, which stops at once. The screen reader is not ours to mute.
    pub fn set_muted(&mut self, muted: bool) {
        self.voice.set_muted(muted);
        if muted {
            self.voice.interrupt(LogReason::Muted);
            self.collect();
        }
    }

    /// Whether the voice is muted.
    pub fn is_muted(&self) -> bool {
        self.voice.is_muted()
    }

    /// Chooses voice, screen reader or both. A queue that is left out is cancelled.
    pub fn set_output(&mut self, output: SpeechOutput) {
        self.voice.set_enabled(output != SpeechOutput::ScreenReader);
        self.reader.set_enabled(output != SpeechOutput::Voice);
        self.collect();
    }

    /// Who speaks. Default: both.
    pub fn output(&self) -> SpeechOutput {
        match (self.voice.is_enabled(), self.reader.is_enabled()) {
            (true, true) => SpeechOutput::Both,
            (true, false) => SpeechOutput::Voice,
            (false, _) => SpeechOutput::ScreenReader,
        }
    }

    /// Sets which parts of responses are spoken.
    pub fn set_switches(&mut self, switches: ResponseSwitches) {
        self.voice.set_switches(switches.clone());
        self.reader.set_switches(switches);
    }

    /// Which parts of responses are spoken.
    pub fn switches(&self) -> &ResponseSwitches {
        self.voice.switches()
    }

    /// Holds the voice where it is. Utterances go on arriving, replacing and outranking.
    pub fn pause(&mut self) {
        self.speaker_mut().pause();
    }

    /// Lets a paused voice go on.
    pub fn resume(&mut self) {
        self.speaker_mut().resume();
    }

    /// The index of the alternative that the utterance with this id says next in `queue`.
    pub fn next_alternative(&self, queue: QueueKind, id: &str) -> usize {
        match queue {
            QueueKind::Voice => self.voice.next_alternative(id),
            QueueKind::ScreenReader => self.reader.next_alternative(id),
        }
    }

    /// Chooses the alternative that it says next; 0 starts again.
    pub fn set_next_alternative(&mut self, queue: QueueKind, id: &str, index: usize) {
        match queue {
            QueueKind::Voice => self.voice.set_next_alternative(id, index),
            QueueKind::ScreenReader => self.reader.set_next_alternative(id, index),
        }
    }

    /// The engine's state, voices and settings.
    pub fn speaker(&self) -> &Speaker {
        &self.voice.announcer().speaker
    }

    /// The engine, to change its settings.
    pub fn speaker_mut(&mut self) -> &mut Speaker {
        &mut self.voice.announcer_mut().speaker
    }

    /// What was said, what was not, and why.
    pub fn log(&self) -> &SpeechLog {
        &self.log
    }

    /// The log, to clear it or set its size.
    pub fn log_mut(&mut self) -> &mut SpeechLog {
        &mut self.log
    }

    /// Whether to keep every event for [`take_records`](Self::take_records). Default: false.
    pub fn set_recording(&mut self, recording: bool) {
        self.recording = recording.then(|| self.recording.take().unwrap_or_default());
    }

    /// The events of both queues since the last call, in order.
    pub fn take_records(&mut self) -> Vec<LogRecord> {
        let events = self.recording.as_mut().map(|kept| &mut kept.events);
        events.map(std::mem::take).unwrap_or_default()
    }

    /// What was handed to an announcer since the last call, while recording. Only the latest
    /// `MAX_HANDED` are kept.
    #[cfg(feature = "testing")]
    pub(crate) fn take_handed(&mut self) -> Vec<LogRecord> {
        let handed = self.recording.as_mut().map(|kept| &mut kept.handed);
        handed.map(std::mem::take).unwrap_or_default().into()
    }

    /// While set, additions are ignored and not logged, so that restoring a state is silent.
    #[cfg(feature = "testing")]
    pub(crate) fn set_suppressed(&mut self, suppressed: bool) {
        self.suppressed = suppressed;
    }

    /// The next announcement for the live regions.
    pub(crate) fn take_announcement(&mut self) -> Option<Announcement> {
        self.reader.announcer_mut().take()
    }

    fn add_at(&mut self, queue: QueueKind, utterance: Utterance, end: End) {
        if self.suppressed {
            return;
        }
        let number = self.log.numbers().end;
        match queue {
            QueueKind::Voice => self.voice.add_numbered(utterance, end, number),
            QueueKind::ScreenReader => self.reader.add_numbered(utterance, end, number),
        }
        self.collect();
    }

    fn follow_engine(&mut self) {
        let now = self.now;
        for notice in self.speaker_mut().poll(now) {
            match self.voice.announcer_mut().follow(notice) {
                None => {}
                Some(Progress::Started) => {
                    if let Some(words) = self.voiced.clone() {
                        self.publish(LogRecord::new(now, LogEvent::Started, words));
                    }
                }
                Some(Progress::Word(word)) => {
                    if let Some(words) = &self.voiced {
                        self.log.set_word(words.number(), word);
                    }
                }
                Some(Progress::Over(fate, reason)) => {
                    self.voice.conclude(fate, reason);
                    self.collect();
                }
                Some(Progress::News { engine, reason }) => self.publish_notice(&engine, reason),
            }
        }
    }

    /// Moves the queues' records to the log.
    fn collect(&mut self) {
        for record in self.voice.take_records() {
            if record.event == LogEvent::Started {
                // It has only been handed over: the engine says when it starts.
                self.voiced = Some(record.words.clone());
                self.keep_handed(&record);
            } else {
                self.publish(record);
            }
        }
        for mut record in self.reader.take_records() {
            if matches!(record.event, LogEvent::Started | LogEvent::Ended) {
                record.engine = Some(screen_reader::ENGINE.into());
            }
            if record.event == LogEvent::Started {
                self.keep_handed(&record);
            }
            self.publish(record);
        }
    }

    fn keep_handed(&mut self, record: &LogRecord) {
        if let Some(recording) = &mut self.recording {
            if recording.handed.len() == MAX_HANDED {
                recording.handed.pop_front();
            }
            recording.handed.push_back(record.clone());
        }
    }

    fn publish_notice(&mut self, engine: &str, reason: LogReason) {
        let nothing = Utterance::new("aloud.engine", "");
        let number = self.log.numbers().end;
        let words = Announcement::new(number, &nothing, self.voice.wording(), 0, false);
        let mut record = LogRecord::new(self.now, LogEvent::Notice, Arc::new(words));
        record.engine = Some(engine.into());
        record.reason = Some(reason);
        self.publish(record);
    }

    fn publish(&mut self, mut record: LogRecord) {
        if self.voiced.as_ref().map(|words| words.number()) == Some(record.entry()) {
            let voice = self.voice.announcer();
            record.engine.clone_from(&voice.engine);
            record.stand_in_voice.clone_from(&voice.stand_in_voice);
        }
        if let Some(recording) = &mut self.recording {
            recording.events.push(record.clone());
        }
        self.log.apply(record);
    }
}

impl fmt::Debug for Speech {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Speech")
            .field("engine", &self.speaker().engine_name())
            .field("output", &self.output())
            .field("muted", &self.is_muted())
            .finish_non_exhaustive()
    }
}

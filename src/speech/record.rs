//! One thing that happened to one utterance.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use serde::ser::SerializeMap as _;
use serde::{Serialize, Serializer};

use super::{Announcement, QueueKind};

/// A step in an utterance's life. After `Queued` comes exactly one [fate](Self::is_fate).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LogEvent {
    /// It joined a queue.
    Queued,
    /// The engine began to speak it, or it was given to the screen reader.
    Started,
    /// It was spoken to its end, or the screen reader has it.
    Ended,
    /// It was stopped after it left the queue.
    Interrupted,
    /// A newer utterance with the same id took its place in the queue.
    Replaced,
    /// It left the queue unspoken.
    Dropped,
    /// The engine could not speak it.
    Failed,
    /// News of the engine itself, which belongs to no utterance.
    Notice,
}

impl LogEvent {
    /// Whether this is the last event of an utterance.
    pub fn is_fate(self) -> bool {
        !matches!(self, Self::Queued | Self::Started | Self::Notice)
    }
}

/// Why an utterance was not spoken, or not to its end. It displays as its name in a transcript.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LogReason {
    /// The same utterance was added again.
    Replaced,
    /// Another utterance outranked it.
    #[non_exhaustive]
    Outranked {
        /// That utterance's id.
        by: String,
    },
    /// The queue was muted.
    Muted,
    /// Its predicate returned false.
    PredicateFalse,
    /// It had no words.
    Empty,
    /// The user has switched off every part that it had.
    SwitchedOff,
    /// It had more than 32,767 characters.
    TooLong,
    /// It was cancelled.
    Cancelled,
    /// The engine stopped it, as it does when a screen reader speaks.
    Yielded,
    /// The queue was cleared.
    Cleared,
    /// The queue was full.
    Overflow,
    /// The queue was disabled.
    Disabled,
    /// The engine failed, or cannot be reached.
    #[non_exhaustive]
    Engine {
        /// What the engine reported.
        message: String,
    },
    /// The engine is back.
    Restored,
}

impl fmt::Display for LogReason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Replaced => "replaced",
            Self::Outranked { .. } => "outranked",
            Self::Muted => "muted",
            Self::PredicateFalse => "predicate-false",
            Self::Empty => "empty",
            Self::SwitchedOff => "switched-off",
            Self::TooLong => "too-long",
            Self::Cancelled => "cancelled",
            Self::Yielded => "yielded",
            Self::Cleared => "cleared",
            Self::Overflow => "overflow",
            Self::Disabled => "disabled",
            Self::Engine { message } => message,
            Self::Restored => "restored",
        })
    }
}

/// One event. Serialized, it is a line of a `--transcript` file.
#[derive(Clone, Debug)]
pub struct LogRecord {
    pub(super) at: Duration,
    pub(super) event: LogEvent,
    pub(super) words: Arc<Announcement>,
    pub(super) reason: Option<LogReason>,
    pub(super) engine: Option<Arc<str>>,
    /// The voice that stood in because the wanted one is missing.
    pub(super) stand_in_voice: Option<Arc<str>>,
}

impl LogRecord {
    pub(super) fn new(at: Duration, event: LogEvent, words: Arc<Announcement>) -> Self {
        Self {
            at,
            event,
            words,
            reason: None,
            engine: None,
            stand_in_voice: None,
        }
    }

    /// When it happened, in milliseconds on the queue's clock.
    pub fn at_ms(&self) -> u64 {
        u64::try_from(self.at.as_millis()).unwrap_or(u64::MAX)
    }

    /// The number that all records of one queue entry share.
    pub fn entry(&self) -> u64 {
        self.words.number()
    }

    /// The queue.
    pub fn queue(&self) -> QueueKind {
        self.words.queue()
    }

    /// The words, as written.
    pub fn text(&self) -> &str {
        self.words.text()
    }

    /// What happened.
    pub fn event(&self) -> LogEvent {
        self.event
    }

    /// Why, where that applies.
    pub fn reason(&self) -> Option<&LogReason> {
        self.reason.as_ref()
    }

    /// The engine that reported it; `accesskit` for a screen reader's queue.
    pub fn engine(&self) -> Option<&str> {
        self.engine.as_deref()
    }

    /// The language of the voice that spoke, or `default`, if it was not the one wanted.
    pub fn stand_in_voice(&self) -> Option<&str> {
        self.stand_in_voice.as_deref()
    }

    /// The words with their source, language and messages.
    pub fn announcement(&self) -> &Announcement {
        &self.words
    }
}

/// Where a phrase was written.
#[derive(Serialize)]
struct Message<'a> {
    id: &'a str,
    file: &'a str,
    line: usize,
}

impl Serialize for LogRecord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("at_ms", &self.at_ms())?;
        map.serialize_entry("queue", &self.queue())?;
        map.serialize_entry("text", self.text())?;
        map.serialize_entry("event", &self.event)?;
        if let Some(reason) = &self.reason {
            map.serialize_entry("reason", &reason.to_string())?;
        }
        if let Some(LogReason::Outranked { by }) = &self.reason {
            map.serialize_entry("by", by)?;
        }
        if let Some(engine) = self.engine() {
            map.serialize_entry("engine", engine)?;
        }
        map.serialize_entry("entry", &self.entry())?;
        if self.event != LogEvent::Notice {
            serialize_words(&mut map, &self.words)?;
        }
        if let Some(voice) = self.stand_in_voice() {
            map.serialize_entry("stand_in_voice", voice)?;
        }
        map.end()
    }
}

fn serialize_words<M: serde::ser::SerializeMap>(
    map: &mut M,
    words: &Announcement,
) -> Result<(), M::Error> {
    map.serialize_entry("utterance", words.id())?;
    if let Some(source) = words.source() {
        map.serialize_entry("source", source)?;
    }
    map.serialize_entry("language", words.language())?;
    let spoken = words.spoken();
    if words.queue() == QueueKind::Voice && spoken != words.text() {
        map.serialize_entry("spoken", &spoken)?;
    }
    let parts: Vec<_> = words.parts().collect();
    if !parts.is_empty() {
        map.serialize_entry("parts", &parts)?;
    }
    if words.is_fallback() {
        map.serialize_entry("fallback", &true)?;
    }
    let origins = words.phrases().filter_map(|phrase| phrase.origin());
    let messages: Vec<_> = origins
        .map(|origin| Message {
            id: origin.message_id(),
            file: origin.file(),
            line: origin.line(),
        })
        .collect();
    if !messages.is_empty() {
        map.serialize_entry("messages", &messages)?;
    }
    Ok(())
}

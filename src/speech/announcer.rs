//! What a queue speaks through.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Announcement;

/// Who listens to a queue. The two differ in what outranks what, and in the parts they take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum QueueKind {
    /// The app's own voice. New speech interrupts old, also at equal priority.
    Voice,
    /// The user's screen reader. Adding to this queue never interrupts.
    ScreenReader,
}

impl fmt::Display for QueueKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Voice => "voice",
            Self::ScreenReader => "screen-reader",
        })
    }
}

/// Says what an [`UtteranceQueue`](super::UtteranceQueue) releases. No method may block.
pub trait Announcer {
    /// Starts saying `announcement`. The queue calls this only once the last one is over.
    fn say(&mut self, announcement: &Announcement);

    /// Stops `announcement`, the one being said. The queue takes it as over at once.
    fn stop(&mut self, announcement: &Announcement) {
        let _ = announcement;
    }

    /// Whether the last announcement is still being said. By default it is over at once.
    fn is_speaking(&self) -> bool {
        false
    }
}

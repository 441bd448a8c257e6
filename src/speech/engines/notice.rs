//! What a [`Speaker`](super::Speaker) is doing, and what it reports.

use std::ops::Range;

/// What a [`Speaker`](super::Speaker) is doing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EngineState {
    /// There is nothing to say.
    #[default]
    Idle,
    /// A request has been taken, and its sound has not begun.
    Processing,
    /// A request is being heard.
    Playing,
    /// Nothing is heard until [`Speaker::resume`](super::Speaker::resume).
    Paused,
}

/// What moves a speaker from one state to another.
#[derive(Clone, Copy, Debug)]
pub(super) enum Transition {
    Take,
    Sound,
    Finish,
    Pause,
    Resume,
}

impl EngineState {
    /// The state that `transition` leads to, or `None` where it does not apply.
    pub(super) fn after(self, transition: Transition) -> Option<Self> {
        match (self, transition) {
            (Self::Idle, Transition::Take) => Some(Self::Processing),
            (Self::Processing, Transition::Sound) => Some(Self::Playing),
            (Self::Processing | Self::Playing, Transition::Finish) => Some(Self::Idle),
            (Self::Idle | Self::Processing | Self::Playing, Transition::Pause) => {
                Some(Self::Paused)
            }
            (Self::Paused, Transition::Resume) => Some(Self::Idle),
            _ => None,
        }
    }
}

/// News from [`Speaker::poll`](super::Speaker::poll).
///
/// Every request ends in exactly one of `Ended`, `Interrupted` and `Failed`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum EngineNotice {
    /// The engine began to say a request.
    #[non_exhaustive]
    Started {
        /// The request.
        id: u64,
        /// The engine's name.
        engine: String,
    },
    /// The engine reached a word, or a sentence if it cannot tell words.
    #[non_exhaustive]
    Word {
        /// The request.
        id: u64,
        /// The bytes of the request's text that are being said.
        range: Range<usize>,
    },
    /// The engine said a request to its end.
    #[non_exhaustive]
    Ended {
        /// The request.
        id: u64,
        /// The engine's name.
        engine: String,
    },
    /// A request was cancelled or replaced, or gave way to a screen reader.
    #[non_exhaustive]
    Interrupted {
        /// The request.
        id: u64,
    },
    /// A request was refused, or the engine failed while saying it.
    #[non_exhaustive]
    Failed {
        /// The request.
        id: u64,
        /// A diagnostic, in English.
        reason: String,
    },
    /// A request is said by another voice than the one it called for.
    #[non_exhaustive]
    VoiceMismatch {
        /// The request.
        id: u64,
        /// The voice or language that was wanted.
        wanted: String,
        /// The language of the voice that speaks, or `default`.
        used: String,
    },
    /// The engine is missing, hung or dead, and captions take over. Sent once for each outage.
    #[non_exhaustive]
    Unavailable {
        /// The engine's name.
        engine: String,
        /// A diagnostic, in English.
        reason: String,
    },
    /// The engine is back after an outage.
    #[non_exhaustive]
    Restored {
        /// The engine's name.
        engine: String,
    },
}

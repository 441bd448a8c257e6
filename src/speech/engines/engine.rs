//! The contract between a [`Speaker`](super::Speaker) and whatever makes the sound.

use std::{fmt, ops::Range, sync::Arc};

use super::{
    Markup, Voice,
    text::words,
    worker::{Mailbox, Report, Step},
};
use crate::Error;

/// A source of speech. Add one with [`Speaker::set_custom_engine`](super::Speaker::set_custom_engine).
///
/// An engine is made, called and dropped on a thread of its own, so it need not be `Send`, and a
/// slow call never holds up a frame. It says one short [`Passage`] at a time; the speaker does the
/// queueing, splitting, pausing and choice of voice.
///
/// An error from any method, or a call that takes over five seconds, means that the engine is
/// lost: captions take over, and the speaker makes a new one as soon as it can.
pub trait Engine {
    /// Starts to say `passage`, and returns without waiting for the end. Report what follows
    /// through `progress`, from any thread.
    fn speak(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), Error>;

    /// Stops this engine's own speech, and nobody else's.
    fn stop(&mut self) -> Result<(), Error>;

    /// What the engine can do. Asked once, when it is made.
    fn features(&self) -> EngineFeatures {
        EngineFeatures::default()
    }

    /// Lists the voices. It is called on a second engine, made for the purpose on another thread.
    fn voices(&mut self) -> Result<Vec<Voice>, Error> {
        Ok(Vec::new())
    }

    /// Checks that the engine still works. Called four times a second while a passage is under
    /// way, and once a second otherwise.
    fn check(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

/// What an [`Engine`] can do. By default, nothing but speak and stop.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct EngineFeatures {
    /// It reports each word. Without this, highlighting and pausing go by sentence.
    pub word_boundaries: bool,
    /// It follows [`Passage::ssml`]. Without this, markup is stripped.
    pub markup: bool,
    /// It finds a voice for [`Passage::language`] itself, so it is given no voice until the
    /// listener chooses one.
    pub voice_by_language: bool,
    /// It follows [`Passage::volume`].
    pub volume: bool,
    /// It follows [`Passage::rate`].
    pub rate: bool,
    /// It follows [`Passage::pitch`].
    pub pitch: bool,
}

/// A sentence, or part of a long one, as an [`Engine`] gets it: one line, free of control characters.
#[derive(Clone, Debug)]
pub struct Passage {
    pub(super) content: Markup,
    pub(super) language: Option<String>,
    pub(super) voice: Option<Voice>,
    pub(super) volume: f32,
    pub(super) rate: f32,
    pub(super) pitch: f32,
}

impl Passage {
    /// The plain text. An engine that wraps it in markup of its own must escape it.
    pub fn text(&self) -> &str {
        self.content.plain_text()
    }

    /// The text as an SSML document, escaped. Before each word is a `<mark>` whose name is the
    /// offset to pass to [`SpeechProgress::word`].
    pub fn ssml(&self) -> String {
        let starts: Vec<usize> = self.words().map(|word| word.start).collect();
        self.content.to_ssml(&starts)
    }

    /// The language to speak, as a BCP 47 tag; `None` for the engine's default.
    pub fn language(&self) -> Option<&str> {
        self.language.as_deref()
    }

    /// The voice to use, one of [`Engine::voices`]; `None` leaves the choice to the engine.
    pub fn voice(&self) -> Option<&Voice> {
        self.voice.as_ref()
    }

    /// Loudness, from 0 to 1.
    pub fn volume(&self) -> f32 {
        self.volume
    }

    /// Speed as a multiple of the voice's own, from 0.1 to 10.
    pub fn rate(&self) -> f32 {
        self.rate
    }

    /// Pitch, from 0 to 2, where 1 is the voice's own.
    pub fn pitch(&self) -> f32 {
        self.pitch
    }

    pub(super) fn words(&self) -> impl Iterator<Item = Range<usize>> {
        words(self.text())
    }
}

/// How an [`Engine`] reports on one passage. Reports that come late or twice are ignored.
#[derive(Clone)]
pub struct SpeechProgress {
    pub(super) mailbox: Arc<Mailbox>,
    pub(super) ticket: u64,
}

impl SpeechProgress {
    /// The sound has begun.
    pub fn started(&self) {
        self.send(Step::Started);
    }

    /// The voice has reached the word at this byte of [`Passage::text`].
    pub fn word(&self, offset: usize) {
        self.send(Step::Word(offset));
    }

    /// The passage was said to its end.
    pub fn ended(&self) {
        self.send(Step::Ended);
    }

    /// Something else stopped the passage, such as a screen reader that needed the voice.
    pub fn interrupted(&self) {
        self.send(Step::Interrupted);
    }

    /// This passage cannot be said, though the engine still works.
    pub fn failed(&self, reason: &str) {
        self.send(Step::Failed(reason.to_owned()));
    }

    fn send(&self, step: Step) {
        self.mailbox.post(Report::Progress {
            ticket: self.ticket,
            step,
        });
    }
}

impl fmt::Debug for SpeechProgress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpeechProgress").finish_non_exhaustive()
    }
}

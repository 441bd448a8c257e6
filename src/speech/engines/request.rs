//! One thing to say.

use super::{Markup, VoiceSettings, settings::within};

/// Text for a [`Speaker`](super::Speaker), with the way to say it.
///
/// A request owns a copy of its text, so nothing can change it once it is handed over.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct SpeechRequest {
    pub(super) id: u64,
    pub(super) content: Markup,
    pub(super) language: Option<String>,
    pub(super) volume: Option<f32>,
    pub(super) rate: Option<f32>,
    pub(super) pitch: Option<f32>,
}

impl SpeechRequest {
    /// The longest text that is spoken, in characters. A longer one fails.
    pub const MAX_CHARS: usize = 32_767;

    /// Plain text, in which no character has a special meaning. Notices about it carry `id`.
    pub fn new(id: u64, text: &str) -> Self {
        Self::with_content(id, Markup::new().text(text))
    }

    /// Marked-up text. An engine without markup gets its plain text.
    pub fn markup(id: u64, markup: &Markup) -> Self {
        Self::with_content(id, markup.clone())
    }

    fn with_content(id: u64, content: Markup) -> Self {
        Self {
            id,
            content,
            language: None,
            volume: None,
            rate: None,
            pitch: None,
        }
    }

    /// Sets the text's language, as a BCP 47 tag. Without one the engine's default voice speaks.
    pub fn with_language(mut self, tag: impl AsRef<str>) -> Self {
        self.language = super::voices::clean_tag(tag.as_ref());
        self
    }

    /// Overrides [`VoiceSettings::volume`].
    pub fn with_volume(mut self, volume: f32) -> Self {
        self.volume = Some(within(volume, VoiceSettings::VOLUME));
        self
    }

    /// Overrides [`VoiceSettings::rate`].
    pub fn with_rate(mut self, rate: f32) -> Self {
        self.rate = Some(within(rate, VoiceSettings::RATE));
        self
    }

    /// Overrides [`VoiceSettings::pitch`].
    pub fn with_pitch(mut self, pitch: f32) -> Self {
        self.pitch = Some(within(pitch, VoiceSettings::PITCH));
        self
    }

    /// The id that notices about this request carry.
    pub fn id(&self) -> u64 {
        self.id
    }

    /// The text, without markup.
    pub fn text(&self) -> &str {
        self.content.plain_text()
    }

    pub(super) fn is_too_long(&self) -> bool {
        self.text().len() > Self::MAX_CHARS && self.text().chars().nth(Self::MAX_CHARS).is_some()
    }
}

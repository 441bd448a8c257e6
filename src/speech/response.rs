//! Responses: name, object, context and hint.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::QueueKind;
use crate::language::{Locale, Phrase};

/// One of the four parts of a [`SpokenResponse`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ResponsePart {
    /// What the thing is called: "Frequency".
    Name,
    /// Its own state: "3 hertz".
    Object,
    /// What else changed: "Waves closer together".
    Context,
    /// What to do with it.
    Hint,
}

impl ResponsePart {
    /// The parts, in the order that they are spoken.
    pub const ALL: &[Self] = &[Self::Name, Self::Object, Self::Context, Self::Hint];
}

/// Which parts of responses the user wants to hear. All are on by default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ResponseSwitches {
    /// Speak names.
    pub name: bool,
    /// Speak an object's own state.
    pub object: bool,
    /// Speak what else changed.
    pub context: bool,
    /// Speak hints.
    pub hint: bool,
}

impl Default for ResponseSwitches {
    fn default() -> Self {
        Self {
            name: true,
            object: true,
            context: true,
            hint: true,
        }
    }
}

impl ResponseSwitches {
    /// Whether `part` is spoken.
    pub fn is_on(&self, part: ResponsePart) -> bool {
        match part {
            ResponsePart::Name => self.name,
            ResponsePart::Object => self.object,
            ResponsePart::Context => self.context,
            ResponsePart::Hint => self.hint,
        }
    }

    /// Switches `part` on or off.
    pub fn set(&mut self, part: ResponsePart, on: bool) {
        match part {
            ResponsePart::Name => self.name = on,
            ResponsePart::Object => self.object = on,
            ResponsePart::Context => self.context = on,
            ResponsePart::Hint => self.hint = on,
        }
    }
}

/// Up to four parts, spoken as one utterance: name, object, context, hint.
///
/// Focus gives name, object and hint; a change gives object and context. Parts that are empty or
/// switched off are left out with their punctuation, which comes from the locale.
///
/// ```
/// use aloud::{QueueKind, Speech, SpokenResponse, Utterance};
///
/// let response = SpokenResponse::new()
///     .with_name("Frequency")
///     .with_object("3 hertz")
///     .with_context("Waves closer together");
/// let mut speech = Speech::captions();
/// speech.say(Utterance::response("frequency", response));
///
/// let text = |queue| speech.waiting(queue).next().map(|entry| entry.text().to_owned());
/// assert_eq!(text(QueueKind::Voice).unwrap(), "Frequency, 3 hertz. Waves closer together");
/// assert_eq!(text(QueueKind::ScreenReader).unwrap(), "Waves closer together");
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SpokenResponse {
    parts: [Phrase; 4],
    ignores_switches: bool,
}

impl SpokenResponse {
    /// A response with no parts.
    pub fn new() -> Self {
        Self::default()
    }

    /// What the thing is called.
    pub fn with_name(self, name: impl Into<Phrase>) -> Self {
        self.with(ResponsePart::Name, name.into())
    }

    /// Its own state.
    pub fn with_object(self, object: impl Into<Phrase>) -> Self {
        self.with(ResponsePart::Object, object.into())
    }

    /// What else changed. This is the only part that goes to a screen reader's queue.
    pub fn with_context(self, context: impl Into<Phrase>) -> Self {
        self.with(ResponsePart::Context, context.into())
    }

    /// What to do.
    pub fn with_hint(self, hint: impl Into<Phrase>) -> Self {
        self.with(ResponsePart::Hint, hint.into())
    }

    /// Whether every part is spoken whatever the user's [`ResponseSwitches`]. Default: false.
    pub fn with_ignores_switches(mut self, ignores: bool) -> Self {
        self.ignores_switches = ignores;
        self
    }

    fn with(mut self, part: ResponsePart, text: Phrase) -> Self {
        self.parts[part as usize] = text;
        self
    }

    pub(super) fn has_context(&self) -> bool {
        !self.parts[ResponsePart::Context as usize].trim().is_empty()
    }

    /// The parts that have words and belong in `queue`, in order.
    pub(super) fn parts(&self, queue: QueueKind) -> impl Iterator<Item = (ResponsePart, &Phrase)> {
        let all = ResponsePart::ALL.iter().copied().zip(&self.parts);
        all.filter(move |(part, text)| {
            !text.trim().is_empty() && (queue == QueueKind::Voice || *part == ResponsePart::Context)
        })
    }

    pub(super) fn is_heard(&self, part: ResponsePart, switches: &ResponseSwitches) -> bool {
        self.ignores_switches || switches.is_on(part)
    }
}

/// What goes between `text` and the part that follows it.
pub(super) fn punctuation_after(part: ResponsePart, text: &str, locale: &Locale) -> String {
    const STOPS: &str = ".!?…:;,؟؛،۔।。！？、，：；";
    let last = text.trim_end().chars().next_back();
    let id = match part {
        _ if last.is_some_and(|last| STOPS.contains(last)) => "speech-after-punctuation",
        ResponsePart::Name => "speech-after-name",
        ResponsePart::Object => "speech-after-object",
        ResponsePart::Context | ResponsePart::Hint => "speech-after-context",
    };
    locale.text(id).into()
}

//! Formatted text, and the values that go into it.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::Number;

/// Where a message is written.
#[derive(Clone, Debug, PartialEq)]
pub struct MessageOrigin {
    pub(super) message_id: Arc<str>,
    pub(super) file: Arc<str>,
    pub(super) line: usize,
}

impl MessageOrigin {
    /// The message's id.
    pub fn message_id(&self) -> &str {
        &self.message_id
    }

    /// The file: a path for a locales folder, and `<tag>/<name>.ftl` for a built-in message.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line on which the message starts, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

/// Text to show and to say, which knows its language and the message it came from. Cheap to clone.
///
/// It derefs to the text as shown, in logical order and without isolation marks. Phrases are equal
/// when they read and sound the same.
#[derive(Clone, Debug, Default)]
pub struct Phrase {
    pub(super) text: Arc<str>,
    pub(super) spoken: Option<Arc<str>>,
    pub(super) language: Option<Arc<str>>,
    pub(super) origin: Option<Arc<MessageOrigin>>,
    pub(super) fallback: bool,
}

impl Phrase {
    /// The text as shown.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The text for a voice: the same, unless a voice would misread that (`x²`, Spanish `−5`).
    pub fn spoken(&self) -> &str {
        self.spoken.as_deref().unwrap_or(&self.text)
    }

    /// Gives the phrase its own form for a voice.
    #[must_use]
    pub fn with_spoken(mut self, spoken: impl AsRef<str>) -> Self {
        let spoken = spoken.as_ref();
        self.spoken = (spoken != self.as_str()).then(|| spoken.into());
        self
    }

    /// The tag of the language to say it in, or `None` for text that did not come from a locale.
    pub fn language(&self) -> Option<&str> {
        self.language.as_deref()
    }

    /// Whether some or all of it is in English for want of a translation.
    pub fn is_fallback(&self) -> bool {
        self.fallback
    }

    /// The message behind it.
    pub fn origin(&self) -> Option<&MessageOrigin> {
        self.origin.as_deref()
    }
}

impl Deref for Phrase {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl AsRef<str> for Phrase {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl PartialEq for Phrase {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.spoken() == other.spoken()
    }
}

impl PartialEq<&str> for Phrase {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        Self {
            text: text.into(),
            spoken: None,
            language: None,
            origin: None,
            fallback: false,
        }
    }
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&String> for Phrase {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<&Self> for Phrase {
    fn from(phrase: &Self) -> Self {
        phrase.clone()
    }
}

impl From<Phrase> for String {
    fn from(phrase: Phrase) -> Self {
        phrase.as_str().to_owned()
    }
}

impl From<Phrase> for Box<str> {
    fn from(phrase: Phrase) -> Self {
        phrase.as_str().into()
    }
}

/// The value of a message's variable: a number, text, or another phrase.
///
/// A number is written in the locale and chooses plurals. A phrase brings its spoken form, and one
/// that is a noun or an adjective can be inflected with `FORM`.
#[derive(Clone, Debug, PartialEq)]
pub struct MessageArg(pub(super) Value);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Number(Number),
    Phrase(Phrase),
}

macro_rules! arg_from {
    ($variant:ident: $($source:ty),*) => {$(
        impl From<$source> for MessageArg {
            fn from(value: $source) -> Self {
                Self(Value::$variant(value.into()))
            }
        }
    )*};
}
arg_from!(Number: Number, f32, f64, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
arg_from!(Phrase: Phrase, &Phrase, &str, String, &String);

impl From<&Number> for MessageArg {
    fn from(number: &Number) -> Self {
        number.clone().into()
    }
}

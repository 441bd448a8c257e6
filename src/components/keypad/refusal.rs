//! Why a key, a paste or a commit was refused.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::layout::MAX_KEY_TEXT;
use crate::{Locale, Number, Phrase};

/// Why a key, a paste or a commit was refused. The entry is as it was before.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "reason", rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum KeypadRefusal {
    /// The digits are used up.
    #[non_exhaustive]
    TooManyDigits {
        /// How many there may be.
        max: u32,
    },
    /// The decimal places are used up.
    #[non_exhaustive]
    TooManyDecimalPlaces {
        /// How many there may be.
        max: u32,
    },
    /// The entry is as long as any entry may be: 64 bytes.
    Full,
    /// The keypad takes no decimal point.
    WholeNumbersOnly,
    /// The entry has a point already.
    SecondPoint,
    /// The keypad has no sign key.
    NoNegatives,
    /// Backspace was pressed on an empty entry.
    NothingToDelete,
    /// The value is outside a range.
    #[non_exhaustive]
    OutOfRange {
        /// The lowest value allowed.
        min: f64,
        /// The highest value allowed.
        max: f64,
    },
    /// An entry with no value was committed.
    #[non_exhaustive]
    NoValue {
        /// The lowest value allowed.
        min: f64,
        /// The highest value allowed.
        max: f64,
    },
    /// A separator was typed that is not the decimal point.
    #[non_exhaustive]
    Separator {
        /// What was typed.
        character: char,
        /// Whether the keypad takes a decimal point at all.
        takes_point: bool,
    },
    /// The layout has no such key, or the accumulator has no use for it.
    #[non_exhaustive]
    UnknownKey {
        /// The key's id, or the character that was typed.
        key: String,
    },
    /// Pasted text could not be read.
    #[non_exhaustive]
    Unreadable {
        /// The text, or the start of it.
        text: String,
    },
    /// An app's own accumulator or validator refused.
    #[non_exhaustive]
    Custom {
        /// The reason: a message id or plain text.
        message: String,
    },
}

impl KeypadRefusal {
    /// A reason of your own: a message id or plain text.
    pub fn custom(message: impl Into<String>) -> Self {
        Self::Custom {
            message: message.into(),
        }
    }

    /// An accumulator's answer to a key that it has no use for.
    pub fn unknown_key(key: &str) -> Self {
        Self::UnknownKey { key: excerpt(key) }
    }

    /// An accumulator's answer to pasted text that it cannot read.
    pub fn unreadable(text: &str) -> Self {
        Self::Unreadable {
            text: excerpt(text.trim()),
        }
    }

    /// The reason, in words for the person at the keypad.
    pub fn phrase(&self, locale: &Locale) -> Phrase {
        let limit = |id, max: &u32| locale.format(id, &[("max", i64::from(*max).into())]);
        match self {
            Self::TooManyDigits { max } => limit("keypad-refused-digits", max),
            Self::TooManyDecimalPlaces { max } => limit("keypad-refused-places", max),
            Self::Full => locale.text("keypad-refused-full"),
            Self::WholeNumbersOnly => locale.text("keypad-refused-point"),
            Self::SecondPoint => locale.text("keypad-refused-second-point"),
            Self::NoNegatives => locale.text("keypad-refused-sign"),
            Self::NothingToDelete => locale.text("keypad-refused-backspace"),
            Self::OutOfRange { min, max } => range(locale, "keypad-refused-range", *min, *max),
            Self::NoValue { min, max } => range(locale, "keypad-refused-no-value", *min, *max),
            Self::Separator {
                character,
                takes_point,
            } => separator(locale, *character, *takes_point),
            Self::UnknownKey { key } => {
                locale.format("keypad-refused-key", &[("key", key.as_str().into())])
            }
            Self::Unreadable { text } => match locale.parse_number(text) {
                Err(error) => error.phrase(locale),
                Ok(_) => locale.text("keypad-refused-paste"),
            },
            Self::Custom { message } => locale.label(message),
        }
    }

    /// Whether someone who missed the refusal and typed on would enter another number than they
    /// meant, as when `12,5` becomes 125.
    pub(super) fn changes_meaning(&self) -> bool {
        matches!(
            self,
            Self::Separator { .. } | Self::WholeNumbersOnly | Self::SecondPoint | Self::NoNegatives
        )
    }
}

pub(super) fn range(locale: &Locale, id: &str, min: f64, max: f64) -> Phrase {
    let (min, max) = (Number::from(min), Number::from(max));
    locale.format(id, &[("min", min.into()), ("max", max.into())])
}

/// Separators are named in words, since speech engines skip punctuation.
fn separator(locale: &Locale, typed: char, takes_point: bool) -> Phrase {
    let kind = |character: char| match character {
        ',' | '\u{60c}' | '\u{ff0c}' => "comma",
        '.' => "point",
        _ if character.is_whitespace() => "space",
        _ => "other",
    };
    let typed = ("typed", kind(typed).into());
    if takes_point {
        let point = ("point", kind(locale.decimal_separator()).into());
        locale.format("keypad-refused-separator", &[typed, point])
    } else {
        locale.format("keypad-refused-separator-whole", &[typed])
    }
}

fn excerpt(text: &str) -> String {
    text.chars().take(MAX_KEY_TEXT).collect()
}

//! How keys build an entry, and what the entry means.

use serde::Serialize;

use super::key::is_digit;
use super::{KeypadKey, KeypadRefusal};
use crate::{Locale, Phrase};

/// Turns an entry and a key into a proposed entry, and gives entries their meaning.
///
/// An entry is a short text that is the same in every locale, and empty at first. The model keeps
/// it, so an accumulator has no state, and saving and restoring need no work from it.
///
/// ```
/// use aloud::{Accumulator, KeypadKey, KeypadModel, KeypadOptions, KeypadRefusal};
///
/// /// A code, in which leading zeros count.
/// struct Code;
///
/// impl Accumulator for Code {
///     type Value = String;
///
///     fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> {
///         match key {
///             KeypadKey::BACKSPACE => Ok(entry[..entry.len() - 1].to_owned()),
///             _ if key.parse::<u8>().is_ok() => Ok(format!("{entry}{key}")),
///             _ => Err(KeypadRefusal::unknown_key(key)),
///         }
///     }
///
///     fn value(&self, entry: &str) -> Option<String> {
///         (entry.len() == 3).then(|| entry.to_owned())
///     }
/// }
///
/// let mut model = KeypadModel::with_accumulator(KeypadOptions::default(), Code)?;
/// for key in ["0", "0", "7"] {
///     model.press(key);
/// }
/// assert_eq!(model.value().as_deref(), Some("007"));
/// # Ok::<(), aloud::Error>(())
/// ```
pub trait Accumulator {
    /// What a finished entry means.
    type Value: Serialize + schemars::JsonSchema;

    /// The entry that pressing `key` would make. It is kept only if every validator accepts it.
    ///
    /// The model handles [`KeypadKey::CLEAR`], and Backspace on an empty entry, itself.
    ///
    /// # Errors
    /// If the key makes no sense after this entry.
    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal>;

    /// What a non-empty entry means, or `None` while it is unfinished.
    fn value(&self, entry: &str) -> Option<Self::Value>;

    /// The part of the entry that limits on digits, places and range apply to, written with ASCII
    /// digits, `-` and `.`. By default, all of it.
    fn numeral<'a>(&self, entry: &'a str) -> &'a str {
        entry
    }

    /// The number that a range is compared with. By default, what the numeral says.
    fn number(&self, entry: &str) -> Option<f64> {
        parse(self.numeral(entry))
    }

    /// The entry as shown. By default, in the locale's digits, separator and minus.
    fn display(&self, entry: &str, locale: &Locale) -> Phrase {
        locale.entry(entry).into()
    }

    /// A non-empty entry as spoken. By default as shown, with words for a lone minus and a
    /// trailing point.
    fn describe(&self, entry: &str, locale: &Locale) -> Phrase {
        describe_numeral(entry, locale)
    }

    /// The ids of the keys that type `entry`. The model presses them to check an entry that is set,
    /// restored or pasted. By default each character is an id, and `-` is the sign.
    fn keys_for(&self, entry: &str) -> Vec<String> {
        numeral_keys(entry)
    }

    /// The entry that pasted text stands for. By default the text is read as a number of the locale.
    ///
    /// # Errors
    /// If the text is malformed or ambiguous.
    fn read(&self, text: &str, locale: &Locale) -> Result<String, KeypadRefusal> {
        read_numeral(text, locale)
    }
}

/// The default accumulator: a decimal number with an optional minus.
///
/// A digit replaces a lone zero, the point may come first, and the sign toggles, on an empty entry
/// too. There is no value until there is a digit, and `-0` is 0.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct NumberAccumulator;

impl Accumulator for NumberAccumulator {
    type Value = f64;

    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> {
        match key {
            KeypadKey::POINT if entry.contains('.') => Err(KeypadRefusal::SecondPoint),
            KeypadKey::POINT => Ok(format!("{entry}.")),
            KeypadKey::SIGN => Ok(match entry.strip_prefix('-') {
                Some(unsigned) => unsigned.to_owned(),
                None => format!("-{entry}"),
            }),
            KeypadKey::BACKSPACE => {
                let mut shorter = entry.to_owned();
                shorter.pop();
                Ok(shorter)
            }
            _ if is_digit(key) => Ok(match entry {
                "0" => key.to_owned(),
                "-0" => format!("-{key}"),
                _ => format!("{entry}{key}"),
            }),
            _ => Err(KeypadRefusal::unknown_key(key)),
        }
    }

    fn value(&self, entry: &str) -> Option<f64> {
        parse(entry)
    }
}

/// The value of a numeral, never negative zero.
pub(super) fn parse(numeral: &str) -> Option<f64> {
    let value: f64 = numeral.parse().ok()?;
    value.is_finite().then_some(value + 0.0)
}

pub(super) fn numeral_keys(numeral: &str) -> Vec<String> {
    let key = |character| match character {
        '-' => KeypadKey::SIGN.to_owned(),
        other => other.to_string(),
    };
    numeral.chars().map(key).collect()
}

pub(super) fn read_numeral(text: &str, locale: &Locale) -> Result<String, KeypadRefusal> {
    match locale.parse_number(text.trim()) {
        Ok(number) => Ok(number.to_string()),
        Err(_) => Err(KeypadRefusal::unreadable(text)),
    }
}

/// Engines are silent on a lone minus and on a point with no digit after it, so those become words.
pub(super) fn describe_numeral(numeral: &str, locale: &Locale) -> Phrase {
    let point = if locale.decimal_separator() == '.' {
        "point"
    } else {
        "comma"
    };
    let point = ("point", point.into());
    match numeral.split_once('.') {
        None if numeral == "-" => locale.text("keypad-entry-minus"),
        Some(("", "")) => locale.format("keypad-entry-point", &[point]),
        Some((whole, "")) => {
            let whole = ("whole", describe_numeral(whole, locale).into());
            locale.format("keypad-entry-trailing-point", &[whole, point])
        }
        // A leading point would be skipped as punctuation.
        Some((sign @ ("" | "-"), fraction)) => {
            let full = locale.entry_phrase(&format!("{sign}0.{fraction}"));
            locale.entry_phrase(numeral).with_spoken(full.spoken())
        }
        _ => locale.entry_phrase(numeral),
    }
}

//! The term accumulator: a signed coefficient with x or x².

use schemars::JsonSchema;
use serde::Serialize;

use super::accumulator::{describe_numeral, numeral_keys, parse, read_numeral};
use super::{Accumulator, KeypadKey, KeypadRefusal, NumberAccumulator};
use crate::{Locale, Phrase};

/// How each power ends an entry.
const SUFFIXES: [&str; 3] = ["", "x", "x^2"];

/// A coefficient times a power of x.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Term {
    coefficient: f64,
    power: u8,
}

impl Term {
    /// The coefficient: 1 for `x` alone, and −1 for `-x`.
    pub fn coefficient(&self) -> f64 {
        self.coefficient
    }

    /// The power of x: 0, 1 or 2.
    pub fn power(&self) -> u8 {
        self.power
    }
}

/// Builds a [`Term`], with entries such as `7`, `-x` and `12x^2`.
///
/// x and x² toggle or replace the power, and Backspace removes the power first. Every other key
/// edits the coefficient, which is also what validators check.
///
/// ```
/// use aloud::{KeypadModel, KeypadOptions, NamedKeypadLayout, TermAccumulator};
///
/// let mut options = KeypadOptions::default();
/// options.layout = NamedKeypadLayout::Term;
/// let mut model = KeypadModel::with_accumulator(options, TermAccumulator::default())?;
/// model.press("x-squared");
/// model.press("sign");
/// let term = model.value().map(|term| (term.coefficient(), term.power()));
/// assert_eq!(term, Some((-1.0, 2)));
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TermAccumulator;

impl Accumulator for TermAccumulator {
    type Value = Term;

    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> {
        let (coefficient, power) = split(entry);
        let toggled = |pressed| join(coefficient, if power == pressed { 0 } else { pressed });
        Ok(match key {
            KeypadKey::X => toggled(1),
            KeypadKey::X_SQUARED => toggled(2),
            KeypadKey::BACKSPACE if power > 0 => coefficient.to_owned(),
            _ => join(&NumberAccumulator.propose(coefficient, key)?, power),
        })
    }

    fn value(&self, entry: &str) -> Option<Term> {
        let (coefficient, power) = split(entry);
        let coefficient = match coefficient {
            "" if power > 0 => 1.0,
            "-" if power > 0 => -1.0,
            digits => parse(digits)?,
        };
        Some(Term { coefficient, power })
    }

    fn numeral<'a>(&self, entry: &'a str) -> &'a str {
        split(entry).0
    }

    fn number(&self, entry: &str) -> Option<f64> {
        self.value(entry).map(|term| term.coefficient)
    }

    fn display(&self, entry: &str, locale: &Locale) -> Phrase {
        let (coefficient, power) = split(entry);
        let coefficient = locale.entry(coefficient);
        let id = match power {
            0 => return coefficient.into(),
            1 => "keypad-term-x-shown",
            _ => "keypad-term-x-squared-shown",
        };
        locale.format(id, &[("coefficient", coefficient.into())])
    }

    fn describe(&self, entry: &str, locale: &Locale) -> Phrase {
        let (coefficient, power) = split(entry);
        let (alone, with_coefficient) = match power {
            0 => return describe_numeral(coefficient, locale),
            1 => ("keypad-key-x", "keypad-term-x"),
            _ => ("keypad-key-x-squared", "keypad-term-x-squared"),
        };
        if coefficient.is_empty() {
            return locale.text(alone);
        }
        let coefficient = describe_numeral(coefficient, locale);
        locale.format(with_coefficient, &[("coefficient", coefficient.into())])
    }

    fn keys_for(&self, entry: &str) -> Vec<String> {
        let (coefficient, power) = split(entry);
        let mut keys = numeral_keys(coefficient);
        match power {
            0 => {}
            1 => keys.push(KeypadKey::X.to_owned()),
            _ => keys.push(KeypadKey::X_SQUARED.to_owned()),
        }
        keys
    }

    fn read(&self, text: &str, locale: &Locale) -> Result<String, KeypadRefusal> {
        let plain = text.trim().replace('X', "x").replace("x²", "x^2");
        let (coefficient, power) = split(&plain);
        let coefficient = match coefficient.trim() {
            "" | "+" if power > 0 => String::new(),
            "-" | "\u{2212}" if power > 0 => "-".to_owned(),
            digits => read_numeral(digits, locale)?,
        };
        Ok(join(&coefficient, power))
    }
}

fn split(entry: &str) -> (&str, u8) {
    [2, 1]
        .into_iter()
        .find_map(|power| Some((entry.strip_suffix(SUFFIXES[usize::from(power)])?, power)))
        .unwrap_or((entry, 0))
}

fn join(coefficient: &str, power: u8) -> String {
    format!("{coefficient}{}", SUFFIXES[usize::from(power)])
}

//! Checks on a proposed entry, written as data.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::options::MAX_DIGITS;
use super::{KeypadKey, KeypadLayout, KeypadOptions, KeypadRefusal};
use crate::Error;
use crate::components::checks::{check_range, check_within};

/// A check on each proposed entry. For any other rule, give
/// [`KeypadModel::with_validator`](crate::KeypadModel::with_validator) a closure.
///
/// In TOML: `validators = [{ digits = 4 }, { decimal-places = 1 }, { range = { min = 10, max = 99 } }]`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum KeypadValidator {
    /// At most this many digits, on both sides of the point together.
    Digits(u32),
    /// At most this many digits after the point.
    DecimalPlaces(u32),
    /// Refuses an entry that more digits, a point or a minus could not bring into the range. In 10
    /// to 99 it lets `1` through, as incomplete.
    #[non_exhaustive]
    Range {
        /// The lowest value allowed.
        min: f64,
        /// The highest value allowed.
        max: f64,
    },
}

impl KeypadValidator {
    /// A [`Range`](Self::Range), with both ends included.
    pub fn range(min: f64, max: f64) -> Self {
        Self::Range { min, max }
    }

    pub(super) fn check(&self, path: &str) -> Result<(), Error> {
        match *self {
            Self::Digits(max) => check_within(&format!("{path}.digits"), max, 1, MAX_DIGITS),
            Self::DecimalPlaces(max) => {
                check_within(&format!("{path}.decimal-places"), max, 0, MAX_DIGITS)
            }
            Self::Range { min, max } => check_range(
                (&format!("{path}.range.min"), min),
                (&format!("{path}.range.max"), max),
            ),
        }
    }

    pub(super) fn validate(&self, numeral: &str, reach: &Reach) -> Result<(), KeypadRefusal> {
        let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).count();
        let fraction = numeral.split_once('.').map(|(_, fraction)| fraction);
        match *self {
            Self::Digits(max) => {
                // A point promises one more digit.
                let needed = digits(numeral) + usize::from(fraction == Some(""));
                if needed > max as usize {
                    return Err(KeypadRefusal::TooManyDigits { max });
                }
            }
            Self::DecimalPlaces(max) => match fraction {
                Some(_) if max == 0 => return Err(KeypadRefusal::WholeNumbersOnly),
                Some(fraction) if digits(fraction) > max as usize => {
                    return Err(KeypadRefusal::TooManyDecimalPlaces { max });
                }
                _ => {}
            },
            Self::Range { min, max } => {
                if !reach.can_finish(numeral, min, max) {
                    return Err(KeypadRefusal::OutOfRange { min, max });
                }
            }
        }
        Ok(())
    }
}

/// What further keys can add to an entry.
#[derive(Clone, Debug)]
pub(super) struct Reach {
    digits: u32,
    places: u32,
    signed: bool,
}

impl Reach {
    pub(super) fn new(options: &KeypadOptions, layout: &KeypadLayout) -> Self {
        let mut digits = options.accumulator.max_digits;
        let mut places = options.accumulator.max_decimal_places;
        for validator in &options.validators {
            match *validator {
                KeypadValidator::Digits(max) => digits = digits.min(max),
                KeypadValidator::DecimalPlaces(max) => places = places.min(max),
                KeypadValidator::Range { .. } => {}
            }
        }
        Self {
            digits,
            places: if layout.has(KeypadKey::POINT) {
                places
            } else {
                0
            },
            signed: layout.has(KeypadKey::SIGN),
        }
    }

    pub(super) fn takes_point(&self) -> bool {
        self.places > 0
    }

    /// Whether `numeral` is in the range, or can be typed on into it. Taking a minus away is an
    /// undo, like Backspace, and does not count.
    fn can_finish(&self, numeral: &str, min: f64, max: f64) -> bool {
        match numeral.strip_prefix('-') {
            Some(unsigned) => self.can_finish_unsigned(unsigned, -max, -min),
            None => {
                self.can_finish_unsigned(numeral, min, max)
                    || (self.signed && self.can_finish_unsigned(numeral, -max, -min))
            }
        }
    }

    fn can_finish_unsigned(&self, numeral: &str, min: f64, max: f64) -> bool {
        let (whole, fraction) = match numeral.split_once('.') {
            Some((whole, fraction)) => (whole, Some(fraction)),
            None => (numeral, None),
        };
        let typed = format!("0{whole}{}", fraction.unwrap_or(""));
        // The limit on digits has been applied already, so only another kind of entry fails here.
        let Ok(prefix) = typed.parse::<u64>() else {
            return true;
        };
        let whole_digits = whole.len() as u32;
        let places_after = |whole_digits| self.places.min(self.digits.saturating_sub(whole_digits));
        if let Some(fraction) = fraction {
            let typed_places = fraction.len() as u32;
            let places = places_after(whole_digits).max(typed_places);
            return grid_meets(prefix, places - typed_places, places, min, max);
        }
        // A lone zero is replaced by the next digit, so it leaves that digit free.
        let fixed = if whole == "0" { 0 } else { whole_digits };
        (whole_digits..=self.digits.max(whole_digits)).any(|length| {
            let places = places_after(length);
            grid_meets(prefix, length - fixed + places, places, min, max)
        })
    }
}

/// Whether `prefix`, followed by some `free` digits and read with `places` decimal places, can lie
/// in the range. With at most 15 digits, each quotient is the `f64` that its text parses to.
fn grid_meets(prefix: u64, free: u32, places: u32, min: f64, max: f64) -> bool {
    let value = |digits: u64| digits as f64 / 10_u64.saturating_pow(places) as f64;
    let count = 10_u64.saturating_pow(free);
    let mut low = prefix.saturating_mul(count);
    let mut high = low.saturating_add(count - 1);
    while low < high {
        let middle = low + (high - low) / 2;
        if value(middle) < min {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    (min..=max).contains(&value(low))
}

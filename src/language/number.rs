//! A number with exactly the digits to show.

use std::fmt;
use std::str::FromStr;

use fixed_decimal::{Decimal, FloatPrecision, Sign, SignedRoundingMode, UnsignedRoundingMode};

use super::limits;
use crate::Error;

/// A decimal with exactly the digits to show: `1.0` differs from `1`, and takes another plural in
/// English. It is never a negative zero.
///
/// ```
/// use aloud::{Locale, Number};
///
/// assert_eq!(Locale::new("de")?.number(&Number::fixed(-1234.5, 2)), "−1.234,50");
/// assert_eq!(Number::fixed(-0.004, 2).to_string(), "0.00");
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Number(pub(super) Magnitude, pub(super) Sign);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Magnitude {
    /// Never carries a sign of its own.
    Finite(Decimal),
    Infinite,
    Undefined,
}

impl Number {
    /// `value` with exactly `places` decimal places. A half rounds away from zero, judged by the
    /// shortest digits that name the float, so 1.005 to two places is 1.01.
    pub fn fixed(value: f64, places: u8) -> Self {
        let Ok(mut decimal) = Decimal::try_from_f64(value, FloatPrecision::RoundTrip) else {
            return Self::from(value);
        };
        let position = -i16::from(places);
        let mode = SignedRoundingMode::Unsigned(UnsignedRoundingMode::HalfExpand);
        decimal.round_with_mode(position, mode);
        decimal.absolute.pad_end(position);
        Self::from_decimal(decimal)
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.to_string().parse().unwrap_or(f64::NAN)
    }

    fn from_decimal(mut decimal: Decimal) -> Self {
        let negative = decimal.sign == Sign::Negative && !decimal.absolute.is_zero();
        decimal.sign = Sign::None;
        decimal.absolute.trim_start();
        let sign = if negative { Sign::Negative } else { Sign::None };
        Self(Magnitude::Finite(decimal), sign)
    }

    pub(super) fn is_negative(&self) -> bool {
        self.1 == Sign::Negative
    }

    /// The same number with at least `least` and at most `most` decimal places.
    pub(super) fn with_places(&self, least: Option<u8>, most: Option<u8>) -> Self {
        let Magnitude::Finite(decimal) = &self.0 else {
            return self.clone();
        };
        let mut decimal = decimal.clone();
        let places = |decimal: &Decimal| -*decimal.absolute.magnitude_range().start();
        if let Some(most) = most.map(i16::from).filter(|most| *most < places(&decimal)) {
            let mode = UnsignedRoundingMode::HalfExpand;
            decimal.absolute.round_with_mode(-most, mode);
            decimal.absolute.trim_end();
        }
        if let Some(least) = least
            .map(i16::from)
            .filter(|least| *least > places(&decimal))
        {
            decimal.absolute.pad_end(-least);
        }
        decimal.sign = self.1;
        Self::from_decimal(decimal)
    }

    /// Whether both are the same amount, whatever zeros they end in.
    pub(super) fn same_amount(&self, other: &Self) -> bool {
        let (Magnitude::Finite(a), Magnitude::Finite(b)) = (&self.0, &other.0) else {
            return false;
        };
        self.1 == other.1 && a.absolute.clone().trimmed_end() == b.absolute.clone().trimmed_end()
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::from(0)
    }
}

/// ASCII digits, `-` and `.`, in every locale.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_negative() {
            f.write_str("-")?;
        }
        match &self.0 {
            Magnitude::Finite(decimal) => write!(f, "{decimal}"),
            Magnitude::Infinite => f.write_str("inf"),
            Magnitude::Undefined => f.write_str("NaN"),
        }
    }
}

/// Reads ASCII such as `-12.50`, `.5` or `5.`. For what people type, see
/// [`Locale::parse_number`](crate::Locale::parse_number).
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.len() > limits::NUMBER_CHARS {
            let limit = limits::NUMBER_CHARS;
            return Err(Error::new(format!(
                "a number may have at most {limit} characters"
            )));
        }
        let refuse = || Error::new(format!("`{text}` is not a decimal number such as -12.5"));
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
        if digits.peek().is_none() || !digits.all(|byte| byte.is_ascii_digit()) {
            return Err(refuse());
        }
        let sign = if text.starts_with('-') { "-" } else { "" };
        let point = if fraction.is_empty() { "" } else { "." };
        let decimal = Decimal::try_from_str(&format!("{sign}0{whole}{point}{fraction}"));
        decimal.map(Self::from_decimal).map_err(|_| refuse())
    }
}

/// The shortest digits that name the float.
impl From<f64> for Number {
    fn from(value: f64) -> Self {
        match Decimal::try_from_f64(value, FloatPrecision::RoundTrip) {
            Ok(mut decimal) => {
                decimal.absolute.trim_end();
                Self::from_decimal(decimal)
            }
            Err(_) if value.is_nan() => Self(Magnitude::Undefined, Sign::None),
            Err(_) if value < 0.0 => Self(Magnitude::Infinite, Sign::Negative),
            Err(_) => Self(Magnitude::Infinite, Sign::None),
        }
    }
}

/// The shortest digits that name the float, so `0.1_f32` is 0.1.
impl From<f32> for Number {
    fn from(value: f32) -> Self {
        let shortest = value.to_string().parse();
        shortest.unwrap_or_else(|_| Self::from(f64::from(value)))
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                Self::from_decimal(Decimal::from(value))
            }
        }
    )*};
}
from_integers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);

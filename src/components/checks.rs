//! Checks on numbers in options, which name the field at fault. NaN fails them all.

use std::fmt::{Display, LowerExp};

use crate::Error;

pub(crate) fn check_within<T: PartialOrd + Display + LowerExp>(
    path: &str,
    value: T,
    min: T,
    max: T,
) -> Result<(), Error> {
    if min <= value && value <= max {
        return Ok(());
    }
    Err(Error::field(
        path,
        format!("must be from {min} to {max}, not {}", brief(value)),
    ))
}

/// With an exponent where the digits would fill the line.
fn brief(value: impl Display + LowerExp) -> String {
    let digits = value.to_string();
    if digits.len() > 24 {
        format!("{value:e}")
    } else {
        digits
    }
}

/// Both ends are finite and in order. They may be equal.
pub(crate) fn check_range(min: (&str, f64), max: (&str, f64)) -> Result<(), Error> {
    for (path, value) in [min, max] {
        if !value.is_finite() {
            return Err(Error::field(
                path,
                format!("must be a finite number, not {value}"),
            ));
        }
    }
    if min.1 > max.1 {
        let message = format!(
            "the range is reversed: {} is above `{}`, {}",
            brief(min.1),
            max.0,
            brief(max.1)
        );
        return Err(Error::field(min.0, message));
    }
    Ok(())
}

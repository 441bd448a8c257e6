//! The settings of a keypad field, as plain data.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::components::checks::{check_range, check_within};
use crate::components::keypad::options::MAX_DIGITS;
use crate::{Error, HitAreas, KeypadKeysOptions, KeypadOptions, NamedKeypadLayout};

/// Settings of a [`KeypadField`](crate::KeypadField). They are checked when a model is built.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct KeypadFieldOptions {
    /// What the value is: a message id or plain text.
    pub title: String,
    /// The id of a message that takes `$value`, or plain text to put after the number. May be empty.
    pub unit: String,
    /// The lowest value that can be committed. Below zero, the keypad has a sign key.
    pub min: f64,
    /// The highest value that can be committed.
    pub max: f64,
    /// The value at first, which is brought within the range.
    pub value: f64,
    /// The most digits after the point. Above zero, the keypad has a point.
    #[schemars(range(min = 0, max = 14))]
    pub decimal_places: u8,
    /// The look of the keys in the pop-up.
    pub keys: KeypadKeysOptions,
    /// How far outside the field or a key a press still counts.
    pub hit_areas: HitAreas,
}

impl Default for KeypadFieldOptions {
    fn default() -> Self {
        Self {
            title: "keypad-field-title".to_owned(),
            unit: String::new(),
            min: 0.0,
            max: 100.0,
            value: 0.0,
            decimal_places: 0,
            keys: KeypadKeysOptions {
                width: 84.0,
                height: 34.0,
                gap: 5.0,
                font_size: 18.0,
            },
            hit_areas: HitAreas::new(0.0, 6.0),
        }
    }
}

impl KeypadFieldOptions {
    pub(super) fn check(&self) -> Result<(), Error> {
        if self.title.trim().is_empty() {
            return Err(Error::field("title", "a field needs a title"));
        }
        let places = u32::from(self.decimal_places);
        check_within("decimal_places", places, 0, MAX_DIGITS - 1)?;
        check_range(("min", self.min), ("max", self.max))?;
        let whole_digits = MAX_DIGITS - places;
        let largest = (10_u64.pow(whole_digits) - 1) as f64;
        check_within("min", self.min, -largest, largest)?;
        check_within("max", self.max, -largest, largest)?;
        check_within("value", self.value, -largest, largest)
    }

    /// The range is left to the commit, so that a value outside it is explained and not cut short.
    pub(super) fn keypad(&self) -> KeypadOptions {
        let mut options = KeypadOptions {
            name: self.title.clone(),
            layout: match (self.min < 0.0, self.decimal_places > 0) {
                (false, false) => NamedKeypadLayout::PositiveInteger,
                (true, false) => NamedKeypadLayout::SignedInteger,
                (false, true) => NamedKeypadLayout::PositiveDecimal,
                (true, true) => NamedKeypadLayout::SignedDecimal,
            },
            keys: self.keys.clone(),
            hit_areas: self.hit_areas.clone(),
            ..KeypadOptions::default()
        };
        options.accumulator.max_decimal_places = self.decimal_places.into();
        options.display.font_size = (self.keys.font_size * 1.2).min(200.0);
        options.speech.hint = "keypad-field-open-hint".to_owned();
        options
    }
}

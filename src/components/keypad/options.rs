//! The keypad's settings, as plain data.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{KeypadLayout, KeypadValidator, NamedKeypadLayout};
use crate::components::checks::check_within;
use crate::{Error, HitAreas};

/// Up to this many digits, every entry is an `f64` of its own.
pub(super) const MAX_DIGITS: u32 = 15;

/// Settings of a keypad. They are checked when a model is built.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct KeypadOptions {
    /// The accessible name: a message id or plain text.
    pub name: String,
    /// Which keys there are, unless `rows` is given.
    pub layout: NamedKeypadLayout,
    /// A layout of your own, which takes the place of `layout`.
    pub rows: Option<KeypadLayout>,
    /// How long an entry may be.
    pub accumulator: AccumulatorOptions,
    /// Further checks on each proposed entry, in order. The first to refuse gives the reason.
    pub validators: Vec<KeypadValidator>,
    /// The look of the keys.
    pub keys: KeypadKeysOptions,
    /// The display above the keys, and the message below them.
    pub display: KeypadDisplayOptions,
    /// What the keypad says.
    pub speech: KeypadSpeechOptions,
    /// How far outside a key a press still counts. Between keys, the nearest wins.
    pub hit_areas: HitAreas,
}

/// How long an entry may be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct AccumulatorOptions {
    /// The most digits, on both sides of the point together: 1 to 15.
    #[schemars(range(min = 1, max = 15))]
    pub max_digits: u32,
    /// The most digits after the point: 0 to 15. With 0, the point is refused.
    #[schemars(range(min = 0, max = 15))]
    pub max_decimal_places: u32,
}

/// The look of a keypad's keys, in points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct KeypadKeysOptions {
    /// The width of one cell.
    #[schemars(range(min = 24, max = 400))]
    pub width: f32,
    /// The height of one cell.
    #[schemars(range(min = 24, max = 400))]
    pub height: f32,
    /// The space between cells.
    #[schemars(range(min = 0, max = 100))]
    pub gap: f32,
    /// The size of the labels. One that would not fit is made smaller.
    #[schemars(range(min = 6, max = 200))]
    pub font_size: f32,
}

/// The display above a keypad's keys, and the message below them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct KeypadDisplayOptions {
    /// Whether the entry is shown. Turn it off to show the entry somewhere else.
    pub shown: bool,
    /// The size of the entry, in points. One that would not fit is made smaller.
    #[schemars(range(min = 6, max = 200))]
    pub font_size: f32,
    /// Whether the reason for a refusal is shown as well as spoken.
    pub messages: bool,
}

/// What a keypad says.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct KeypadSpeechOptions {
    /// Whether the entry is spoken after each key. Refusals are always spoken.
    pub echo: bool,
    /// How to use the keypad, given on focus: a message id or plain text.
    pub hint: String,
}

impl Default for KeypadOptions {
    fn default() -> Self {
        Self {
            name: "keypad-name".to_owned(),
            layout: NamedKeypadLayout::default(),
            rows: None,
            accumulator: AccumulatorOptions::default(),
            validators: Vec::new(),
            keys: KeypadKeysOptions::default(),
            display: KeypadDisplayOptions::default(),
            speech: KeypadSpeechOptions::default(),
            hit_areas: HitAreas::new(0.0, 6.0),
        }
    }
}

impl Default for AccumulatorOptions {
    fn default() -> Self {
        Self {
            max_digits: MAX_DIGITS,
            max_decimal_places: 0,
        }
    }
}

impl Default for KeypadKeysOptions {
    fn default() -> Self {
        Self {
            width: 76.0,
            height: 44.0,
            gap: 6.0,
            font_size: 20.0,
        }
    }
}

impl Default for KeypadDisplayOptions {
    fn default() -> Self {
        Self {
            shown: true,
            font_size: 26.0,
            messages: true,
        }
    }
}

impl Default for KeypadSpeechOptions {
    fn default() -> Self {
        Self {
            echo: true,
            hint: "keypad-hint".to_owned(),
        }
    }
}

impl KeypadOptions {
    pub(super) fn check(&self) -> Result<(), Error> {
        const MAX_VALIDATORS: usize = 64;
        if self.name.trim().is_empty() {
            return Err(Error::field("name", "a keypad needs a name"));
        }
        let limits = &self.accumulator;
        check_within("accumulator.max_digits", limits.max_digits, 1, MAX_DIGITS)?;
        let places = limits.max_decimal_places;
        check_within("accumulator.max_decimal_places", places, 0, MAX_DIGITS)?;
        if self.validators.len() > MAX_VALIDATORS {
            let message = format!("a keypad has at most {MAX_VALIDATORS} validators");
            return Err(Error::field("validators", message));
        }
        for (index, validator) in self.validators.iter().enumerate() {
            validator.check(&format!("validators[{index}]"))?;
        }
        check_within("keys.width", self.keys.width, 24.0, 400.0)?;
        check_within("keys.height", self.keys.height, 24.0, 400.0)?;
        check_within("keys.gap", self.keys.gap, 0.0, 100.0)?;
        check_within("keys.font_size", self.keys.font_size, 6.0, 200.0)?;
        check_within("display.font_size", self.display.font_size, 6.0, 200.0)?;
        self.hit_areas
            .check()
            .map_err(|error| error.under("hit_areas"))
    }

    pub(super) fn resolved_layout(&self) -> KeypadLayout {
        let named = || KeypadLayout::named(self.layout);
        self.rows.clone().unwrap_or_else(named)
    }
}

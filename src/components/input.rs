//! Kinds of input, and how much room each is given.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Error;

/// The most that a hit area may grow on each side, in points.
const MAX_GROWTH: f32 = 100.0;

/// What a person used to act on a component.
#[derive(Clone, Copy, Debug, Default, Deserialize, Eq, Hash, JsonSchema, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InputKind {
    /// A mouse, a touchpad or a pen.
    #[default]
    Pointer,
    /// A finger on a touch screen.
    Touch,
    /// A key.
    Keyboard,
    /// An AccessKit action, as a screen reader or voice control sends.
    Assistive,
}

/// How far a part responds beyond what it draws.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema, PartialEq, Serialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct HitAreas {
    /// Points added on each side for a pointer.
    #[schemars(range(min = 0.0, max = MAX_GROWTH))]
    pub pointer: f32,
    /// Points added on each side for a finger.
    #[schemars(range(min = 0.0, max = MAX_GROWTH))]
    pub touch: f32,
}

impl HitAreas {
    /// Areas that reach `pointer` and `touch` points beyond each side.
    pub fn new(pointer: f32, touch: f32) -> Self {
        Self { pointer, touch }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        for (name, growth) in [("pointer", self.pointer), ("touch", self.touch)] {
            if !(0.0..=MAX_GROWTH).contains(&growth) {
                let message = format!("must be from 0 to {MAX_GROWTH}, not {growth}");
                return Err(Error::field(name, message));
            }
        }
        Ok(())
    }
}

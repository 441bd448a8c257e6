//! How the voice sounds unless a request says otherwise.

use std::{collections::BTreeMap, ops::RangeInclusive};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::voices::primary_language;

/// The listener's choices. A value outside its range is taken as the nearest end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct VoiceSettings {
    /// Loudness, from 0 (silent) to 1 (the default).
    pub volume: f32,
    /// Speed as a multiple of the voice's own, from 0.1 to 10. The default is 1.
    pub rate: f32,
    /// Pitch, from 0 to 2. The default, 1, is the voice's own.
    pub pitch: f32,
    /// The id of the chosen voice for each language tag. A choice for `es` also serves `es-MX`.
    pub voices: BTreeMap<String, String>,
}

impl Default for VoiceSettings {
    fn default() -> Self {
        Self {
            volume: 1.0,
            rate: 1.0,
            pitch: 1.0,
            voices: BTreeMap::new(),
        }
    }
}

impl VoiceSettings {
    pub(crate) const VOLUME: RangeInclusive<f32> = 0.0..=1.0;
    pub(crate) const RATE: RangeInclusive<f32> = 0.1..=10.0;
    pub(crate) const PITCH: RangeInclusive<f32> = 0.0..=2.0;

    /// The id of the voice chosen for `tag`, or else for its language.
    pub fn voice_for(&self, tag: &str) -> Option<&str> {
        let find = |tag: &str| {
            self.voices
                .iter()
                .find(|(key, _)| key.eq_ignore_ascii_case(tag))
        };
        find(tag)
            .or_else(|| find(primary_language(tag)))
            .map(|(_, id)| id.as_str())
    }

    pub(super) fn clamped(self) -> Self {
        Self {
            volume: within(self.volume, Self::VOLUME),
            rate: within(self.rate, Self::RATE),
            pitch: within(self.pitch, Self::PITCH),
            voices: self.voices,
        }
    }
}

/// `value` inside `range`. All three ranges have 1 as their default, which stands in for NaN.
pub(super) fn within(value: f32, range: RangeInclusive<f32>) -> f32 {
    if value.is_nan() {
        1.0
    } else {
        value.clamp(*range.start(), *range.end())
    }
}

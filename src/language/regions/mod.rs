//! From a value to words for it.

mod cuts;
mod region;

use std::borrow::Cow;
use std::ops::Bound;

use cuts::{Cut, cuts, tidy};
pub use region::Region;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

use super::{Locale, Phrase, limits};
use crate::Error;

/// What the bounds of [`Regions`] measure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RegionScale {
    /// The share of the range, from 0 at its minimum to 1 at its maximum.
    #[default]
    #[serde(alias = "normalized")]
    Normalised,
    /// The value itself.
    Raw,
}

/// Maps a value to words such as "very low" or "just under half". The default has no regions.
///
/// ```
/// use aloud::{Locale, Region, RegionScale, Regions};
///
/// let regions = Regions::new(
///     RegionScale::Normalised,
///     [Region::new("off").at(0.0), Region::new("low"), Region::new("high")],
/// )?;
/// let words = |value| regions.phrase(value, 0.0, 80.0, &Locale::default());
/// assert_eq!(words(0.0).as_deref(), Some("off"));
/// assert_eq!(words(39.0).as_deref(), Some("low"));
/// assert_eq!(words(40.0).as_deref(), Some("high"));
/// # Ok::<(), aloud::Error>(())
/// ```
///
/// In options, a region with no bounds is just its message:
///
/// ```toml
/// scale = "normalised"
/// list = [{ message = "off", at = 0 }, "low", "high"]
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Written", into = "Written")]
pub struct Regions {
    written: Written,
    /// One more than there are regions, ascending.
    cuts: Vec<Cut>,
}

/// Words for stretches of values.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Written {
    /// What the bounds measure: the share of the range, from 0 to 1, or the value itself.
    scale: RegionScale,
    /// The regions from low to high, each a message id or a table with bounds. Regions without
    /// bounds share their stretch evenly. Gaps and overlaps are errors.
    list: Vec<Region>,
}

impl Regions {
    /// Regions from low to high. Normalised regions must cover 0 to 1. Raw ones may stop anywhere,
    /// and the first and last run on for ever unless they are bounded.
    ///
    /// # Errors
    /// A gap, an overlap, an empty region, or a bound that is not finite.
    pub fn new(
        scale: RegionScale,
        regions: impl IntoIterator<Item = Region>,
    ) -> Result<Self, Error> {
        let list: Vec<Region> = regions.into_iter().take(limits::REGIONS + 1).collect();
        let cuts = cuts(scale, &list).map_err(Error::new)?;
        Ok(Self {
            written: Written { scale, list },
            cuts,
        })
    }

    /// Equal shares of the range, from low to high. A value on a boundary is in the higher one.
    ///
    /// # Errors
    /// More than 1,000 regions.
    pub fn even(messages: impl IntoIterator<Item = impl Into<String>>) -> Result<Self, Error> {
        Self::new(
            RegionScale::Normalised,
            messages.into_iter().map(Region::new),
        )
    }

    /// What the bounds measure.
    pub fn scale(&self) -> RegionScale {
        self.written.scale
    }

    /// The regions, from low to high.
    pub fn list(&self) -> &[Region] {
        &self.written.list
    }

    /// Whether there are no regions.
    pub fn is_empty(&self) -> bool {
        self.list().is_empty()
    }

    /// The ends of the region at `index`, on the regions' own scale.
    pub fn bounds(&self, index: usize) -> Option<(Bound<f64>, Bound<f64>)> {
        let bound = |cut: &Cut, included: bool| match cut.value {
            value if value.is_infinite() => Bound::Unbounded,
            value if included => Bound::Included(value),
            value => Bound::Excluded(value),
        };
        let (lower, upper) = (self.cuts.get(index)?, self.cuts.get(index + 1)?);
        Some((bound(lower, !lower.after), bound(upper, upper.after)))
    }

    /// The index of the region that holds `value`, in a range from `min` to `max`. On the
    /// normalised scale, a value outside the range counts as its nearer end.
    pub fn index(&self, value: f64, min: f64, max: f64) -> Option<usize> {
        let place = match self.scale() {
            RegionScale::Raw => value,
            RegionScale::Normalised if min == max && !value.is_nan() => 0.0,
            // Halving first keeps the widest ranges from overflowing.
            RegionScale::Normalised => {
                ((value / 2.0 - min / 2.0) / (max / 2.0 - min / 2.0)).clamp(0.0, 1.0)
            }
        };
        let place = Cut::before(tidy(place));
        let passed = self.cuts.partition_point(|cut| *cut <= place);
        passed
            .checked_sub(1)
            .filter(|index| *index < self.list().len())
    }

    /// The words for `value`, or `None` if no region holds it.
    pub fn phrase(&self, value: f64, min: f64, max: f64, locale: &Locale) -> Option<Phrase> {
        let region = self.list().get(self.index(value, min, max)?)?;
        Some(locale.label(region.message()))
    }
}

impl TryFrom<Written> for Regions {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        Ok(Self {
            cuts: cuts(written.scale, &written.list)?,
            written,
        })
    }
}

impl From<Regions> for Written {
    fn from(regions: Regions) -> Self {
        regions.written
    }
}

impl JsonSchema for Regions {
    fn schema_name() -> Cow<'static, str> {
        "Regions".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Written::json_schema(generator)
    }
}

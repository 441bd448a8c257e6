//! From a value to words for it.

use std::borrow::Cow;
use std::ops::Bound;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::MapAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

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

/// A stretch of values, and the message for it.
///
/// An end that is not given meets the neighbouring region, and neighbours with no bound between
/// them share their stretch evenly.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Region(Fields);

/// A stretch of values, and the message for it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
struct Fields {
    /// A message id, or the words themselves.
    message: String,
    /// The region's only value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    at: Option<f64>,
    /// The lower end, included.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    from: Option<f64>,
    /// The lower end, left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    above: Option<f64>,
    /// The upper end, included.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    to: Option<f64>,
    /// The upper end, left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    below: Option<f64>,
}

impl Region {
    /// A region described by `message`: a message id, or the words themselves.
    pub fn new(message: impl Into<String>) -> Self {
        Self(Fields {
            message: message.into(),
            ..Fields::default()
        })
    }

    /// Makes `value` the region's only value.
    #[must_use]
    pub fn at(self, value: f64) -> Self {
        Self(Fields {
            at: Some(value),
            ..self.0
        })
    }

    /// Starts the region at `value`, included.
    #[must_use]
    pub fn starting_at(self, value: f64) -> Self {
        Self(Fields {
            from: Some(value),
            ..self.0
        })
    }

    /// Starts the region just after `value`.
    #[must_use]
    pub fn above(self, value: f64) -> Self {
        Self(Fields {
            above: Some(value),
            ..self.0
        })
    }

    /// Ends the region at `value`, included.
    #[must_use]
    pub fn up_to(self, value: f64) -> Self {
        Self(Fields {
            to: Some(value),
            ..self.0
        })
    }

    /// Ends the region just before `value`.
    #[must_use]
    pub fn below(self, value: f64) -> Self {
        Self(Fields {
            below: Some(value),
            ..self.0
        })
    }

    /// The message id or words.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The lower and upper ends, where they are given.
    fn cuts(&self) -> Result<[Option<Cut>; 2], String> {
        let Fields {
            at,
            from,
            above,
            to,
            below,
            ..
        } = self.0;
        if [at, from, above, to, below]
            .iter()
            .flatten()
            .any(|bound| !bound.is_finite())
        {
            return Err("has a bound that is not a finite number".to_owned());
        }
        let one_of = |names: &str, cuts: [Option<Cut>; 3]| match cuts.iter().flatten().count() {
            0 | 1 => Ok(cuts.into_iter().flatten().next()),
            _ => Err(format!("may have only one of {names}")),
        };
        Ok([
            one_of(
                "`at`, `from` and `above`",
                [
                    at.map(Cut::before),
                    from.map(Cut::before),
                    above.map(Cut::after),
                ],
            )?,
            one_of(
                "`at`, `to` and `below`",
                [
                    at.map(Cut::after),
                    to.map(Cut::after),
                    below.map(Cut::before),
                ],
            )?,
        ])
    }
}

/// A boundary, just before or just after a value. Cuts order as they lie on the number line.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Cut {
    value: f64,
    after: bool,
}

impl Cut {
    fn before(value: f64) -> Self {
        Self {
            value,
            after: false,
        }
    }

    fn after(value: f64) -> Self {
        Self { value, after: true }
    }
}

/// Rounds to twelve digits, so that 0.1 + 0.2 lies at 0.3 and not after it.
fn tidy(value: f64) -> f64 {
    let scale = 10_f64.powi(11 - value.abs().log10().floor().clamp(-300.0, 300.0) as i32);
    let rounded = (value * scale).round() / scale;
    if rounded.is_finite() { rounded } else { value }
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

/// Works out every boundary, or says why there is a gap or an overlap.
fn cuts(scale: RegionScale, list: &[Region]) -> Result<Vec<Cut>, String> {
    if list.is_empty() {
        return Ok(Vec::new());
    }
    if list.len() > limits::REGIONS {
        return Err(format!("there may be at most {} regions", limits::REGIONS));
    }
    let name = |index: usize| format!("region {} (`{}`)", index + 1, list[index].message());
    let mut known: Vec<Option<Cut>> = vec![None; list.len() + 1];
    for (index, region) in list.iter().enumerate() {
        let ends = region
            .cuts()
            .map_err(|why| format!("{} {why}", name(index)))?;
        let [lower, upper] = ends.map(|cut| {
            cut.map(|cut| Cut {
                value: tidy(cut.value),
                ..cut
            })
        });
        if let (Some(end), Some(start)) = (known[index], lower)
            && end != start
        {
            let fault = if end < start {
                "leave a gap"
            } else {
                "overlap"
            };
            let place = between(end, start);
            return Err(format!(
                "{} and {} {fault} {place}",
                name(index - 1),
                name(index)
            ));
        }
        known[index] = known[index].or(lower);
        known[index + 1] = upper;
    }
    let (start, end) = match scale {
        RegionScale::Normalised => (Cut::before(0.0), Cut::after(1.0)),
        RegionScale::Raw => (Cut::before(f64::NEG_INFINITY), Cut::after(f64::INFINITY)),
    };
    let (first, last) = (
        *known[0].get_or_insert(start),
        *known[list.len()].get_or_insert(end),
    );
    if scale == RegionScale::Normalised
        && known
            .iter()
            .flatten()
            .any(|cut| !(0.0..=1.0).contains(&cut.value))
    {
        return Err(
            "normalised regions run from 0 to 1; for other bounds, set `scale = \"raw\"`"
                .to_owned(),
        );
    }
    if scale == RegionScale::Normalised && (first != start || last != end) {
        let place = if first == start {
            between(last, end)
        } else {
            between(start, first)
        };
        return Err(format!(
            "the regions leave a gap {place}; they must cover 0 to 1"
        ));
    }
    let mut cuts = vec![first];
    for (index, cut) in known
        .iter()
        .enumerate()
        .skip(1)
        .filter_map(|(index, cut)| Some((index, (*cut)?)))
    {
        let (open, lower) = (cuts.len() - 1, cuts[cuts.len() - 1].value);
        let shares = index - open;
        if shares > 1 && !(cut.value - lower).is_finite() {
            return Err(format!("{} needs an upper bound", name(open)));
        }
        let share =
            |n: usize| Cut::before(tidy(lower + (cut.value - lower) * n as f64 / shares as f64));
        cuts.extend((1..shares).map(share).chain([cut]));
    }
    match cuts.windows(2).position(|pair| pair[0] >= pair[1]) {
        Some(index) => Err(format!(
            "{} holds no value; list the regions from low to high",
            name(index)
        )),
        None => Ok(cuts),
    }
}

fn between(a: Cut, b: Cut) -> String {
    let (low, high) = (a.value.min(b.value), a.value.max(b.value));
    if low == high {
        format!("at {low}")
    } else {
        format!("between {low} and {high}")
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

impl Serialize for Region {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.cuts() {
            Ok([None, None]) => self.message().serialize(serializer),
            _ => self.0.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Region {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;

        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Region;

            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a message id, or a table with `message` and bounds")
            }

            fn visit_str<E: de::Error>(self, message: &str) -> Result<Region, E> {
                Ok(Region::new(message))
            }

            fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Region, A::Error> {
                Fields::deserialize(MapAccessDeserializer::new(map)).map(Region)
            }
        }

        deserializer.deserialize_any(Visitor)
    }
}

impl JsonSchema for Region {
    fn schema_name() -> Cow<'static, str> {
        "Region".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({ "anyOf": [{ "type": "string" }, Fields::json_schema(generator)] })
    }
}

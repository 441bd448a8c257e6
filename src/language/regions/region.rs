//! One region, as it is written.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::MapAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::cuts::Cut;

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
    pub(super) fn cuts(&self) -> Result<[Option<Cut>; 2], String> {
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

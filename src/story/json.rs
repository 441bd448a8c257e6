//! JSON as stored files hold it.

use std::cell::Cell;

use serde_json::Value;

use crate::Error;
use crate::document::{too_deep, too_many_values};
use crate::limits::{NESTING, VALUES};

/// Parses JSON, refusing too deep or too many values, and a key given twice, of which serde would keep the last.
pub(crate) fn parse_json(text: &str) -> Result<Value, Error> {
    let located = |error: serde_json::Error| {
        let line: usize = (text
            .split_inclusive('\n')
            .take(error.line().saturating_sub(1)))
        .map(str::len)
        .sum();
        let at = line + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(cause, _)| cause);
        Error::new(cause).at(text, at..at + 1)
    };
    let mut reader = serde_json::Deserializer::from_str(text);
    serde::Deserializer::deserialize_any(
        &mut reader,
        Outline {
            depth: 0,
            values: &Cell::new(0),
        },
    )
    .map_err(located)?;
    serde_json::from_str(text).map_err(located)
}

/// Walks a JSON text without keeping it.
#[derive(Clone, Copy)]
struct Outline<'a> {
    depth: usize,
    values: &'a Cell<usize>,
}

impl<'de> serde::de::DeserializeSeed<'de> for Outline<'_> {
    type Value = ();

    fn deserialize<D: serde::Deserializer<'de>>(self, reader: D) -> Result<(), D::Error> {
        if self.depth >= NESTING {
            return Err(serde::de::Error::custom(too_deep()));
        }
        if self.values.replace(self.values.get() + 1) >= VALUES {
            return Err(serde::de::Error::custom(too_many_values()));
        }
        reader.deserialize_any(Self {
            depth: self.depth + 1,
            ..self
        })
    }
}

impl<'de> serde::de::Visitor<'de> for Outline<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("JSON")
    }

    fn visit_map<A: serde::de::MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let mut keys = std::collections::HashSet::new();
        while let Some(key) = map.next_key::<String>()? {
            if let Some(key) = keys.replace(key) {
                return Err(serde::de::Error::custom(format!(
                    "the key `{key}` is given twice"
                )));
            }
            map.next_value_seed(self)?;
        }
        Ok(())
    }

    fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E>(self, _: bool) -> Result<(), E> {
        Ok(())
    }

    fn visit_i64<E>(self, _: i64) -> Result<(), E> {
        Ok(())
    }

    fn visit_u64<E>(self, _: u64) -> Result<(), E> {
        Ok(())
    }

    fn visit_f64<E>(self, _: f64) -> Result<(), E> {
        Ok(())
    }

    fn visit_str<E>(self, _: &str) -> Result<(), E> {
        Ok(())
    }
}

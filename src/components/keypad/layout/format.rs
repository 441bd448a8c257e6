//! A layout as data: a list of rows, in options or in a TOML file of its own.

use std::borrow::Cow;
use std::fmt;
use std::path::Path;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::{self, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use toml::Spanned;

use super::{KeypadKey, KeypadLayout};
use crate::Error;

const FORMAT: i64 = 1;
const MAX_FILE_BYTES: usize = 256 * 1024;

/// A cell as written: `""` for no key, an id, or a table.
struct WrittenCell(Option<KeypadKey>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LayoutFile {
    #[serde(rename = "format")]
    _format: Option<i64>,
    rows: Spanned<Vec<Vec<Spanned<WrittenCell>>>>,
}

/// Read first, since a newer format may have fields that this one would call unknown.
#[derive(Deserialize)]
struct Header {
    format: Option<Spanned<i64>>,
}

impl KeypadLayout {
    /// Reads a layout from TOML of at most 256 KiB: `rows`, and optionally `format = 1`.
    ///
    /// A cell is a key's id, `""` for no key, or a table with `id` and any of `label`, `name`,
    /// `characters`, `column_span` and `row_span`.
    ///
    /// # Errors
    /// As [`new`](Self::new), or if the text is not such a file. The error has the line.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_FILE_BYTES {
            let limit = MAX_FILE_BYTES / 1024;
            return Err(Error::new(format!("a layout file has at most {limit} KiB")));
        }
        let text = text.trim_start_matches('\u{feff}');
        if let Some(format) = parse::<Header>(text)?.format
            && *format.get_ref() != FORMAT
        {
            let message = format!(
                "this release reads format {FORMAT}, not {}",
                format.get_ref()
            );
            return Err(Error::field("format", message).at(text, format.span()));
        }
        let written = parse::<LayoutFile>(text)?.rows;
        let rows = written.get_ref().iter();
        let rows = rows.map(|row| row.iter().map(|cell| cell.get_ref().0.clone()).collect());
        Self::checked(rows.collect()).map_err(|fault| {
            let cell = fault
                .cell
                .and_then(|[row, column]| written.get_ref().get(row)?.get(column));
            Error::from(fault).at(text, cell.map_or(written.span(), Spanned::span))
        })
    }

    /// Reads a file in the format of [`from_toml`](Self::from_toml), in UTF-8 or UTF-16.
    ///
    /// # Errors
    /// As `from_toml`, or if the file cannot be read. The error names the file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let text = crate::files::read_text(path)?;
        Self::from_toml(&text).map_err(|error| error.in_file(path.display()))
    }
}

fn parse<T: de::DeserializeOwned>(text: &str) -> Result<T, Error> {
    toml::from_str(text).map_err(|error| match error.span() {
        Some(span) => Error::new(error.message()).at(text, span),
        None => Error::new(error.message()),
    })
}

impl Serialize for KeypadLayout {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let cell = |cell| {
            let placed = self.keys.iter().find(|placed| placed.cell == cell);
            WrittenCell(placed.map(|placed| placed.key.clone()))
        };
        let row = |row| {
            (0..self.columns)
                .map(|column| cell([row, column]))
                .collect::<Vec<_>>()
        };
        serializer.collect_seq((0..self.rows).map(row))
    }
}

impl<'de> Deserialize<'de> for KeypadLayout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let rows = Vec::<Vec<WrittenCell>>::deserialize(deserializer)?.into_iter();
        let rows = rows.map(|row| row.into_iter().map(|cell| cell.0).collect());
        Self::checked(rows.collect()).map_err(|fault| match fault.cell {
            Some([row, column]) => de::Error::custom(format!(
                "in row {}, column {}: {}",
                row + 1,
                column + 1,
                fault.message
            )),
            None => de::Error::custom(fault.message),
        })
    }
}

impl JsonSchema for KeypadLayout {
    fn schema_name() -> Cow<'static, str> {
        "KeypadLayout".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        schemars::json_schema!({
            "description": "Rows of cells. A cell is a key's id, a key, or \"\" for no key.",
            "type": "array",
            "maxItems": super::MAX_SIDE,
            "items": {
                "type": "array",
                "maxItems": super::MAX_SIDE,
                "items": { "anyOf": [{ "type": "string" }, generator.subschema_for::<KeypadKey>()] },
            },
        })
    }
}

impl Serialize for WrittenCell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            None => serializer.serialize_str(""),
            Some(key) if *key == KeypadKey::new(key.id()) => serializer.serialize_str(key.id()),
            Some(key) => key.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for WrittenCell {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(CellVisitor)
    }
}

struct CellVisitor;

impl<'de> de::Visitor<'de> for CellVisitor {
    type Value = WrittenCell;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a key's id in quotes, a table with an `id`, or \"\" for no key")
    }

    fn visit_str<E: de::Error>(self, id: &str) -> Result<WrittenCell, E> {
        let id = id.trim();
        Ok(WrittenCell((!id.is_empty()).then(|| KeypadKey::new(id))))
    }

    fn visit_u64<E: de::Error>(self, digit: u64) -> Result<WrittenCell, E> {
        if digit > 9 {
            return Err(E::invalid_type(de::Unexpected::Unsigned(digit), &self));
        }
        self.visit_str(&digit.to_string())
    }

    fn visit_i64<E: de::Error>(self, digit: i64) -> Result<WrittenCell, E> {
        match u64::try_from(digit) {
            Ok(digit) => self.visit_u64(digit),
            Err(_) => Err(E::invalid_type(de::Unexpected::Signed(digit), &self)),
        }
    }

    fn visit_map<M: de::MapAccess<'de>>(self, map: M) -> Result<WrittenCell, M::Error> {
        KeypadKey::deserialize(MapAccessDeserializer::new(map)).map(|key| WrittenCell(Some(key)))
    }
}

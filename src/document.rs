//! TOML read into JSON values, with the way back from a field's path to its place in the text.

use std::ops::Range;

use serde_json::{Map, Value};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::error::{Error, join_path};
use crate::limits::{NESTING, TOML_BYTES, VALUES};

/// A parsed TOML text.
pub(crate) struct Document<'a> {
    text: &'a str,
    root: Spanned<DeValue<'a>>,
}

impl<'a> Document<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Self, Error> {
        if text.len() > TOML_BYTES {
            let limit = TOML_BYTES >> 20;
            return Err(Error::new(format!(
                "is larger than the limit of {limit} MiB"
            )));
        }
        if count_values(text) > VALUES {
            return Err(too_many_values());
        }
        let table = DeTable::parse(text).map_err(|error| {
            let span = error.span().unwrap_or(0..0);
            let rest = text.get(span.start..).unwrap_or_default();
            Error::new(format!("{}{}", error.message(), lookalike(rest))).at(text, span)
        })?;
        let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
        Ok(Self { text, root })
    }

    /// The whole document as JSON.
    pub(crate) fn to_value(&self) -> Result<Value, Error> {
        convert(self.root.get_ref(), 0).map_err(|error| self.locate(error))
    }

    /// Points `error` at its field, or else at the innermost group of its path that is written.
    pub(crate) fn locate(&self, error: Error) -> Error {
        let span = find(&self.root, error.path());
        error.at(self.text, span)
    }
}

/// About how many tables, lists and items `text` holds, without parsing it.
fn count_values(text: &str) -> usize {
    let in_line = |line: &str| {
        let (mut count, mut quote, mut bytes) = (0, None, line.bytes());
        while let Some(byte) = bytes.next() {
            match (quote, byte) {
                (None, b'#') => break,
                (None, b'"' | b'\'') => quote = Some(byte),
                (None, b'{' | b'[' | b',' | b'.') => count += 1,
                (Some(b'"'), b'\\') => _ = bytes.next(),
                (Some(open), _) if open == byte => quote = None,
                _ => {}
            }
        }
        count
    };
    text.lines().map(in_line).sum()
}

pub(crate) fn too_many_values() -> Error {
    Error::new(format!("holds more than the limit of {VALUES} values"))
}

/// Names the characters that word processors put in place of TOML's own.
fn lookalike(rest: &str) -> &'static str {
    let line = rest.lines().next().unwrap_or_default();
    match line.chars().find(|character| !character.is_ascii()) {
        Some('“' | '”' | '„' | '‘' | '’') => {
            " (this line has curly quotes; use straight ones)"
        }
        Some('\u{a0}' | '\u{202f}') => " (this line has a no-break space; use a plain one)",
        Some('−' | '–') => " (this line has a typographic minus; use `-`)",
        _ => "",
    }
}

fn convert(value: &DeValue<'_>, depth: usize) -> Result<Value, Error> {
    if depth > NESTING {
        return Err(too_deep());
    }
    Ok(match value {
        DeValue::String(text) => Value::from(text.as_ref()),
        DeValue::Boolean(flag) => Value::from(*flag),
        DeValue::Datetime(time) => Value::from(time.to_string()),
        DeValue::Integer(digits) => i128::from_str_radix(digits.as_str(), digits.radix())
            .ok()
            .and_then(serde_json::Number::from_i128)
            .ok_or_else(|| Error::new("this integer is too large"))?
            .into(),
        DeValue::Float(digits) => (digits.as_str().parse().ok())
            .and_then(serde_json::Number::from_f64)
            .ok_or_else(|| Error::new(format!("must be a finite number, not {digits}")))?
            .into(),
        DeValue::Array(items) => (items.iter().enumerate())
            .map(|(index, item)| {
                convert(item.get_ref(), depth + 1)
                    .map_err(|error| error.under(format!("[{index}]")))
            })
            .collect::<Result<_, _>>()?,
        DeValue::Table(table) => {
            let mut fields = Map::new();
            for (key, item) in table {
                let item = convert(item.get_ref(), depth + 1);
                fields.insert(
                    key.to_string(),
                    item.map_err(|error| error.under(key.get_ref()))?,
                );
            }
            fields.into()
        }
    })
}

pub(crate) fn too_deep() -> Error {
    Error::new(format!(
        "is nested deeper than the limit of {NESTING} levels"
    ))
}

fn find(value: &Spanned<DeValue<'_>>, path: &str) -> Range<usize> {
    let inner = match value.get_ref() {
        DeValue::Array(items) => (path.strip_prefix('['))
            .and_then(|rest| rest.split_once(']'))
            .and_then(|(index, rest)| Some((items.get(index.parse::<usize>().ok()?)?, rest)))
            .map(|(item, rest)| find(item, rest.trim_start_matches('.'))),
        DeValue::Table(table) => table.iter().find_map(|(key, item)| {
            let rest = path.strip_prefix(key.get_ref().as_ref())?;
            match rest.trim_start_matches('.') {
                "" => Some(key.span().start..item.span().end.max(key.span().end)),
                rest if join_path(key.get_ref(), rest) == path => Some(find(item, rest)),
                _ => None,
            }
        }),
        _ => None,
    };
    inner.unwrap_or_else(|| value.span())
}

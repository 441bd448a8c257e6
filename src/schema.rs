//! JSON Schema for a type, and reading a value of that type with errors that name their field.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::Error;

/// The schema of `T`, with every group written in place.
pub(crate) fn schema_of<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| {
        settings.inline_subschemas = true;
        settings.meta_schema = None;
    });
    settings
        .into_generator()
        .into_root_schema_for::<T>()
        .to_value()
}

/// Reads `value` as a `T` that also keeps to `schema`.
pub(crate) fn read_checked<T: DeserializeOwned>(value: &Value, schema: &Value) -> Result<T, Error> {
    check(value, schema)?;
    read(value)
}

/// Reads `value` as a `T`.
pub(crate) fn read<T: DeserializeOwned>(value: &Value) -> Result<T, Error> {
    serde_path_to_error::deserialize(value).map_err(|error| {
        let path = error.path().to_string();
        let path = if path == "." { "" } else { &path };
        explain(&error.inner().to_string()).under(path)
    })
}

/// Rewords serde's message for someone who writes files rather than Rust.
fn explain(message: &str) -> Error {
    for (prefix, kind) in [("unknown field `", "field"), ("unknown variant `", "name")] {
        if let Some((given, rest)) = message
            .strip_prefix(prefix)
            .and_then(|rest| rest.rsplit_once("`, expected"))
        {
            return Error::unknown(kind, given, rest.split('`').skip(1).step_by(2));
        }
    }
    let plain = match message.rsplit_once(", expected ") {
        Some((found, "f32" | "f64")) => format!("{found}, expected a number"),
        Some((found, "u8" | "u16" | "u32" | "u64" | "usize")) => {
            format!("{found}, expected a whole number, zero or more")
        }
        Some((found, "i8" | "i16" | "i32" | "i64" | "isize")) => {
            format!("{found}, expected a whole number")
        }
        _ => message.to_owned(),
    };
    Error::new(plain)
}

/// Checks what serde leaves unchecked: stated ranges, and unknown fields of a type that would
/// ignore them.
fn check(value: &Value, schema: &Value) -> Result<(), Error> {
    match value {
        Value::Number(number) => check_range(number.as_f64().unwrap_or_default(), schema),
        Value::Array(_) if schema.get("properties").is_some() => Err(not_a_group(value)),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(index, item)| {
            check(item, &schema["items"]).map_err(|error| error.under(format!("[{index}]")))
        }),
        Value::Object(fields) => fields.iter().try_for_each(|(name, field)| {
            let checked = match schema["properties"].as_object() {
                Some(known) if !known.contains_key(name) && is_lenient(schema) => {
                    Err(Error::unknown("field", name, known.keys()))
                }
                _ => check(field, field_schema(schema, name)),
            };
            checked.map_err(|error| error.under(name))
        }),
        _ => Ok(()),
    }
}

/// Whether the schema lists all its fields while serde accepts others. A type that denies unknown
/// fields is left to serde, which also knows their aliases.
fn is_lenient(schema: &Value) -> bool {
    ["additionalProperties", "oneOf", "anyOf", "allOf", "$ref"]
        .iter()
        .all(|keyword| schema.get(keyword).is_none())
}

fn check_range(number: f64, schema: &Value) -> Result<(), Error> {
    let (min, max) = (schema["minimum"].as_f64(), schema["maximum"].as_f64());
    if min.is_none_or(|min| number >= min) && max.is_none_or(|max| number <= max) {
        return Ok(());
    }
    let range = match (min, max) {
        (Some(min), Some(max)) => format!("from {min} to {max}"),
        (Some(min), None) => format!("{min} or more"),
        (None, max) => format!("{} or less", max.unwrap_or_default()),
    };
    Err(Error::new(format!("must be {range}, not {number}")))
}

/// The schema of the field `name` of a group or a map; null if there is none.
pub(crate) fn field_schema<'a>(schema: &'a Value, name: &str) -> &'a Value {
    schema["properties"]
        .get(name)
        .unwrap_or(&schema["additionalProperties"])
}

pub(crate) fn not_a_group(value: &Value) -> Error {
    let found = match value {
        Value::Null => "null",
        Value::Array(_) => "a list",
        _ => "a single value",
    };
    Error::new(format!("must be a group of fields, not {found}"))
}

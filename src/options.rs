//! Layers of options, merged field by field.

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::Error;
use crate::document::Document;
use crate::schema::{field_schema, not_a_group, read_checked, schema_of};

/// Lays each of `layers` over `T::default()`; later layers win.
///
/// Groups merge field by field, to any depth. Any other value, a list included, is replaced whole.
///
/// ```
/// use aloud::{HitAreas, layer_options, serde_json::json};
///
/// let areas: HitAreas = layer_options(&[json!({"pointer": 2}), json!({"touch": 12})])?;
/// assert_eq!((areas.pointer, areas.touch), (2.0, 12.0));
/// # Ok::<(), aloud::Error>(())
/// ```
///
/// # Errors
/// An unknown or ill-typed field, or a group given as anything else, with its full path.
pub fn layer_options<T>(layers: &[Value]) -> Result<T, Error>
where
    T: Default + Serialize + DeserializeOwned + JsonSchema,
{
    let schema = schema_of::<T>();
    let mut merged = to_json(&T::default())?;
    for layer in layers {
        // `()` and unit structs serialise as null, and have no field to set.
        if merged.is_null()
            && let Some(fields) = layer.as_object()
        {
            match fields.keys().next() {
                Some(name) => return Err(Error::field(name, "there are no options to set")),
                None => continue,
            }
        }
        merge(&mut merged, layer, &schema)?;
    }
    read_checked(&merged, &schema)
}

/// Reads one layer of options from TOML and lays it over `T::default()`.
///
/// # Errors
/// As [`layer_options`], and syntax errors, each with its line and column.
pub fn options_from_toml<T>(text: &str) -> Result<T, Error>
where
    T: Default + Serialize + DeserializeOwned + JsonSchema,
{
    let text = crate::files::clean(text);
    let document = Document::parse(&text)?;
    layer_options(&[document.to_value()?]).map_err(|error| document.locate(error))
}

/// Lays `layer` over `base`. The schema tells a group from a value that is merely written as a table.
pub(crate) fn merge(base: &mut Value, layer: &Value, schema: &Value) -> Result<(), Error> {
    let has_fields =
        schema.get("properties").is_some() || schema["additionalProperties"].is_object();
    match (base, layer) {
        (Value::Object(base), Value::Object(fields)) if has_fields => {
            for (name, field) in fields {
                let slot = base.entry(name).or_insert(Value::Null);
                merge(slot, field, field_schema(schema, name))
                    .map_err(|error| error.under(name))?;
            }
        }
        (_, layer) if schema["type"] == "object" && !layer.is_object() => {
            return Err(not_a_group(layer));
        }
        (base, layer) => *base = layer.clone(),
    }
    Ok(())
}

/// `value` as JSON. It goes through text so that an `f32` of 0.1 stays 0.1.
pub(crate) fn to_json<T: Serialize + ?Sized>(value: &T) -> Result<Value, Error> {
    serde_json::to_string(value)
        .and_then(|text| serde_json::from_str(&text))
        .map_err(|error| Error::new(format!("cannot be written as JSON: {error}")))
}

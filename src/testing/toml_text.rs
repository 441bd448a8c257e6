//! JSON values written as the TOML that a person would write: dotted keys and inline tables.

use serde_json::Value;

/// One `group.field = value` line for each field. TOML has no null, so those fields are left out.
pub(crate) fn to_toml(value: &Value) -> String {
    let mut lines = String::new();
    write_fields(&mut lines, "", value);
    lines
}

/// `value` on one line. A null is written `"null"`, as `expect_value` reads it.
pub(crate) fn inline_toml(value: &Value) -> String {
    match value {
        Value::Null => "\"null\"".to_owned(),
        Value::Array(items) => {
            format!(
                "[{}]",
                items.iter().map(inline_toml).collect::<Vec<_>>().join(", ")
            )
        }
        Value::Object(fields) => {
            let fields: Vec<String> = (fields.iter().filter(|(_, field)| !field.is_null()))
                .map(|(name, field)| format!("{} = {}", key(name), inline_toml(field)))
                .collect();
            format!("{{ {} }}", fields.join(", "))
        }
        // JSON's numbers and strings are TOML's too, except that TOML also escapes DEL.
        other => other.to_string().replace('\u{7f}', "\\u007F"),
    }
}

fn write_fields(lines: &mut String, prefix: &str, group: &Value) {
    for (name, field) in group.as_object().into_iter().flatten() {
        match field {
            Value::Null => {}
            Value::Object(_) => write_fields(lines, &format!("{prefix}{}.", key(name)), field),
            _ => *lines += &format!("{prefix}{} = {}\n", key(name), inline_toml(field)),
        }
    }
}

fn key(name: &str) -> String {
    let is_bare = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
    if !name.is_empty() && name.bytes().all(is_bare) {
        name.to_owned()
    } else {
        inline_toml(&name.into())
    }
}

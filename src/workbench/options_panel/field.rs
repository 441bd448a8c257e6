//! A JSON Schema, read as a tree of fields that each have one kind of editor.

use serde_json::{Map, Value};

/// One option, or a group of them.
pub struct Field {
    /// The names that lead to it from the root.
    pub path: Vec<String>,
    pub docs: String,
    /// Whether it may be null, which the panel calls unset.
    pub optional: bool,
    pub default: Option<Value>,
    pub kind: Kind,
}

pub enum Kind {
    Group(Vec<Field>),
    Switch,
    /// Each value that it may have, with its docs.
    Choice(Vec<(Value, String)>),
    Number,
    Text,
    /// A list, a map or anything else, edited as inline TOML.
    Toml,
}

impl Field {
    /// The root of a schema whose groups are written in place.
    pub fn root(schema: &Value) -> Self {
        Self::read(Vec::new(), schema, None)
    }

    pub fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    pub fn dotted(&self) -> String {
        self.path.join(".")
    }

    /// Whether the path or docs of this field, or of one inside it, hold `lowercase`.
    pub fn mentions(&self, lowercase: &str) -> bool {
        match &self.kind {
            Kind::Group(fields) => fields.iter().any(|field| field.mentions(lowercase)),
            _ => [self.dotted(), self.docs.clone()]
                .iter()
                .any(|text| text.to_lowercase().contains(lowercase)),
        }
    }

    /// Its value in a tree of options, if the tree has it.
    pub fn find<'a>(&self, options: &'a Map<String, Value>) -> Option<&'a Value> {
        let (first, rest) = self.path.split_first()?;
        rest.iter()
            .try_fold(options.get(first)?, |group, name| group.get(name))
    }

    fn read(path: Vec<String>, schema: &Value, inherited: Option<&Value>) -> Self {
        let default = inherited.or(schema.get("default")).cloned();
        let mut forms = Vec::new();
        collect_forms(schema, &mut forms);
        let optional = forms.iter().any(|form| types(form).contains(&"null"));
        forms.retain(|form| types(form) != ["null"]);
        let mut all_types: Vec<_> = forms.iter().flat_map(|form| types(form)).collect();
        all_types.retain(|name| *name != "null");

        let kind = match (&forms[..], &all_types[..]) {
            _ if let Some(choices) = choices(&forms, optional) => Kind::Choice(choices),
            ([_], ["boolean"]) if optional => {
                let values = [Value::Null, false.into(), true.into()];
                Kind::Choice(values.map(|value| (value, String::new())).into())
            }
            ([_], ["boolean"]) => Kind::Switch,
            ([_], ["number" | "integer"]) => Kind::Number,
            ([_], ["string"]) => Kind::Text,
            _ if !optional && let Some(properties) = schema["properties"].as_object() => {
                let child = |(name, schema): (&String, &Value)| {
                    let path = path.iter().chain([name]).cloned().collect();
                    Self::read(path, schema, default.as_ref().and_then(|all| all.get(name)))
                };
                Kind::Group(properties.iter().map(child).collect())
            }
            _ => Kind::Toml,
        };
        Self {
            path,
            docs: docs(schema),
            optional,
            default,
            kind,
        }
    }
}

/// The alternatives that a schema allows, with nested ones spread out.
fn collect_forms<'a>(schema: &'a Value, forms: &mut Vec<&'a Value>) {
    match schema["oneOf"].as_array().or(schema["anyOf"].as_array()) {
        Some(alternatives) => alternatives
            .iter()
            .for_each(|form| collect_forms(form, forms)),
        None => forms.push(schema),
    }
}

fn types(schema: &Value) -> Vec<&str> {
    match &schema["type"] {
        Value::Array(names) => names.iter().filter_map(Value::as_str).collect(),
        name => name.as_str().into_iter().collect(),
    }
}

/// The values of a schema that lists every one it allows.
fn choices(forms: &[&Value], optional: bool) -> Option<Vec<(Value, String)>> {
    let mut choices = Vec::from_iter(optional.then(|| (Value::Null, String::new())));
    for form in forms {
        match form.get("const") {
            Some(value) => choices.push((value.clone(), docs(form))),
            None => {
                let values = form["enum"]
                    .as_array()?
                    .iter()
                    .filter(|value| !value.is_null());
                choices.extend(values.map(|value| (value.clone(), String::new())));
            }
        }
    }
    (!forms.is_empty() && !choices.is_empty()).then_some(choices)
}

/// The first paragraph of a doc comment, on one line and without its Markdown.
fn docs(schema: &Value) -> String {
    let text = schema["description"].as_str().unwrap_or_default();
    let paragraph = text.split("\n\n").next().unwrap_or_default();
    let plain = paragraph
        .replace("[`", "")
        .replace("`]", "")
        .replace('`', "");
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Sets the value at `path` in a layer of options, or with `None` removes it and any group that
/// this leaves empty.
pub fn put(layer: &mut Map<String, Value>, path: &[String], value: Option<Value>) {
    let Some((name, rest)) = path.split_first() else {
        return;
    };
    let value = if rest.is_empty() {
        value
    } else {
        let group = layer.get(name).and_then(Value::as_object);
        let mut group = group.cloned().unwrap_or_default();
        put(&mut group, rest, value);
        (!group.is_empty()).then(|| group.into())
    };
    match value {
        Some(value) => layer.insert(name.clone(), value),
        None => layer.shift_remove(name),
    };
}

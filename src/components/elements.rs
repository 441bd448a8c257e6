//! One visitor that reads, writes and documents state, so that the three cannot drift apart.

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::options::to_json;
use crate::schema::{not_a_group, read_checked, schema_of};
use crate::{Error, Locale};

/// Lists the elements of a story or an app, each with its fields.
///
/// The same listing serves to save, to restore, and to describe them.
///
/// ```
/// use aloud::{Elements, Locale, serde_json::json};
///
/// fn list(count: &mut u32, elements: &mut Elements<'_>) {
///     elements
///         .add("counter", "Counter", "A button that counts.")
///         .field("count", "Presses so far.", count)
///         .read_only("even", "Whether the count is even.", *count % 2 == 0);
/// }
///
/// let (locale, mut count) = (Locale::default(), 3);
/// let saved = Elements::save(&locale, |elements| list(&mut count, elements))?;
/// assert_eq!(saved, json!({"counter": {"count": 3}}));
///
/// count = 0;
/// Elements::restore(&locale, &saved, |elements| list(&mut count, elements))?;
/// assert_eq!(count, 3);
/// # Ok::<(), aloud::Error>(())
/// ```
pub struct Elements<'a> {
    locale: &'a Locale,
    purpose: Purpose<'a>,
    found: Vec<ElementRecord>,
    error: Option<Error>,
}

/// The element that was just added; its methods add its fields.
pub struct Element<'e, 'a> {
    elements: &'e mut Elements<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    Read,
    /// Reads, and gives each field's schema.
    #[cfg_attr(not(feature = "workbench"), expect(dead_code))]
    Describe,
    Write(&'a Map<String, Value>),
}

/// An element as it was listed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ElementRecord {
    pub(crate) id: String,
    pub(crate) type_name: &'static str,
    pub(crate) docs: &'static str,
    pub(crate) fields: Vec<FieldRecord>,
}

/// A field as it was listed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FieldRecord {
    pub(crate) name: &'static str,
    pub(crate) docs: &'static str,
    pub(crate) read_only: bool,
    pub(crate) value: Value,
    /// Null unless the purpose was [`Purpose::Describe`].
    pub(crate) schema: Value,
}

impl<'a> Elements<'a> {
    /// The writable fields that `list` adds, as `{element id: {field: value}}`.
    ///
    /// # Errors
    /// Two elements with one id, or two fields with one name.
    pub fn save(locale: &Locale, list: impl FnOnce(&mut Elements<'_>)) -> Result<Value, Error> {
        let found = Elements::visit(locale, Purpose::Read, list)?;
        Ok(to_object(&found, |field| !field.read_only).into())
    }

    /// Sets the fields that `saved` holds, and leaves the rest.
    ///
    /// # Errors
    /// An unknown, ill-typed, refused or read-only field, with its path. Other fields may have been
    /// set by then, so restore into a copy and keep it only on success.
    pub fn restore(
        locale: &Locale,
        saved: &Value,
        list: impl FnOnce(&mut Elements<'_>),
    ) -> Result<(), Error> {
        let saved = saved.as_object().ok_or_else(|| not_a_group(saved))?;
        let found = Elements::visit(locale, Purpose::Write(saved), list)?;
        saved.iter().try_for_each(|(id, fields)| {
            check_names(&found, id, fields).map_err(|error| error.under(id))
        })
    }

    pub(crate) fn visit(
        locale: &'a Locale,
        purpose: Purpose<'a>,
        list: impl FnOnce(&mut Elements<'_>),
    ) -> Result<Vec<ElementRecord>, Error> {
        let mut elements = Self {
            locale,
            purpose,
            found: Vec::new(),
            error: None,
        };
        list(&mut elements);
        elements.error.map_or(Ok(elements.found), Err)
    }

    /// The locale, for fields that hold text as it is shown.
    pub fn locale(&self) -> &'a Locale {
        self.locale
    }

    /// Adds an element with a stable dotted `id`, such as `number-control.slider`.
    pub fn add(
        &mut self,
        id: impl Into<String>,
        type_name: &'static str,
        docs: &'static str,
    ) -> Element<'_, 'a> {
        let id = id.into();
        if self.found.iter().any(|element| element.id == id) {
            self.error
                .get_or_insert(Error::field(&id, "two elements have this id"));
        }
        self.found.push(ElementRecord {
            id,
            type_name,
            docs,
            fields: Vec::new(),
        });
        Element { elements: self }
    }
}

impl Element<'_, '_> {
    /// Adds a field that is saved, and that any value of its type may replace.
    pub fn field<T>(self, name: &'static str, docs: &'static str, value: &mut T) -> Self
    where
        T: Serialize + DeserializeOwned + JsonSchema,
    {
        let element = self.list(name, docs, false, value);
        element.write(name, |new| {
            *value = new;
            Ok(())
        })
    }

    /// Adds a field that is saved, and restored through `set`, which may refuse a value.
    ///
    /// Fields are set in the order in which they are added. `set` must not speak.
    pub fn checked<T>(
        self,
        name: &'static str,
        docs: &'static str,
        value: T,
        set: impl FnOnce(T) -> Result<(), Error>,
    ) -> Self
    where
        T: Serialize + DeserializeOwned + JsonSchema,
    {
        self.list(name, docs, false, &value).write(name, set)
    }

    /// Adds a field that follows from the others. It is shown and can be checked, but is not saved.
    pub fn read_only<T>(self, name: &'static str, docs: &'static str, value: T) -> Self
    where
        T: Serialize + JsonSchema,
    {
        self.list(name, docs, true, &value)
    }

    fn list<T>(mut self, name: &'static str, docs: &'static str, read_only: bool, value: &T) -> Self
    where
        T: Serialize + JsonSchema,
    {
        let (value, schema) = match self.elements.purpose {
            Purpose::Read => (to_json(value), Value::Null),
            Purpose::Describe => (to_json(value), schema_of::<T>()),
            Purpose::Write(_) => (Ok(Value::Null), Value::Null),
        };
        let listed = value.and_then(|value| {
            let Some(element) = self.elements.found.last_mut() else {
                return Ok(());
            };
            if element.fields.iter().any(|field| field.name == name) {
                return Err(Error::new("two fields have this name"));
            }
            element.fields.push(FieldRecord {
                name,
                docs,
                read_only,
                value,
                schema,
            });
            Ok(())
        });
        self.note(name, listed);
        self
    }

    fn write<T>(mut self, name: &str, set: impl FnOnce(T) -> Result<(), Error>) -> Self
    where
        T: DeserializeOwned + JsonSchema,
    {
        if let Purpose::Write(saved) = self.elements.purpose
            && self.elements.error.is_none()
            && let Some(value) = saved.get(self.id()).and_then(|fields| fields.get(name))
        {
            let written = read_checked(value, &schema_of::<T>()).and_then(set);
            self.note(name, written);
        }
        self
    }

    fn id(&self) -> &str {
        self.elements.found.last().map_or("", |element| &element.id)
    }

    fn note(&mut self, name: &str, result: Result<(), Error>) {
        if let Err(error) = result {
            // A model's own setter may have named the field already.
            let error = if error.path() == name {
                error
            } else {
                error.under(name)
            };
            let error = error.under(self.id());
            self.elements.error.get_or_insert(error);
        }
    }
}

/// `{element id: {field: value}}` for the fields that `keep` accepts; elements with none are left out.
pub(crate) fn to_object(
    found: &[ElementRecord],
    keep: impl Fn(&FieldRecord) -> bool,
) -> Map<String, Value> {
    let fields_of = |element: &ElementRecord| -> Map<String, Value> {
        (element.fields.iter().filter(|field| keep(field)))
            .map(|field| (field.name.to_owned(), field.value.clone()))
            .collect()
    };
    (found
        .iter()
        .map(|element| (element.id.clone(), fields_of(element))))
    .filter(|(_, fields)| !fields.is_empty())
    .map(|(id, fields)| (id, fields.into()))
    .collect()
}

fn check_names(found: &[ElementRecord], id: &str, fields: &Value) -> Result<(), Error> {
    let element = (found.iter().find(|element| element.id == id))
        .ok_or_else(|| Error::unknown("element", id, found.iter().map(|element| &element.id)))?;
    for name in fields
        .as_object()
        .ok_or_else(|| not_a_group(fields))?
        .keys()
    {
        match element.fields.iter().find(|field| field.name == name) {
            Some(field) if field.read_only => return Err(Error::field(name, "is read-only")),
            Some(_) => {}
            None => {
                let names = element.fields.iter().map(|field| field.name);
                return Err(Error::unknown("field", name, names).under(name));
            }
        }
    }
    Ok(())
}

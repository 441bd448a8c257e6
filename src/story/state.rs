//! The saved state of a story, and its file format.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::json::parse_json;
use crate::{Error, VERSION, files, schema};

/// The format number that stored files carry.
pub(crate) const FORMAT: u64 = 1;

/// Which state to get.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
#[non_exhaustive]
pub enum StateScope {
    /// Every writable field, as it is now.
    #[default]
    Whole,
    /// Every writable field, as it was when the story started.
    Initial,
    /// Only the fields that differ from the start.
    Changed,
}

/// All or part of a story's state: its options, seed, focus and elements.
///
/// Whatever it leaves out is left as it is when it is applied.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(deny_unknown_fields)]
pub struct StoryState {
    format: u64,
    /// The version of aloud that wrote it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    version: Option<String>,
    pub(crate) story: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) seed: Option<u64>,
    /// The user's layer only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) options: Option<Map<String, Value>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) focus: Option<String>,
    #[serde(default)]
    pub(crate) elements: Map<String, Value>,
    #[serde(skip)]
    file: SourceFile,
}

/// Where a state was read from. It names the file in errors, and is no part of the state.
#[derive(Clone, Debug, Default)]
struct SourceFile(Option<String>);

impl PartialEq for SourceFile {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl StoryState {
    /// A state of `story` that sets nothing yet.
    pub fn new(story: impl Into<String>) -> Self {
        Self {
            format: FORMAT,
            version: Some(VERSION.to_owned()),
            story: story.into(),
            seed: None,
            options: None,
            focus: None,
            elements: Map::new(),
            file: SourceFile::default(),
        }
    }

    /// Also sets one field of one element.
    #[must_use]
    pub fn with_field(mut self, element: &str, field: &str, value: impl Into<Value>) -> Self {
        match self
            .elements
            .get_mut(element)
            .and_then(Value::as_object_mut)
        {
            Some(fields) => fields.insert(field.to_owned(), value.into()),
            None => {
                (self.elements).insert(element.to_owned(), serde_json::json!({field: value.into()}))
            }
        };
        self
    }

    /// The id of the story that it belongs to.
    pub fn story(&self) -> &str {
        &self.story
    }

    /// The fields that it sets, as `{element id: {field: value}}`.
    pub fn elements(&self) -> &Map<String, Value> {
        &self.elements
    }

    /// Reads a state from JSON. Its elements are checked when it is applied to a story.
    ///
    /// # Errors
    /// A syntax error, an unknown or repeated key, or a newer format.
    pub fn parse(json: &str) -> Result<Self, Error> {
        let value = parse_json(&files::decode(json.as_bytes())?)?;
        match value.get("format") {
            Some(format) => check_format(format)?,
            None => {
                return Err(Error::field(
                    "format",
                    "is missing, so this is not a saved state",
                ));
            }
        }
        schema::read(&value)
    }

    /// Reads a state file.
    ///
    /// # Errors
    /// As [`StoryState::parse`], or a file that cannot be read.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let mut state =
            Self::parse(&files::read_text(path)?).map_err(|error| error.in_file(path.display()))?;
        state.file = SourceFile(Some(path.display().to_string()));
        Ok(state)
    }

    /// The state as the JSON text of a file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Writes the file in one step, so that a failure leaves the old one whole.
    ///
    /// # Errors
    /// The file cannot be written, or would be too large to open again.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let (path, json) = (path.as_ref(), self.to_json());
        Self::parse(&json).map_err(|error| {
            Error::new(format!(
                "the state could not be opened again, since it {}",
                error.message()
            ))
            .in_file(path.display())
        })?;
        files::write_atomic(path, json.as_bytes())
    }

    /// Names the file that this state came from in `error`.
    pub(crate) fn blame(&self, error: Error) -> Error {
        match &self.file.0 {
            Some(file) => error.in_file(file),
            None => error,
        }
    }
}

/// Refuses the `format` of a stored file unless this release can read it.
pub(crate) fn check_format(format: &Value) -> Result<(), Error> {
    let message = match format.as_u64() {
        Some(FORMAT) => return Ok(()),
        Some(newer) if newer > FORMAT => {
            format!("format {newer} is newer than aloud {VERSION} reads ({FORMAT}); upgrade aloud")
        }
        _ => format!("must be {FORMAT}, not {format}"),
    };
    Err(Error::field("format", message))
}

//! One key: an id, a label, an accessible name and a span.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A key of a [`KeypadLayout`](crate::KeypadLayout). It knows nothing of the accumulator, which
/// is only told its id.
///
/// The ids `0` to `9` and the constants below come with a label, a name and a keystroke in every
/// locale. Any other id is yours to give meaning to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct KeypadKey {
    /// What the accumulator is told. Unique within a layout.
    id: String,
    /// What the key shows: a message id or plain text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    /// What the key is called aloud: a message id or plain text. Defaults to the label.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    /// Characters that press the key when typed.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    characters: String,
    /// How many columns the key covers.
    #[serde(default = "one")]
    column_span: usize,
    /// How many rows the key covers.
    #[serde(default = "one")]
    row_span: usize,
}

fn one() -> usize {
    1
}

impl KeypadKey {
    /// The id of the decimal point.
    pub const POINT: &'static str = ".";
    /// The id of the key that toggles the minus.
    pub const SIGN: &'static str = "sign";
    /// The id of the key that removes the last character.
    pub const BACKSPACE: &'static str = "backspace";
    /// The id of the key that empties the entry, whatever the accumulator.
    pub const CLEAR: &'static str = "clear";
    /// The id of x.
    pub const X: &'static str = "x";
    /// The id of x².
    pub const X_SQUARED: &'static str = "x-squared";

    /// A key that covers one cell.
    pub fn new(id: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            label: None,
            name: None,
            characters: String::new(),
            column_span: 1,
            row_span: 1,
        }
    }

    /// Sets what the key shows: a message id or plain text.
    #[must_use]
    pub fn with_label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// Sets what the key is called aloud: a message id or plain text. Defaults to the label.
    #[must_use]
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets the characters that press the key when typed. They win over built-in keystrokes.
    #[must_use]
    pub fn with_characters(mut self, characters: impl Into<String>) -> Self {
        self.characters = characters.into();
        self
    }

    /// Sets how many columns the key covers, from its own cell rightward.
    #[must_use]
    pub fn with_column_span(mut self, columns: usize) -> Self {
        self.column_span = columns;
        self
    }

    /// Sets how many rows the key covers, from its own cell downward.
    #[must_use]
    pub fn with_row_span(mut self, rows: usize) -> Self {
        self.row_span = rows;
        self
    }

    /// What the accumulator is told.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The label, if the key has its own.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The accessible name, if the key has its own.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The characters given to [`with_characters`](Self::with_characters).
    pub fn characters(&self) -> &str {
        &self.characters
    }

    /// How many columns the key covers.
    pub fn column_span(&self) -> usize {
        self.column_span
    }

    /// How many rows the key covers.
    pub fn row_span(&self) -> usize {
        self.row_span
    }
}

/// Whether `id` is one of `0` to `9`.
pub(super) fn is_digit(id: &str) -> bool {
    matches!(id.as_bytes(), [b'0'..=b'9'])
}

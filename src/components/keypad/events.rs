//! What can happen to a keypad.

use serde::Serialize;

use super::KeypadRefusal;

/// What an input did to a keypad.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum KeypadEvent {
    /// A key was accepted.
    #[non_exhaustive]
    Pressed {
        /// The key's id.
        key: String,
        /// The entry now.
        text: String,
    },
    /// Pasted text replaced the entry.
    #[non_exhaustive]
    Pasted {
        /// The entry now.
        text: String,
    },
    /// The entry was emptied.
    Cleared,
    /// A key or a paste was refused, and the entry is as it was.
    #[non_exhaustive]
    Refused {
        /// Why.
        refusal: KeypadRefusal,
    },
    /// Enter was pressed after typing, which an app may take as "done".
    Submitted,
}

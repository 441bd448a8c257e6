//! The keypad: keys laid out from data, an accumulator, validators, and a pop-up editor.

mod accumulator;
mod events;
mod field;
mod input;
mod key;
mod layout;
mod model;
mod options;
mod paint;
mod refusal;
mod term;
mod validator;
mod view;
mod wording;

pub use accumulator::{Accumulator, NumberAccumulator};
pub use events::KeypadEvent;
pub use field::{KeypadField, KeypadFieldEvent, KeypadFieldModel, KeypadFieldOptions};
pub use key::KeypadKey;
pub use layout::{KeypadLayout, NamedKeypadLayout};
pub use model::KeypadModel;
pub use options::{
    AccumulatorOptions, KeypadDisplayOptions, KeypadKeysOptions, KeypadOptions, KeypadSpeechOptions,
};
pub use refusal::KeypadRefusal;
pub use term::{Term, TermAccumulator};
pub use validator::KeypadValidator;
pub use view::Keypad;

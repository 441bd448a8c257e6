//! A ranged value that is edited on a keypad in a pop-up.

mod model;
mod options;
mod view;

pub use model::{KeypadFieldEvent, KeypadFieldModel};
pub use options::KeypadFieldOptions;
pub use view::KeypadField;

//! The widgets, and what they share.

pub(crate) mod aloud;
mod checks;
pub(crate) mod elements;
mod focus;
mod grab_drag;
mod input;
mod keypad;
mod live_regions;
mod number_control;
mod pointer;
mod report;
pub(crate) mod text;
pub(crate) mod theme;

pub use self::aloud::Aloud;
pub use elements::{Element, Elements};
pub use grab_drag::*;
pub use input::{HitAreas, InputKind};
pub use keypad::*;
pub use number_control::*;
pub use text::*;
pub use theme::*;

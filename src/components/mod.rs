//! The widgets, and what they share.

mod grab_drag;
mod input;
mod keypad;
mod live_regions;
mod number_control;
pub(crate) mod text;
pub(crate) mod theme;

pub use grab_drag::*;
pub use input::{HitAreas, InputKind};
pub use keypad::*;
pub use number_control::*;
pub use text::*;
pub use theme::*;

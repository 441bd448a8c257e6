//! The widgets, and what they share.

pub(crate) mod aloud;
mod checks;
pub(crate) mod elements;
mod focus;
pub(crate) mod grab_drag;
pub(crate) mod input;
pub(crate) mod keypad;
mod live_regions;
pub(crate) mod number_control;
mod pointer;
mod report;
pub(crate) mod text;
pub(crate) mod theme;

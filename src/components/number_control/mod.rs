//! The number control component.

//! The voice menu.

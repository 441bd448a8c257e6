//! The log panel.

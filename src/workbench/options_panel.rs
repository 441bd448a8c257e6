//! The options panel.

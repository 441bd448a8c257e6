//! The audit panel.

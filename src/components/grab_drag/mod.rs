//! The grab drag component.

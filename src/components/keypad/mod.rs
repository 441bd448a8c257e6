//! The keypad component.

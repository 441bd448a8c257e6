//! Stories: number controls.

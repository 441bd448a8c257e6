//! Stories, their options and their state.

//! Stories: keypads.

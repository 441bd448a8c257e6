//! Stories: grab drags.

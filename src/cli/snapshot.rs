//! `aloud snapshot`.

//! `aloud lint`.

//! `aloud voices`.

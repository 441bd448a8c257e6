//! The wave lab: its physics against theory, and the story as a listener uses it.
#![cfg(feature = "testing")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

// The physics is private to the story and has no dependencies, so it is compiled in here too.
#[path = "../../src/stories/wave_lab/lattice.rs"]
mod lattice;
#[path = "../../src/stories/wave_lab/tank.rs"]
mod tank;

mod physics;
mod story;

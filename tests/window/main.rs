//! The real binary in a real window, with keys from xdotool and speech from Speech Dispatcher.
#![cfg(all(target_os = "linux", feature = "speechd", feature = "workbench"))]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod outages;
mod session;
mod stories;
#[path = "../support/mod.rs"]
mod support;
mod voice_menu;

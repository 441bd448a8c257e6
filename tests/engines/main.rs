//! The speaker and its engines: captions, scripted engines, a mock service and the real one.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod captions;
#[cfg(all(target_os = "linux", feature = "speechd", feature = "workbench"))]
mod command;
mod faults;
mod rig;
#[cfg(all(target_os = "linux", feature = "speechd", feature = "workbench"))]
mod service;
#[cfg(all(target_os = "linux", feature = "speechd", feature = "workbench"))]
#[path = "../support/mod.rs"]
mod support;
mod voices;
#[cfg(all(unix, feature = "speechd"))]
mod wire;

//! The workbench window: headless through the runner, and for real under Xvfb.
#![cfg(feature = "workbench")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod audit;
mod bench;
mod desktop;
mod files;
mod keyboard;
#[cfg(target_os = "linux")]
mod orca;
mod panels;
mod recording;
#[cfg(target_os = "linux")]
#[allow(dead_code)]
#[path = "../screen_reader/desktop.rs"]
mod screen_reader;
mod shell;
#[path = "../support/mod.rs"]
mod support;

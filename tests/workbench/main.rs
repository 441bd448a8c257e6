//! The workbench window: headless through the runner, and for real under Xvfb.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod audit;
mod bench;
mod desktop;
mod files;
mod keyboard;
mod panels;
mod recording;
mod shell;
#[path = "../support/mod.rs"]
mod support;

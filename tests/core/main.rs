//! Stories, options, state, scenarios and the commands around them.
#![cfg(feature = "workbench")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod api;
mod builtin;
mod command;
mod commands;
mod host;
mod options;
mod plain_widgets;
#[path = "../monkey/random.rs"]
mod random;
mod readers;
mod scenarios;
mod state;
mod stories;

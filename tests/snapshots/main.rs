//! The CPU renderer, snapshots, their reports and the audit.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod audit;
mod baselines;
mod builtin;
mod command;
mod panel;
mod renderer;
mod report;
mod selection;
mod states;
mod stories;

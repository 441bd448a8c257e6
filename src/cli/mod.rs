//! The command line.

mod lint;
mod snapshot;
mod voices;

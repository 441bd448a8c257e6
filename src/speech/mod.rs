//! Utterances, their queues, the log and the engines.

pub(crate) mod engines;

pub use engines::*;

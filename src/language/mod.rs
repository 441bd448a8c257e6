//! Messages, numbers, grammar and regions.

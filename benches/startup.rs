//! Benchmarks: startup.

fn main() {}

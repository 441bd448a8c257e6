//! Benchmarks: snapshots.

fn main() {}

//! Benchmarks: queue.

fn main() {}

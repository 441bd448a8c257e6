//! Benchmarks: components.

fn main() {}

//! Benchmarks: speech.

fn main() {}

//! live regions.

//! Stories: regions.

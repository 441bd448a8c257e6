//! The translations panel.

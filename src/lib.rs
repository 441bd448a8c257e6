//! egui components that speak, and a workbench to try, hear, translate and test them.

#[cfg(feature = "workbench")]
mod cli;
mod components;
mod language;
mod speech;
#[cfg(feature = "testing")]
mod stories;
#[cfg(feature = "testing")]
mod story;
#[cfg(feature = "testing")]
mod testing;
#[cfg(feature = "workbench")]
mod workbench;

pub use components::*;
pub use egui;
pub use language::*;
pub use speech::*;
#[cfg(feature = "testing")]
pub use testing::*;
#[cfg(feature = "workbench")]
pub use workbench::*;

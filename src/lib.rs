//! egui components that speak, and a workbench to try, hear, translate and test them.

#[cfg(feature = "workbench")]
mod cli;
mod components;
mod document;
mod error;
mod files;
mod language;
mod limits;
mod options;
mod schema;
mod speech;
#[cfg(feature = "testing")]
mod stories;
#[cfg(feature = "testing")]
mod story;
#[cfg(feature = "testing")]
mod testing;
#[cfg(feature = "workbench")]
mod workbench;

#[cfg(feature = "workbench")]
pub use cli::Workbench;
pub use components::*;
pub use egui;
pub use error::Error;
pub use language::*;
pub use options::{layer_options, options_from_toml};
pub use schemars;
pub use serde_json;
pub use speech::*;
#[cfg(feature = "testing")]
pub use stories::builtin_stories;
#[cfg(feature = "testing")]
pub use story::{StateScope, Stories, Story, StoryInfo, StoryState, Tree, TreeNode};
#[cfg(feature = "testing")]
pub use testing::*;

/// This library's version: `major.minor.maintenance`, with `-dev.N` or `-rc.N` before a release.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Reads bytes as Speech Dispatcher's replies, for the fuzzer.
#[cfg(all(fuzzing, unix, feature = "speechd"))]
#[doc(hidden)]
pub fn fuzz_speech_replies(bytes: &[u8]) -> Result<usize, Error> {
    speech::engines::read_replies(bytes)
}

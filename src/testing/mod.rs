//! Stories without a window: scenarios, pictures, snapshots and audits.

pub(crate) mod audit;
mod checks;
mod devices;
#[cfg(feature = "workbench")]
mod expectations;
pub(crate) mod junit;
mod outcome;
pub(crate) mod player;
#[cfg(feature = "workbench")]
pub(crate) mod recorder;
pub(crate) mod render;
pub(crate) mod runner;
pub(crate) mod scenario;
pub(crate) mod snapshot;
pub(crate) mod surface;
pub(crate) mod toml_text;

pub use outcome::ScenarioOutcome;
pub use runner::Runner;
pub use scenario::Scenario;

#[cfg(feature = "workbench")]
pub(crate) use surface::Surface;

//! Stories, their options and their state.

mod catalog;
mod erased;
pub(crate) mod events;
pub(crate) mod info;
pub(crate) mod json;
mod restore;
pub(crate) mod stage;
pub(crate) mod state;
pub(crate) mod tree;
mod voicing;

pub use catalog::Stories;
pub use info::StoryInfo;
pub use state::{StateScope, StoryState};
pub use tree::{Tree, TreeNode};

pub(crate) use stage::{Setup, Stage};

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Aloud, Elements, Error};

/// A component, or a few, set up to be tried by hand and tested by scenario.
///
/// ```
/// use aloud::{Aloud, Elements, Error, Runner, Stories, Story, StoryInfo, egui};
///
/// #[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
/// struct Options {
///     /// Whether the lamp starts lit.
///     lit: bool,
/// }
///
/// struct Lamp(bool);
///
/// impl Story for Lamp {
///     type Options = Options;
///     fn info() -> StoryInfo {
///         StoryInfo::new("lamp")
///     }
///     fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
///         Ok(Self(options.lit))
///     }
///     fn ui(&mut self, ui: &mut egui::Ui, _aloud: &mut Aloud) {
///         ui.checkbox(&mut self.0, "Lamp");
///     }
///     fn elements(&mut self, elements: &mut Elements<'_>) {
///         elements.add("lamp", "Lamp", "A lamp.").field("lit", "Whether it is on.", &mut self.0);
///     }
/// }
///
/// let mut runner = Runner::new(&Stories::new().with::<Lamp>(), "lamp")?;
/// runner.click("Lamp")?;
/// runner.finish()?;
/// assert_eq!(runner.values()?["lamp"]["lit"], true);
/// assert!(runner.said()[0].contains("checked"));
/// # Ok::<(), Error>(())
/// ```
pub trait Story: Sized + 'static {
    /// What can be set in the Options panel and in a scenario. Doc comments on its fields are shown
    /// there. Use `()` for none.
    type Options: Default + Serialize + DeserializeOwned + JsonSchema;

    /// The story's id and its documentation.
    fn info() -> StoryInfo;

    /// Starts the story. Anything random must follow from `seed`.
    ///
    /// # Errors
    /// Options that make no sense together; name the field with [`Error::field`].
    fn new(options: &Self::Options, seed: u64) -> Result<Self, Error>;

    /// Takes changed options while the story is shown. By default the story starts again; override
    /// this to keep what the user entered.
    ///
    /// # Errors
    /// As [`Story::new`].
    fn set_options(&mut self, options: &Self::Options, seed: u64) -> Result<(), Error> {
        *self = Self::new(options, seed)?;
        Ok(())
    }

    /// Draws the story. `ui` is already mirrored for a right-to-left locale.
    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud);

    /// Lists all state that affects the picture or later speech. The root element has the story's id.
    fn elements(&mut self, elements: &mut Elements<'_>) {
        let _ = elements;
    }
}

//! Stories of any type behind one interface, with their panics turned into errors.

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde_json::Value;

use crate::options::to_json;
use crate::schema::schema_of;
use crate::{Aloud, Elements, Error, Story, StoryInfo, layer_options};

/// A story that has not been started.
#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) info: StoryInfo,
    pub(crate) options_schema: fn() -> Value,
    /// The options that result from these layers, with every default written out.
    pub(crate) resolve: fn(&[Value]) -> Result<Value, Error>,
    start: fn(&[Value], u64) -> Started,
}

/// A live story, or why its options were refused.
type Started = Result<Box<dyn AnyStory>, Error>;

pub(crate) trait AnyStory {
    fn set_layers(&mut self, layers: &[Value], seed: u64) -> Result<(), Error>;
    fn draw(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud);
    fn list(&mut self, elements: &mut Elements<'_>);
}

impl Entry {
    pub(super) fn of<S: Story>() -> Self {
        Self {
            info: S::info(),
            options_schema: schema_of::<S::Options>,
            resolve: |layers| to_json(&layer_options::<S::Options>(layers)?),
            start: |layers, seed| Ok(Box::new(S::new(&layer_options(layers)?, seed)?)),
        }
    }

    /// The outer error is a panic; the inner one is the options'.
    pub(super) fn start(&self, layers: &[Value], seed: u64) -> Result<Started, Error> {
        guarded(|| (self.start)(layers, seed))
    }
}

impl<S: Story> AnyStory for S {
    fn set_layers(&mut self, layers: &[Value], seed: u64) -> Result<(), Error> {
        self.set_options(&layer_options(layers)?, seed)
    }

    fn draw(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        self.ui(ui, aloud);
    }

    fn list(&mut self, elements: &mut Elements<'_>) {
        self.elements(elements);
    }
}

/// Runs a story's own code.
pub(super) fn guarded<T>(call: impl FnOnce() -> T) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(call)).map_err(|payload| {
        let message = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
            .unwrap_or("no message");
        Error::new(format!("the story panicked: {message}"))
    })
}

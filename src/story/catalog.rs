//! The stories of one binary, with their translations and scenarios.

use std::sync::Arc;

use super::erased::Entry;
use crate::{Error, Languages, Story, StoryInfo};

/// The largest canvas on either side, in points.
const MAX_SIDE: f32 = 4096.0;

/// A list of stories, with the translations and scenarios that go with them.
#[derive(Clone)]
pub struct Stories {
    entries: Vec<Arc<Entry>>,
    languages: Languages,
    /// File names and texts.
    scenarios: Vec<(Arc<str>, Arc<str>)>,
}

impl Stories {
    /// No stories yet, and the built-in translations.
    pub fn new() -> Self {
        Self {
            entries: Vec::new(),
            languages: Languages::builtin(),
            scenarios: Vec::new(),
        }
    }

    /// Adds a story.
    #[must_use]
    pub fn with<S: Story>(mut self) -> Self {
        self.entries.push(Arc::new(Entry::of::<S>()));
        self
    }

    /// Replaces the translations, such as with the built-in ones plus an app's own.
    #[must_use]
    pub fn with_languages(mut self, languages: Languages) -> Self {
        self.languages = languages;
        self
    }

    /// Adds a scenario, usually from `include_str!`. Its `screenshot` steps name the states that
    /// snapshots cover. `name` stands for the file in messages.
    #[must_use]
    pub fn with_scenario(mut self, name: &str, toml: &str) -> Self {
        self.scenarios.push((name.into(), toml.into()));
        self
    }

    /// The translations.
    pub fn languages(&self) -> &Languages {
        &self.languages
    }

    /// The stories, in the order in which they were added.
    pub fn iter(&self) -> impl Iterator<Item = &StoryInfo> {
        self.entries.iter().map(|entry| &entry.info)
    }

    /// The name and text of each scenario.
    pub(crate) fn scenario_sources(&self) -> impl Iterator<Item = (&str, &str)> {
        self.scenarios.iter().map(|(name, text)| (&**name, &**text))
    }

    pub(crate) fn find(&self, id: &str) -> Result<&Arc<Entry>, Error> {
        self.check()?;
        (self.entries.iter().find(|entry| entry.info.id == id))
            .ok_or_else(|| Error::unknown("story", id, self.iter().map(StoryInfo::id)))
    }

    /// Ids become file names and message ids, so they must be plain and distinct.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let is_plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_');
        for (index, info) in self.iter().enumerate() {
            let fault = if info.id.is_empty() || !info.id.bytes().all(is_plain) {
                "an id has only lower-case letters, digits, `-` and `_`".to_owned()
            } else if self.iter().take(index).any(|earlier| earlier.id == info.id) {
                "two stories have this id".to_owned()
            } else if ![info.size.x, info.size.y]
                .iter()
                .all(|side| (1.0..=MAX_SIDE).contains(side))
            {
                format!("each side of its size must be from 1 to {MAX_SIDE} points")
            } else {
                continue;
            };
            return Err(Error::new(format!("story `{}`: {fault}", info.id)));
        }
        Ok(())
    }
}

impl Default for Stories {
    fn default() -> Self {
        Self::new()
    }
}

impl std::fmt::Debug for Stories {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list()
            .entries(self.iter().map(StoryInfo::id))
            .finish()
    }
}

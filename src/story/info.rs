//! What the workbench shows about a story.

use serde_json::Value;

use crate::{Error, Locale, Phrase, Theme};

/// A story's id, place in the list, canvas size, presets and documentation.
///
/// Its title and its note on how to use it are the Fluent messages `story-<id>-title` and
/// `story-<id>-note`, where they exist.
#[derive(Clone, Debug)]
pub struct StoryInfo {
    pub(crate) id: String,
    pub(crate) group: String,
    title: Option<String>,
    note: Option<String>,
    pub(crate) size: egui::Vec2,
    pub(crate) presets: Vec<(String, Value)>,
    pub(crate) theme_options: Vec<(Theme, Value)>,
    pub(crate) usage: String,
    /// A key, and a message id or text that says what it does.
    pub(crate) keys: Vec<(String, String)>,
}

impl StoryInfo {
    /// A story in the group `components`. The `id` has lower-case letters, digits and hyphens.
    pub fn new(id: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            group: "components".to_owned(),
            title: None,
            note: None,
            size: egui::vec2(480.0, 400.0),
            presets: Vec::new(),
            theme_options: Vec::new(),
            usage: String::new(),
            keys: Vec::new(),
        }
    }

    /// The heading under which it is listed: the message `story-group-<group>`, or else this text.
    #[must_use]
    pub fn with_group(mut self, group: impl Into<String>) -> Self {
        self.group = group.into();
        self
    }

    /// The title, for a story with no `story-<id>-title` message. The default is the id.
    #[must_use]
    pub fn with_title(mut self, title: impl Into<String>) -> Self {
        self.title = Some(title.into());
        self
    }

    /// The note on how to use it, for a story with no `story-<id>-note` message.
    #[must_use]
    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.note = Some(note.into());
        self
    }

    /// The room that the story gets when it runs headless, in points. The default is 480 by 400.
    #[must_use]
    pub fn with_size(mut self, width: f32, height: f32) -> Self {
        self.size = egui::vec2(width, height);
        self
    }

    /// Adds a named layer of options, for the Options panel and a scenario's `preset`.
    #[must_use]
    pub fn with_preset(mut self, name: impl Into<String>, options: Value) -> Self {
        self.presets.push((name.into(), options));
        self
    }

    /// Adds a layer of options that applies in `theme`, beneath presets and the user's own.
    #[must_use]
    pub fn with_theme_options(mut self, theme: Theme, options: Value) -> Self {
        self.theme_options.push((theme, options));
        self
    }

    /// The Rust snippet in the Docs tab.
    #[must_use]
    pub fn with_usage(mut self, snippet: impl Into<String>) -> Self {
        self.usage = snippet.into();
        self
    }

    /// Adds a key to the Docs tab. `meaning` is a message id, or else the text itself.
    #[must_use]
    pub fn with_key(mut self, key: impl Into<String>, meaning: impl Into<String>) -> Self {
        self.keys.push((key.into(), meaning.into()));
        self
    }

    pub(crate) fn preset(&self, name: &str) -> Result<&Value, Error> {
        let found = self.presets.iter().find(|(preset, _)| preset == name);
        let names = self.presets.iter().map(|(name, _)| name);
        found
            .map(|(_, layer)| layer)
            .ok_or_else(|| Error::unknown("preset", name, names))
    }

    /// The id that commands and scenarios use.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The title in `locale`.
    pub fn title(&self, locale: &Locale) -> Phrase {
        let id = format!("story-{}-title", self.id);
        message_or(locale, &id, self.title.as_deref().unwrap_or(&self.id))
    }

    /// The note on how to use the story, in `locale`; empty if there is none.
    pub fn note(&self, locale: &Locale) -> Phrase {
        let id = format!("story-{}-note", self.id);
        message_or(locale, &id, self.note.as_deref().unwrap_or_default())
    }

    /// The heading of the story's group, in `locale`.
    pub fn group_title(&self, locale: &Locale) -> Phrase {
        message_or(locale, &format!("story-group-{}", self.group), &self.group)
    }
}

fn message_or(locale: &Locale, id: &str, text: &str) -> Phrase {
    if locale.has(id) {
        locale.text(id)
    } else {
        text.into()
    }
}

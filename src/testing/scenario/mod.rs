//! The scenario file format.

pub(crate) mod chord;
pub(crate) mod step;

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Map, Value};

use self::step::Step;
use super::toml_text::to_toml;
use crate::document::Document;
use crate::options::merge;
use crate::story::state::{FORMAT, check_format};
use crate::story::{Setup, Stage};
use crate::{Error, Locale, Stories, StoryState, Theme, VERSION, files, schema};

const MAX_STEPS: usize = 10_000;
/// The virtual time of one scenario: an hour.
const MAX_DURATION_MS: u64 = 3_600_000;

/// A story, the steps to play on it, and what to expect.
///
/// ```
/// let toml = r#"
///     story = "keypad"
///     steps = [{ focus = "keypad" }, { type = "42" }, { expect_value = 42 }]
/// "#;
/// let scenario = aloud::Scenario::parse("answer.toml", toml)?;
/// assert!(scenario.run(&aloud::builtin_stories())?.passed());
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scenario {
    name: String,
    /// The text that it was read from; empty for a recording.
    source: Arc<str>,
    pub(crate) story: String,
    pub(crate) locale: Option<String>,
    pub(crate) theme: Option<Theme>,
    pub(crate) seed: Option<u64>,
    pub(crate) preset: Option<String>,
    pub(crate) options: Map<String, Value>,
    /// Whether a key that is held down repeats, as an operating system makes it.
    pub(crate) key_repeat: bool,
    pub(crate) steps: Vec<Step>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(rename = "format")]
    _format: Option<u64>,
    #[serde(rename = "version")]
    _version: Option<String>,
    story: String,
    locale: Option<String>,
    theme: Option<String>,
    seed: Option<u64>,
    preset: Option<String>,
    key_repeat: Option<bool>,
    #[serde(default)]
    steps: Vec<Value>,
    #[serde(default)]
    options: Map<String, Value>,
}

impl Scenario {
    /// A scenario of `story` with no steps.
    pub(crate) fn new(story: &str) -> Self {
        Self {
            name: story.to_owned(),
            source: Arc::default(),
            story: story.to_owned(),
            locale: None,
            theme: None,
            seed: None,
            preset: None,
            options: Map::new(),
            key_repeat: true,
            steps: Vec::new(),
        }
    }

    /// Reads a scenario from TOML. `name` stands for the file in messages.
    ///
    /// # Errors
    /// A syntax error, or an unknown field, step or key, with its line and the nearest valid name.
    pub fn parse(name: &str, toml: &str) -> Result<Self, Error> {
        let source: Arc<str> = files::clean(toml).into();
        let scenario = Document::parse(&source).and_then(|document| {
            Self::read(&document.to_value()?).map_err(|error| document.locate(error))
        });
        let scenario = scenario.map_err(|error| error.in_file(name))?;
        Ok(Self {
            name: name.to_owned(),
            source,
            ..scenario
        })
    }

    /// Reads a scenario file.
    ///
    /// # Errors
    /// As [`Scenario::parse`], or a file that cannot be read.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::parse(&path.display().to_string(), &files::read_text(path)?)
    }

    /// The file's name, as it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The id of the story that it plays.
    pub fn story(&self) -> &str {
        &self.story
    }

    /// The same scenario, starting in another locale.
    #[must_use]
    pub fn with_locale(mut self, tag: impl Into<String>) -> Self {
        self.locale = Some(tag.into());
        self
    }

    /// The same scenario, in another theme.
    #[must_use]
    pub fn with_theme(mut self, theme: Theme) -> Self {
        self.theme = Some(theme);
        self
    }

    /// The scenario as the text of a file, one step a line.
    pub fn to_toml(&self) -> String {
        let head = serde_json::json!({
            "format": FORMAT,
            "version": VERSION,
            "story": self.story,
            "locale": self.locale,
            "theme": self.theme,
            "seed": self.seed,
            "preset": self.preset,
            "key_repeat": (!self.key_repeat).then_some(false),
        });
        let steps: String = self
            .steps
            .iter()
            .map(|step| format!("  {{ {step} }},\n"))
            .collect();
        let options = match to_toml(&self.options.clone().into()) {
            lines if lines.is_empty() => lines,
            lines => format!("\n[options]\n{lines}"),
        };
        format!("{}steps = [\n{steps}]\n{options}", to_toml(&head))
    }

    /// Starts the story as the scenario asks. A saved `state` goes beneath the scenario's options
    /// and seed, and then sets the elements.
    pub(crate) fn stage(
        &self,
        stories: &Stories,
        state: Option<&StoryState>,
    ) -> Result<(Stage, Locale), Error> {
        let locale = self
            .check_locales(stories)
            .map_err(|error| self.locate(error))?;
        let mut setup = self
            .setup(stories, Map::new())
            .map_err(|error| self.locate(error))?;
        let start = |setup: Setup| {
            Stage::new(stories, &self.story, setup).map_err(|error| error.under("options"))
        };
        let Some(state) = state else {
            return Ok((start(setup).map_err(|error| self.locate(error))?, locale));
        };
        let mut state = state.clone();
        if state.story == self.story {
            setup = (self.setup(stories, state.options.take().unwrap_or_default()))
                .map_err(|error| state.blame(error))?;
            setup.seed = self.seed.or(state.seed.take()).unwrap_or_default();
            state.seed = None;
        }
        let mut stage = start(setup).map_err(|error| match self.stage(stories, None) {
            Ok(_) => state.blame(error),
            Err(own) => own,
        })?;
        stage.set_state(&state, &locale)?;
        Ok((stage, locale))
    }

    /// Names this file in `error`, and the line of the error's path.
    pub(crate) fn locate(&self, error: Error) -> Error {
        self.locator()(error)
    }

    /// As [`Scenario::locate`], reading the text once for any number of errors.
    pub(crate) fn locator(&self) -> impl Fn(Error) -> Error {
        let document = std::cell::LazyCell::new(|| Document::parse(&self.source).ok());
        move |error| {
            let is_ours = !self.source.is_empty() && error.file().is_none();
            let error = match &*document {
                Some(document) if is_ours => document.locate(error),
                _ => error,
            };
            error.in_file(&self.name)
        }
    }

    fn read(value: &Value) -> Result<Self, Error> {
        value.get("format").map_or(Ok(()), check_format)?;
        if value["options"].get("steps").is_some_and(Value::is_array)
            && value.get("steps").is_none()
        {
            return Err(Error::field(
                "options.steps",
                "stands below `[options]`, which makes it an option; move it above",
            ));
        }
        let written: Written = schema::read(value)?;
        if written.steps.len() > MAX_STEPS {
            return Err(Error::field(
                "steps",
                format!("has more than the limit of {MAX_STEPS} steps"),
            ));
        }
        let mut steps = Vec::with_capacity(written.steps.len());
        let mut duration_ms = 0;
        for (index, step) in written.steps.iter().enumerate() {
            let step = Step::read(step).map_err(|error| error.under(format!("steps[{index}]")))?;
            duration_ms += step.duration_ms();
            if duration_ms > MAX_DURATION_MS {
                let message =
                    format!("takes the scenario past the limit of {MAX_DURATION_MS} ms in all");
                return Err(Error::field(format!("steps[{index}]"), message));
            }
            steps.push(step);
        }
        let theme = written
            .theme
            .map(|name| name.parse::<Theme>().map_err(|error| error.under("theme")));
        Ok(Self {
            locale: written.locale,
            theme: theme.transpose()?,
            seed: written.seed,
            preset: written.preset,
            options: written.options,
            key_repeat: written.key_repeat.unwrap_or(true),
            steps,
            ..Self::new(&written.story)
        })
    }

    /// Checks every tag in the scenario, and gives the locale that it starts in.
    fn check_locales(&self, stories: &Stories) -> Result<Locale, Error> {
        let languages = stories.languages();
        for (index, step) in self.steps.iter().enumerate() {
            if let Step::SetLocale(tag) = step {
                languages
                    .locale(tag)
                    .map_err(|error| error.under(format!("steps[{index}].set_locale")))?;
            }
        }
        languages
            .locale(self.locale.as_deref().unwrap_or("en"))
            .map_err(|error| error.under("locale"))
    }

    fn setup(&self, stories: &Stories, beneath: Map<String, Value>) -> Result<Setup, Error> {
        let entry = stories
            .find(&self.story)
            .map_err(|error| error.under("story"))?;
        let mut options = self.options.clone();
        if self.preset.is_some() || !beneath.is_empty() {
            let preset = self.preset.as_deref().map(|name| entry.info.preset(name));
            let preset = preset.transpose().map_err(|error| error.under("preset"))?;
            let (mut merged, schema) = (Value::from(beneath), (entry.options_schema)());
            for layer in preset.into_iter().chain([&options.into()]) {
                merge(&mut merged, layer, &schema).map_err(|error| error.under("options"))?;
            }
            options = schema::read(&merged)?;
        }
        Ok(Setup {
            theme: self.theme.unwrap_or_default(),
            seed: self.seed.unwrap_or_default(),
            options,
        })
    }
}

impl Stories {
    /// The scenarios that were added with [`Stories::with_scenario`].
    ///
    /// # Errors
    /// One of them cannot be read.
    pub fn scenarios(&self) -> Result<Vec<Scenario>, Error> {
        self.scenario_sources()
            .map(|(name, toml)| Scenario::parse(name, toml))
            .collect()
    }
}

//! Which snapshots there are, what they are called, and which of them a run takes.

use std::collections::{BTreeSet, HashMap};

use super::Snapshots;
use crate::testing::scenario::step::Step;
use crate::{Error, Scenario, Stories, Theme};

/// The locale in which the default set takes every state.
const BASE_LOCALE: &str = "en";

/// The state of a story before anything is done to it.
const INITIAL: &str = "initial";

/// Characters in the name of a state, which keeps file names within every system's limit.
const MAX_STATE_NAME: usize = 100;

/// One way to play a story, with a picture at each `screenshot` step.
pub(super) struct Script {
    pub scenario: Scenario,
    /// The name of each picture's state.
    pub states: Vec<String>,
    pub kind: Kind,
}

/// Where a script comes from.
#[derive(PartialEq)]
pub(super) enum Kind {
    Initial,
    Preset,
    Scenario,
}

/// A script in one locale and theme: the unit of work for threads and shards.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub script: &'a Script,
    pub locale: &'a str,
    pub theme: Theme,
}

impl Case<'_> {
    /// The name of each of its snapshots, without an extension.
    pub fn names(&self) -> impl Iterator<Item = String> {
        let (story, locale) = (self.script.scenario.story(), file_safe(self.locale));
        self.script
            .states
            .iter()
            .map(move |state| format!("{story}.{state}.{locale}.{}", self.theme))
    }
}

pub(super) struct Plan {
    scripts: Vec<Script>,
    /// The real locales, then the pseudo-locales.
    locales: Vec<String>,
    real_locales: usize,
}

impl Plan {
    pub fn new(stories: &Stories) -> Result<Self, Error> {
        stories.check()?;
        let scenarios = stories.scenarios()?;
        for scenario in &scenarios {
            stories
                .find(scenario.story())
                .map_err(|error| scenario.locate(error.under("story")))?;
        }
        let mut scripts = Vec::new();
        for info in stories.iter() {
            let first = scripts.len();
            scripts.push(Script::still(info.id(), None));
            scripts.extend(
                info.presets
                    .iter()
                    .map(|(name, _)| Script::still(info.id(), Some(name))),
            );
            let own = scenarios
                .iter()
                .filter(|scenario| scenario.story() == info.id());
            scripts.extend(
                own.map(Script::playing)
                    .filter(|script| !script.states.is_empty()),
            );
            check_states(&scripts[first..])?;
        }
        let mut locales = stories.languages().tags();
        let real_locales = locales.len();
        locales.extend(stories.languages().pseudo_tags());
        Ok(Self {
            scripts,
            locales,
            real_locales,
        })
    }

    /// The name of every snapshot that some run could take.
    pub fn names(&self) -> BTreeSet<String> {
        let cases = self
            .scripts
            .iter()
            .flat_map(|script| script.cases(&self.locales));
        cases
            .flat_map(|case| case.names().collect::<Vec<_>>())
            .collect()
    }

    /// The cases that `settings` ask for.
    pub fn select(&self, settings: &Snapshots) -> Result<Vec<Case<'_>>, Error> {
        let known = |tag: &String| {
            self.locales
                .iter()
                .any(|known| known.eq_ignore_ascii_case(tag))
        };
        let pinned = |tag: &String| {
            self.scripts
                .iter()
                .any(|script| script.scenario.locale.as_ref() == Some(tag))
        };
        if let Some(tag) = settings
            .locales
            .iter()
            .find(|tag| !known(tag) && !pinned(tag))
        {
            return Err(Error::unknown("locale", tag, &self.locales));
        }
        let real = &self.locales[..self.real_locales];
        let cases: Vec<_> = if settings.all || settings.is_filtered() {
            let locales = if settings.locales.is_empty() {
                real
            } else {
                &self.locales
            };
            let product = self.scripts.iter().flat_map(|script| script.cases(locales));
            product
                .filter(|case| {
                    settings.admits(case.script.scenario.story(), case.locale, case.theme.id())
                })
                .collect()
        } else {
            self.scripts
                .iter()
                .flat_map(|script| script.covering_cases(real))
                .collect()
        };
        if cases.is_empty() {
            let cause = if self.scripts.is_empty() {
                "there are no stories"
            } else {
                "the filters match no snapshot"
            };
            return Err(Error::new(cause));
        }
        let (shard, shards) = settings.shard;
        if !(1..=shards).contains(&shard) {
            return Err(Error::new(format!(
                "there is no shard {shard}/{shards}: shards count from 1 up to their number"
            )));
        }
        Ok(cases.into_iter().skip(shard - 1).step_by(shards).collect())
    }
}

impl Script {
    /// The story as it starts, with its default options or with a preset.
    fn still(story: &str, preset: Option<&str>) -> Self {
        let state = preset.map_or_else(
            || INITIAL.to_owned(),
            |name| format!("preset-{}", file_safe(name)),
        );
        let mut scenario = Scenario::new(story);
        scenario.preset = preset.map(str::to_owned);
        scenario.steps.push(Step::Screenshot(state.clone()));
        Self {
            scenario,
            states: vec![state],
            kind: if preset.is_some() {
                Kind::Preset
            } else {
                Kind::Initial
            },
        }
    }

    fn playing(scenario: &Scenario) -> Self {
        let file = scenario
            .name()
            .rsplit(['/', '\\'])
            .next()
            .unwrap_or_default();
        let stem = file_safe(file.strip_suffix(".toml").unwrap_or(file));
        let states = scenario.steps.iter().filter_map(|step| match step {
            Step::Screenshot(name) if file_safe(name) == stem && stem != INITIAL => {
                Some(stem.clone())
            }
            Step::Screenshot(name) => Some(format!("{stem}-{}", file_safe(name))),
            _ => None,
        });
        Self {
            states: states.collect(),
            scenario: scenario.clone(),
            kind: Kind::Scenario,
        }
    }

    /// The script in every one of `locales` and every theme, except that a scenario which names its
    /// own locale or theme keeps it.
    fn cases<'a>(&'a self, locales: &'a [String]) -> impl Iterator<Item = Case<'a>> {
        let locales = self
            .scenario
            .locale
            .as_ref()
            .map_or(locales, std::slice::from_ref);
        let themes = self
            .scenario
            .theme
            .as_ref()
            .map_or(Theme::ALL, std::slice::from_ref);
        locales.iter().flat_map(move |locale| {
            themes.iter().map(move |&theme| Case {
                script: self,
                locale,
                theme,
            })
        })
    }

    /// Every state once, and the initial state in every locale and every theme. What one story or
    /// locale gets does not depend on the others, so adding one leaves the rest of the set alone.
    fn covering_cases<'a>(&'a self, locales: &'a [String]) -> Vec<Case<'a>> {
        let locale = self.scenario.locale.as_deref().unwrap_or(BASE_LOCALE);
        let base = Case {
            script: self,
            locale,
            theme: self.scenario.theme.unwrap_or_default(),
        };
        if self.kind != Kind::Initial {
            return vec![base];
        }
        let others = locales
            .iter()
            .filter(|locale| *locale != BASE_LOCALE)
            .map(|locale| {
                let turn: usize = self
                    .scenario
                    .story()
                    .bytes()
                    .chain(locale.bytes())
                    .map(usize::from)
                    .sum();
                Case {
                    locale,
                    theme: Theme::ALL[turn % Theme::ALL.len()],
                    ..base
                }
            });
        Theme::ALL
            .iter()
            .map(|&theme| Case { theme, ..base })
            .chain(others)
            .collect()
    }
}

/// Two pictures of one story must not share a file, even on a system that ignores case.
fn check_states(scripts: &[Script]) -> Result<(), Error> {
    let mut seen = HashMap::new();
    for Script {
        scenario, states, ..
    } in scripts
    {
        for state in states {
            let fault = if state.len() > MAX_STATE_NAME {
                format!("the name of a picture is past the limit of {MAX_STATE_NAME} bytes")
            } else if let Some(earlier) = seen.insert(state.to_lowercase(), scenario.name()) {
                format!("the picture `{state}` has the same name as one in {earlier}")
            } else {
                continue;
            };
            return Err(Error::new(fault).in_file(scenario.name()));
        }
    }
    Ok(())
}

/// `name` with a hyphen for each character that has a meaning in a path or in a snapshot's name.
fn file_safe(name: &str) -> String {
    name.replace(
        |character: char| !character.is_alphanumeric() && character != '_',
        "-",
    )
}

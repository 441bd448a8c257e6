//! The shipped locales, as a whole.

use std::collections::BTreeSet;

use aloud::{
    Aloud, Elements, Error, Languages, LintOptions, Runner, Scenario, Stories, Story, StoryInfo,
    builtin_stories, egui,
};

use crate::SHIPPED;

#[test]
fn the_shipped_locales_pass_the_strict_lint() {
    let languages = Languages::builtin();
    let mut tags = languages.tags();
    tags.retain(|tag| SHIPPED.contains(&tag.as_str()));
    assert_eq!(tags.len(), SHIPPED.len());
    let mut options = LintOptions::default();
    options.strict = true;
    let findings: Vec<String> = languages
        .lint(&options)
        .unwrap()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert!(findings.is_empty(), "{}", findings.join("\n"));
}

/// Gathers every text that a context paints.
#[derive(Default)]
struct Painted(BTreeSet<String>);

impl egui::Plugin for Painted {
    fn debug_name(&self) -> &'static str {
        "painted"
    }

    fn output_hook(&mut self, _: &egui::Context, output: &mut egui::FullOutput) {
        for clipped in &output.shapes {
            if let egui::Shape::Text(text) = &clipped.shape {
                self.0.insert(text.galley.text().to_owned());
            }
        }
    }
}

/// Everything that a person could see or hear in a runner, gathered as it goes.
struct Words {
    runner: Runner,
    texts: BTreeSet<String>,
}

impl Words {
    fn of(runner: Runner) -> Self {
        runner.context().add_plugin(Painted::default());
        Self {
            runner,
            texts: BTreeSet::new(),
        }
    }

    fn gather(&mut self) {
        self.runner.frame(Vec::new());
        self.runner.frame(Vec::new());
        for node in self.runner.tree().nodes() {
            let raw = node.accesskit();
            let texts = [
                Some(node.name()),
                node.value(),
                node.help(),
                raw.role_description(),
                raw.placeholder(),
                raw.state_description(),
            ];
            self.texts
                .extend(texts.into_iter().flatten().map(str::to_owned));
        }
        self.texts.extend(
            self.runner
                .spoken()
                .iter()
                .map(|record| record.text().to_owned()),
        );
        self.texts
            .append(&mut self.runner.context().plugin::<Painted>().lock().0);
    }

    /// The texts with a word that the accented pseudo-locale has not touched, but for `allowed`.
    fn bypassing(&self, allowed: impl Fn(&str) -> bool) -> Vec<String> {
        let accented = self
            .texts
            .iter()
            .filter(|text| text.contains(['é', 'á', 'ö', 'î']))
            .count();
        assert!(accented > 0, "the pseudo-locale is not in use");
        let is_plain = |word: &str| word.chars().filter(char::is_ascii_alphabetic).count() > 1;
        let bypasses = |text: &&String| {
            let words = text.split(|c: char| !(c.is_alphanumeric() || "-._".contains(c)));
            words
                .map(|word| word.trim_matches(['-', '.']))
                .any(|word| is_plain(word) && !allowed(word))
        };
        self.texts.iter().filter(bypasses).cloned().collect()
    }
}

#[test]
fn no_story_bypasses_fluent() {
    let stories = builtin_stories();
    let mut bypassing = BTreeSet::new();
    for story in stories.iter() {
        let mut words = Words::of(Runner::new(&stories, story.id()).unwrap());
        words.runner.steps(r#"{ set_locale = "en-XA" }"#).unwrap();
        words.runner.context().plugin::<Painted>().lock().0.clear();
        let stops = words
            .runner
            .tree()
            .nodes()
            .filter(|node| node.is_focusable())
            .count();
        for _ in 0..stops {
            for key in ["Tab", "Space", "ArrowUp", "End", "Enter", "Escape"] {
                words.runner.press(key).unwrap();
                words.runner.wait(250).unwrap();
            }
            words.gather();
        }
        let locale = words.runner.aloud().locale().clone();
        words.texts.extend(
            [
                story.title(&locale),
                story.note(&locale),
                story.group_title(&locale),
            ]
            .map(String::from),
        );
        bypassing.extend(
            words
                .bypassing(|_| false)
                .into_iter()
                .map(|text| format!("{}: {text}", story.id())),
        );
    }
    assert!(bypassing.is_empty(), "{bypassing:#?}");
}

#[test]
fn no_scenario_reaches_words_that_bypass_fluent() {
    let stories = builtin_stories();
    let mut bypassing = BTreeSet::new();
    let mut played = 0;
    // A scenario that picks a language, or its own words, would bring plain letters with it.
    let is_neutral = |scenario: &Scenario| {
        !["set_locale", "text ="]
            .iter()
            .any(|step| scenario.to_toml().contains(step))
    };
    for scenario in stories.scenarios().unwrap().into_iter().filter(is_neutral) {
        let scenario = scenario.with_locale("en-XA");
        let mut words = Words::of(Runner::for_scenario(&stories, &scenario).unwrap());
        // Its checks expect English, and so fail; its steps are played all the same.
        played += usize::from(words.runner.play(&scenario).is_ok());
        words.gather();
        let typed = scenario.to_toml();
        let was_typed = |word: &str| {
            typed.lines().any(|line| {
                (line.contains("type =") || line.contains("paste =")) && line.contains(word)
            })
        };
        bypassing.extend(
            words
                .bypassing(was_typed)
                .into_iter()
                .map(|text| format!("{}: {text}", scenario.name())),
        );
    }
    assert!(
        played >= stories.iter().count(),
        "only {played} scenarios were played"
    );
    assert!(bypassing.is_empty(), "{bypassing:#?}");
}

/// A story whose every id and doc starts with `zz`, so that the window's own words stand out.
struct Probe(bool);

/// zz
#[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(default)]
struct ZzOptions {
    /// zz
    zz_flag: bool,
    /// zz
    zz_number: Option<f64>,
    /// zz
    zz_list: Vec<u8>,
}

impl Story for Probe {
    type Options = ZzOptions;

    fn info() -> StoryInfo {
        StoryInfo::new("zz")
            .with_usage("zz")
            .with_preset("zz", serde_json::json!({}))
    }

    fn new(_: &ZzOptions, _: u64) -> Result<Self, Error> {
        Ok(Self(false))
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut Aloud) {
        ui.checkbox(&mut self.0, "zz-box");
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements
            .add("zz", "Zz", "zz")
            .field("zz_on", "zz", &mut self.0);
    }
}

/// Names, keys, code, and the ids of events and AccessKit roles: the same in every language.
const VERBATIM: &str = "aloud captions auto speechd tts Speech Dispatcher story true false null TOML JSON \
    Ctrl Shift Alt Esc Tab pointer-down pointer-up changed CheckBox";

#[test]
fn the_workbench_does_not_bypass_fluent() {
    let stories = Stories::new().with::<Probe>();
    let mut words = Words::of(Runner::for_workbench(&stories).unwrap());
    words.runner.steps(r#"{ set_locale = "en-XA" }"#).unwrap();
    words.runner.clear_said();
    words.runner.context().plugin::<Painted>().lock().0.clear();
    words.runner.click("zz-box").unwrap();
    words.runner.finish().unwrap();
    for tab in [
        "log",
        "description",
        "options",
        "state",
        "events",
        "audit",
        "translations",
        "docs",
    ] {
        words.runner.click(&format!("workbench.tab.{tab}")).unwrap();
        words.gather();
    }
    for menu in ["file", "language", "voice", "view", "help"] {
        words
            .runner
            .click(&format!("workbench.menu.{menu}"))
            .unwrap();
        words.gather();
        words.runner.press("Escape").unwrap();
    }
    let languages = stories.languages();
    let tags = [languages.tags(), languages.pseudo_tags()].concat();
    let names: String = tags
        .iter()
        .map(|tag| format!(" {tag} {}", languages.native_name(tag)))
        .collect();
    let bypassing = words.bypassing(|word| {
        word.to_lowercase().starts_with("zz")
            || VERBATIM
                .split(' ')
                .chain(names.split(' '))
                .any(|known| known == word)
    });
    assert!(bypassing.is_empty(), "{bypassing:#?}");
}

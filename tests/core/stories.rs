//! Stories as another crate would write them.

use aloud::{Aloud, Elements, Error, Runner, Scenario, Stories, Story, StoryInfo, Theme, egui};
use serde_json::json;

/// Plain egui widgets, with options that would ignore a misspelt field if serde had its way.
#[derive(Default)]
pub struct Form {
    subscribed: bool,
    volume: f32,
    name: String,
    presses: u32,
    limit: u32,
    lucky: u64,
}

#[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
pub struct FormOptions {
    #[schemars(range(max = 99))]
    presses: u32,
    button: ButtonOptions,
}

#[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
pub struct ButtonOptions {
    limit: u32,
    fragile: bool,
}

impl Default for ButtonOptions {
    fn default() -> Self {
        Self {
            limit: 10,
            fragile: false,
        }
    }
}

impl Story for Form {
    type Options = FormOptions;

    fn info() -> StoryInfo {
        StoryInfo::new("form")
            .with_preset("busy", json!({"presses": 5, "button": {"limit": 50}}))
            .with_theme_options(Theme::Dark, json!({"presses": 2, "button": {"limit": 20}}))
    }

    fn new(options: &FormOptions, seed: u64) -> Result<Self, Error> {
        assert!(!options.button.fragile, "too fragile to start");
        Ok(Self {
            presses: options.presses,
            limit: options.button.limit,
            lucky: seed * 7,
            ..Self::default()
        })
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        ui.checkbox(&mut self.subscribed, "Subscribe");
        ui.add(
            egui::Slider::new(&mut self.volume, 0.0..=1.0)
                .step_by(0.1)
                .show_value(false)
                .text("Volume"),
        );
        let label = ui.label("Name");
        ui.text_edit_singleline(&mut self.name)
            .labelled_by(label.id);
        let button = ui.button("Add");
        aloud.tag(ui.ctx(), button.id, "form.add");
        self.presses += u32::from(button.clicked());
        assert!(self.presses <= self.limit, "one press too many");
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        let limit = self.limit;
        elements
            .add("form", "Form", "Plain widgets.")
            .field("subscribed", "The check box.", &mut self.subscribed)
            .field("volume", "The slider.", &mut self.volume)
            .field("name", "The text field.", &mut self.name)
            .checked("presses", "Presses so far.", self.presses, |presses| {
                if presses > limit {
                    return Err(Error::new(format!("must be at most {limit}")));
                }
                self.presses = presses;
                Ok(())
            })
            .read_only("limit", "The most presses.", limit)
            .read_only("lucky", "Follows from the seed.", self.lucky);
    }
}

struct Twins;

impl Story for Twins {
    type Options = ();

    fn info() -> StoryInfo {
        StoryInfo::new("twins")
    }

    fn new((): &(), _: u64) -> Result<Self, Error> {
        Ok(Self)
    }

    fn ui(&mut self, _: &mut egui::Ui, _: &mut Aloud) {}

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements.add("twins.one", "Twin", "");
        elements.add("twins.one", "Twin", "");
    }
}

pub fn stories() -> Stories {
    Stories::new().with::<Form>().with::<Twins>()
}

pub fn form() -> Runner {
    Runner::new(&stories(), "form").unwrap()
}

pub fn form_with(toml: &str) -> Result<Runner, Error> {
    Runner::for_scenario(
        &stories(),
        &Scenario::parse("s.toml", &format!("story = \"form\"\n{toml}"))?,
    )
}

#[test]
fn layers_go_from_theme_to_preset_to_user() {
    let start = |toml| {
        let values = form_with(toml).unwrap().values().unwrap();
        (
            values["form"]["presses"].as_u64().unwrap(),
            values["form"]["limit"].as_u64().unwrap(),
        )
    };
    assert_eq!(start(""), (0, 10));
    assert_eq!(start("theme = 'dark'"), (2, 20));
    assert_eq!(start("theme = 'dark'\noptions.presses = 3"), (3, 20));
    assert_eq!(start("theme = 'dark'\npreset = 'busy'"), (5, 50));
    assert_eq!(start("preset = 'busy'\noptions.button.limit = 7"), (5, 7));
}

#[test]
fn a_misspelt_option_is_refused_even_where_serde_would_ignore_it() {
    let error = form_with("[options]\nbutton.limt = 3").err().unwrap();
    assert_eq!(
        error.to_string(),
        "s.toml:3:8: options.button.limt: unknown field `limt`; did you mean `limit`?"
    );
    let error = form_with("options.presses = 100").err().unwrap();
    assert_eq!(
        (error.path(), error.message()),
        ("options.presses", "must be from 0 to 99, not 100")
    );
}

#[test]
fn a_panic_fails_the_scenario_and_nothing_else() {
    let play = |toml: &str| {
        Scenario::parse("s.toml", toml)
            .unwrap()
            .run(&stories())
            .unwrap()
    };
    let drawn = play(
        "story = 'form'\nsteps = [{ click = 'Add' }, { click = 'Add' }]\noptions.button.limit = 0",
    );
    assert_eq!(
        drawn.failures()[0].message(),
        "the story panicked: one press too many"
    );
    let started = play("story = 'form'\noptions.button.fragile = true");
    assert_eq!(
        started.failures()[0].message(),
        "the story panicked: too fragile to start"
    );
    assert!(play("story = 'form'\nsteps = [{ click = 'Add' }]").passed());
}

#[test]
fn duplicate_ids_are_errors() {
    let error = Runner::new(&stories(), "twins")
        .unwrap()
        .values()
        .unwrap_err();
    assert_eq!(error.to_string(), "twins.one: two elements have this id");
    let error = Runner::new(&stories().with::<Form>(), "form")
        .err()
        .unwrap();
    assert_eq!(error.to_string(), "story `form`: two stories have this id");
}

#[test]
fn two_runners_share_nothing() {
    let (mut one, mut other) = (form(), form());
    one.steps("{ set_locale = 'es' }, { click = 'form.add' }")
        .unwrap();
    one.finish().unwrap();
    other.finish().unwrap();
    assert_eq!(one.said(), ["Add"]);
    assert!(other.said().is_empty());
    assert_eq!(other.values().unwrap()["form"]["presses"], 0);
    assert_eq!(other.aloud().locale().tag(), "en");
}

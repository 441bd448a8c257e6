//! The workbench's Options panel, in the headless window.

use aloud::egui::{self, OutputCommand};
use aloud::{Aloud, Elements, Error, Runner, Stories, Story, StoryInfo, builtin_stories};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{SLIDER, display, focus_of, heard, value};

fn open(stories: &Stories, title: &str) -> Runner {
    let mut runner = Runner::for_workbench_sized(stories, [1100.0, 1600.0]).unwrap();
    runner.click(title).unwrap();
    runner.click("workbench.tab.options").unwrap();
    runner
}

fn number_control() -> Runner {
    open(&builtin_stories(), "Number control")
}

fn field(path: &str) -> String {
    format!("workbench.options.field.{path}")
}

fn enter(runner: &mut Runner, path: &str, text: &str) {
    runner.focus(&field(path)).unwrap();
    runner
        .steps("{ press = 'Ctrl+A' }, { press = 'Backspace' }")
        .unwrap();
    runner.type_text(text).unwrap();
    runner
        .steps("{ press = 'Enter' }, { wait_ms = 50 }")
        .unwrap();
}

fn refusal(runner: &Runner) -> Option<String> {
    let tree = runner.tree();
    let is_refusal = |id: &str| id.starts_with("workbench.options.refusal.");
    let node = tree
        .nodes()
        .find(|node| node.element().is_some_and(is_refusal))?;
    Some(node.name().to_owned())
}

fn shown(runner: &Runner, path: &str) -> String {
    let tree = runner.tree();
    tree.find(&field(path))
        .unwrap()
        .value()
        .unwrap_or_default()
        .to_owned()
}

/// Clicks the copy button, and gives what went to the clipboard.
fn copied(runner: &mut Runner) -> String {
    #[derive(Default)]
    struct Clipboard(String);
    impl egui::Plugin for Clipboard {
        fn debug_name(&self) -> &'static str {
            "clipboard"
        }
        fn output_hook(&mut self, _: &egui::Context, output: &mut egui::FullOutput) {
            for command in &output.platform_output.commands {
                if let OutputCommand::CopyText(text) = command {
                    self.0.clone_from(text);
                }
            }
        }
    }
    runner.context().add_plugin(Clipboard::default());
    runner.click("workbench.options.copy").unwrap();
    runner.context().plugin::<Clipboard>().lock().0.clone()
}

#[test]
fn lowering_the_maximum_at_80_gives_50_everywhere() {
    let mut runner = number_control();
    runner.focus(SLIDER).unwrap();
    runner
        .steps("{ type = '80' }, { press = 'Enter' }")
        .unwrap();
    enter(&mut runner, "max", "50");
    assert_eq!(
        (value(&mut runner), display(&mut runner)),
        (50.0, "50".into())
    );
    assert_eq!(runner.tree().find(SLIDER).unwrap().value(), Some("50"));
    assert_eq!(heard(&mut runner).last().unwrap(), "Frequency is now 50");
    assert_eq!(focus_of(&runner), Some(field("max")));
}

#[test]
fn a_refused_value_stays_with_its_reason_until_escape() {
    let mut runner = number_control();
    enter(&mut runner, "max", "-5");
    assert!(refusal(&runner).unwrap().contains("reversed"));
    assert!(
        heard(&mut runner)
            .iter()
            .any(|said| said.starts_with("max was not changed"))
    );
    assert_eq!(
        (shown(&runner, "max"), value(&mut runner)),
        ("-5".into(), 50.0)
    );
    runner
        .steps("{ press = 'Escape' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(
        (shown(&runner, "max"), refusal(&runner)),
        ("100".into(), None)
    );
}

#[test]
fn a_deep_field_is_edited_copied_as_toml_and_reset() {
    let mut runner = number_control();
    assert_eq!(
        crate::options(&copied(&mut runner)),
        aloud::NumberControlOptions::default()
    );
    runner.click(&field("slider")).unwrap();
    runner.click(&field("slider.track")).unwrap();
    let tree = runner.tree();
    assert!(
        tree.find(&field("slider.track.length"))
            .unwrap()
            .help()
            .unwrap()
            .contains("in points")
    );
    enter(&mut runner, "slider.track.length", "100.5");
    enter(&mut runner, "min", "10");
    assert_eq!(
        copied(&mut runner),
        "slider.track.length = 100.5\nmin = 10\n"
    );

    runner
        .steps("{ click = 'workbench.options.reset.slider' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(
        (shown(&runner, "slider.track.length"), shown(&runner, "min")),
        ("220".into(), "10".into())
    );
    assert_eq!(focus_of(&runner), Some(field("slider")));
    runner
        .steps("{ click = 'workbench.options.reset' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(shown(&runner, "min"), "0");
}

#[test]
fn a_preset_is_applied_and_search_finds_a_nested_field() {
    let mut runner = number_control();
    runner
        .click("workbench.options.preset.units-and-ticks")
        .unwrap();
    assert_eq!(display(&mut runner), "2.5 Hz");
    runner.focus("workbench.options.search").unwrap();
    runner.type_text("display.unit").unwrap();
    assert!(runner.tree().find(&field("min")).is_err());
    runner.focus(&field("number_display.unit")).unwrap();
    runner.press("ArrowDown").unwrap();
    assert_eq!(display(&mut runner), "2.5 THz");
    runner
        .steps("{ press = 'Enter' }, { click = 'metre' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(
        (display(&mut runner), focus_of(&runner)),
        ("2.5 m".into(), Some(field("number_display.unit")))
    );
}

#[test]
fn numbers_are_typed_in_the_window_s_locale_and_stepped_by_arrows() {
    let mut runner = number_control();
    runner.steps("{ set_locale = 'de' }").unwrap();
    enter(&mut runner, "value", "2,5");
    runner
        .steps("{ press = 'ArrowUp' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(
        (value(&mut runner), shown(&runner, "value")),
        (2.6, "2,6".into())
    );
}

#[test]
fn typing_replaces_a_number_that_was_reached_by_tab_and_leaving_commits_it() {
    let mut runner = number_control();
    runner.focus(&field("min")).unwrap();
    runner
        .steps("{ press = 'Tab' }, { type = '7' }, { press = 'Tab' }, { wait_ms = 50 }")
        .unwrap();
    assert_eq!(
        (shown(&runner, "max"), value(&mut runner)),
        ("7".into(), 7.0)
    );
}

#[test]
fn the_open_tree_passes_the_audit_mirrored_and_doubled() {
    for tag in ["ar", "en-XL"] {
        let mut runner = number_control();
        runner.click("workbench.options.preset.vertical").unwrap();
        runner.focus("workbench.options.search").unwrap();
        runner
            .steps(&format!("{{ type = 'ticks' }}, {{ set_locale = '{tag}' }}"))
            .unwrap();
        let findings = runner.audit().unwrap();
        assert!(findings.is_empty(), "{tag}: {findings:?}");
    }
}

/// Options of every shape that has no editor of its own.
#[derive(Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
struct Odd {
    label: String,
    on: bool,
    maybe: Option<bool>,
    count: u8,
    list: Vec<[i32; 2]>,
    map: std::collections::BTreeMap<String, f32>,
    shape: Shape,
    next: Option<Box<Odd>>,
}

#[derive(Clone, Default, Serialize, Deserialize, JsonSchema)]
enum Shape {
    #[default]
    Dot,
    Ring {
        radius: u8,
    },
}

impl Story for Odd {
    type Options = Self;

    fn info() -> StoryInfo {
        StoryInfo::new("odd").with_title("Odd options")
    }

    fn new(options: &Self, _: u64) -> Result<Self, Error> {
        Ok(options.clone())
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut Aloud) {
        ui.label(&self.label);
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements
            .add("odd", "Odd", "")
            .read_only("options", "", self.clone());
    }
}

#[test]
fn any_story_s_options_can_be_edited() {
    let mut runner = open(&Stories::new().with::<Odd>(), "Odd options");
    let options =
        |runner: &mut Runner| -> Value { runner.values().unwrap()["odd"]["options"].clone() };
    runner.focus(&field("label")).unwrap();
    runner.type_text("a \"b\"").unwrap();
    assert_eq!(options(&mut runner)["label"], "a \"b\"");
    runner.click(&field("on")).unwrap();
    runner.focus(&field("maybe")).unwrap();
    runner.press("ArrowDown").unwrap();
    for (path, text) in [
        ("list", "[[1, 2]]"),
        ("map", "{ 'a b' = 0.5 }"),
        ("shape", "{ Ring = { radius = 3 } }"),
        ("next", "{ count = 7 }"),
    ] {
        enter(&mut runner, path, text);
        assert_eq!(refusal(&runner), None, "{path}");
    }
    let now = options(&mut runner);
    let expected = json!([true, false, [[1, 2]], { "a b": 0.5 }, { "Ring": { "radius": 3 } }, 7]);
    assert_eq!(
        json!([
            now["on"],
            now["maybe"],
            now["list"],
            now["map"],
            now["shape"],
            now["next"]["count"]
        ]),
        expected
    );

    for (path, text) in [
        ("count", "256"),
        ("count", "1.5"),
        ("count", ""),
        ("list", "[[1,"),
        ("shape", "'Square'"),
    ] {
        enter(&mut runner, path, text);
        assert!(refusal(&runner).is_some(), "{path} = {text}");
        runner.press("Escape").unwrap();
    }
    assert_eq!(options(&mut runner), now);
}

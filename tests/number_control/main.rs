//! The number control: its rules, its widget, and its stories.
#![cfg(feature = "testing")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod embedding;
mod model;
#[cfg(feature = "workbench")]
mod options_panel;
mod properties;
mod speech;
mod typing;
mod widget;

use aloud::{NumberControlModel, NumberControlOptions, Runner, Scenario, builtin_stories};

const SLIDER: &str = "number-control.slider";

fn options(toml: &str) -> NumberControlOptions {
    aloud::options_from_toml(toml).unwrap()
}

fn model(toml: &str) -> NumberControlModel {
    NumberControlModel::new(options(toml)).unwrap()
}

/// The story with these options, in `locale`.
fn story_in(locale: &str, options: &str) -> Runner {
    let text = format!(
        "story = 'number-control'\nlocale = '{locale}'\nsteps = [{{ wait_ms = 0 }}]\n[options]\n{options}"
    );
    let scenario = Scenario::parse("test.toml", &text).unwrap();
    Runner::for_scenario(&builtin_stories(), &scenario).unwrap()
}

/// The story in English with focus on its slider, and the words for that focus out of the way.
fn focused(options: &str) -> Runner {
    let mut runner = story_in("en", options);
    runner.focus(SLIDER).unwrap();
    runner.finish().unwrap();
    runner.clear_said();
    runner
}

fn value(runner: &mut Runner) -> f64 {
    runner.values().unwrap()["number-control"]["value"]
        .as_f64()
        .unwrap()
}

fn display(runner: &mut Runner) -> String {
    let values = runner.values().unwrap();
    values["number-control"]["display"]
        .as_str()
        .unwrap()
        .to_owned()
}

/// What the voice says from now until it falls quiet, with anything not yet read.
fn heard(runner: &mut Runner) -> Vec<String> {
    runner.finish().unwrap();
    let said = runner.said();
    runner.clear_said();
    said
}

fn focus_of(runner: &Runner) -> Option<String> {
    Some(runner.tree().focused()?.element()?.to_owned())
}

fn rect_of(runner: &Runner, part: &str) -> aloud::egui::Rect {
    let tree = runner.tree();
    tree.find(&format!("number-control.{part}"))
        .unwrap()
        .rect()
        .unwrap()
}

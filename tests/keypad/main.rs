//! The keypad, its layouts and its pop-up editor.
#![cfg(feature = "testing")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod held_keys;
mod layouts;
mod model;
mod pop_up;
mod properties;
mod view;

use aloud::{QueueKind, Runner, Scenario, builtin_stories};

/// A story, set up by the lines of a scenario such as `locale = "de"`.
fn start(story: &str, setup: &str) -> Runner {
    let text = format!("story = \"{story}\"\nsteps = []\n{setup}");
    let scenario = Scenario::parse("test.toml", &text).unwrap();
    Runner::for_scenario(&builtin_stories(), &scenario).unwrap()
}

fn field(runner: &mut Runner, element: &str, name: &str) -> serde_json::Value {
    runner.values().unwrap()[element][name].clone()
}

/// What one queue said, once it has fallen quiet.
fn heard(runner: &mut Runner, queue: QueueKind) -> Vec<String> {
    runner.finish().unwrap();
    let records = runner
        .spoken()
        .iter()
        .filter(|record| record.queue() == queue);
    records.map(|record| record.text().to_owned()).collect()
}

#[test]
fn the_scenarios_of_the_keypad_stories_pass() {
    let stories = builtin_stories();
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/stories/scenarios");
    for story in ["keypad", "keypad-term", "keypad-duration", "keypad-popup"] {
        for file in std::fs::read_dir(folder.join(story)).unwrap() {
            let outcome = Scenario::load(file.unwrap().path())
                .unwrap()
                .run(&stories)
                .unwrap();
            assert!(outcome.passed(), "{:#?}", outcome.failures());
        }
    }
}

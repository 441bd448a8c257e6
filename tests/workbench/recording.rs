//! Record and replay.

use std::{fs, path::PathBuf};

use aloud::Scenario;
use tempfile::TempDir;

use crate::bench::{Bench, stories};

fn scenario(steps: &str) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("walk.toml");
    fs::write(&file, format!("story = \"counter\"\nsteps = [\n{steps}\n]")).unwrap();
    (folder, file)
}

#[test]
fn a_recording_names_targets_expects_speech_and_replays_both_ways() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mine.toml");
    let mut bench = Bench::new();
    bench.click("Add").keys("Ctrl+R").rest();
    assert_eq!(
        (bench.value("counter", "count"), bench.focused()),
        (0.into(), "Add".into())
    );
    bench.keys("Enter").heard();
    bench
        .click("Loud")
        .click("workbench.tab.events")
        .click("Add")
        .heard();
    bench.click("workbench.record-stop").path(&file);

    let text = fs::read_to_string(&file).unwrap();
    for step in [
        r#"focus = "counter.add""#,
        r#"click = "Loud""#,
        r#"expect_said = "Count 2""#,
    ] {
        assert!(text.contains(step), "{step} is not in\n{text}");
    }
    assert!(
        !text.contains("workbench") && !text.contains("Recording") && !text.contains("Ctrl"),
        "{text}"
    );
    let outcome = Scenario::load(&file).unwrap().run(&stories()).unwrap();
    assert!(outcome.passed(), "{:?}", outcome.failures());
    assert_eq!(*outcome.values(), bench.0.values().unwrap());

    bench.click("Fuse").keys("Ctrl+Shift+R").path(&file);
    assert_eq!(bench.replay_status(), "mine.toml: passed");
    assert_eq!(*outcome.values(), bench.0.values().unwrap());
}

#[test]
fn leaving_the_story_or_quitting_offers_the_recording_rather_than_losing_it() {
    let mut bench = Bench::new();
    bench.keys("Ctrl+R").rest().keys("Enter").click("Fuse");
    assert!(bench.has("Save recording"));
    bench.keys("Escape Ctrl+R").rest().keys("Ctrl+Q");
    assert!(bench.has("Save recording"));
}

#[test]
fn a_recording_ends_while_it_can_still_be_opened() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("long.toml");
    let mut bench = Bench::new();
    bench.keys("Ctrl+R").rest();
    bench
        .0
        .frame(vec![aloud::egui::Event::Text("7".into()); 3000]);
    assert!(bench.rest().has("Save recording"));
    bench.path(&file);
    assert!(
        Scenario::load(&file)
            .unwrap()
            .to_toml()
            .contains(&"7".repeat(3000))
    );
}

#[test]
fn a_replay_pauses_steps_and_goes_on() {
    let (_folder, file) = scenario(
        r#"{ focus = "Add" }, { wait_ms = 1000 }, { press = "Enter" }, { press = "Enter" }, { expect_said = "Count 2" }"#,
    );
    let mut bench = Bench::new();
    bench.keys("Ctrl+O").path(&file).rest().keys("F8");
    assert_eq!(bench.replay_status(), "walk.toml: paused at step 3 of 5");
    bench.0.wait(3000).unwrap();
    assert_eq!(bench.value("counter", "count"), 0);

    // By pointer, and then from the button: either way the key must still reach the story.
    assert_eq!(
        bench.click("workbench.replay-step").replay_status(),
        "walk.toml: paused at step 4 of 5"
    );
    assert_eq!(bench.value("counter", "count"), 1);
    bench.focus("workbench.replay-continue").keys("Enter");
    assert_eq!(bench.replay_status(), "walk.toml: passed");

    assert_eq!(
        bench.keys("F9").replay_status(),
        "walk.toml: paused at step 2 of 5"
    );
    assert_eq!(bench.value("counter", "count"), 0);
    assert!(
        !bench
            .click("workbench.replay-close")
            .has("workbench.replay.status")
    );
}

#[test]
fn a_failed_check_is_shown_with_its_line() {
    let (_folder, file) = scenario("{ click = \"Add\" },\n{ expect_said = \"Count 7\" }");
    let mut bench = Bench::new();
    bench.keys("Ctrl+Shift+R").path(&file);
    assert_eq!(bench.replay_status(), "walk.toml: failed");
    let details = bench.rest().name("workbench.alert.details");
    assert!(
        details.contains("walk.toml:4:") && details.contains("Count 1"),
        "{details}"
    );
}

#[test]
fn a_scenario_cannot_work_the_windows_shortcuts() {
    let (_folder, file) = scenario(r#"{ press = "Ctrl+S" }, { press = "Ctrl+PageDown" }"#);
    let mut bench = Bench::new();
    bench.keys("Ctrl+O").path(&file);
    assert_eq!(bench.replay_status(), "walk.toml: passed");
    assert!(!bench.has("workbench.path") && bench.has("Add"));
}

/// Replays a scenario of a built-in story in the window, and gives what failed.
fn failure_in_window(scenario: &Scenario) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("scenario.toml");
    fs::write(&file, scenario.to_toml()).unwrap();
    let mut bench = Bench::of(&aloud::builtin_stories());
    bench.keys("Ctrl+8 Ctrl+O").path(&file);
    // The scenario may have changed the language, so its end is read from the controls.
    while !bench.has("workbench.replay-again") {
        assert!(bench.rest().has("workbench.replay.status"));
    }
    let details = "workbench.alert.details";
    bench
        .has(details)
        .then(|| format!("{}: {}", scenario.name(), bench.name(details)))
}

#[test]
fn tab_in_a_replay_stays_within_the_story_as_it_does_headless() {
    let (_folder, file) = scenario(
        r#"{ press = "Tab" }, { expect_focus = "Add" }, { press = "Shift+Tab" }, { expect_focus = "Loud" },
           { press = "ArrowRight" }, { expect_focus = "Loud" }, { press = "Tab" }, { expect_focus = "Add" }"#,
    );
    let mut bench = Bench::new();
    bench.keys("Ctrl+O").path(&file);
    assert_eq!(bench.replay_status(), "walk.toml: passed");
}

#[test]
fn a_replay_reaches_a_storys_pop_up() {
    let scenarios = aloud::builtin_stories().scenarios().unwrap();
    let scenario = scenarios
        .iter()
        .find(|scenario| scenario.story() == "keypad-popup");
    assert_eq!(failure_in_window(scenario.unwrap()), None);
}

#[test]
#[ignore = "slow: every built-in scenario, a frame at a time"]
fn slow_built_in_scenarios_pass_in_the_window_too() {
    let scenarios = aloud::builtin_stories().scenarios().unwrap();
    let failures: Vec<_> = scenarios.iter().filter_map(failure_in_window).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

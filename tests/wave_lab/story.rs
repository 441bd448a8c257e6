//! The lab through its keys, words and saved state.

use aloud::{Runner, Scenario, StateScope, StoryState, builtin_stories};
use serde_json::{Value, json};

fn lab() -> Runner {
    Runner::new(&builtin_stories(), "wave-lab").unwrap()
}

fn field(runner: &mut Runner, name: &str) -> Value {
    runner.values().unwrap()["wave-lab"][name].clone()
}

fn heard(runner: &mut Runner) -> Vec<String> {
    runner.finish().unwrap();
    let said = runner.said();
    runner.clear_said();
    said
}

#[test]
fn keys_alone_find_a_quiet_line_and_hear_it_announced() {
    let text = include_str!("../../src/stories/scenarios/wave-lab/find-a-quiet-line.toml");
    assert!(
        !["focus =", "click", "drag", "action"]
            .iter()
            .any(|step| text.contains(step))
    );
    let scenario = Scenario::parse("find-a-quiet-line.toml", text).unwrap();
    let outcome = scenario.run(&builtin_stories()).unwrap();
    assert!(outcome.passed(), "{:?}", outcome.failures());
}

#[test]
fn a_listener_finds_one_in_every_language_and_scene() {
    let locales = ["en", "es", "fr", "de", "pl", "ar"];
    for (tag, scene) in locales
        .into_iter()
        .zip(["water", "sound", "light"].into_iter().cycle())
    {
        let mut runner = lab();
        let start =
            format!("{{ set_locale = '{tag}' }}, {{ set_options = {{ scene = '{scene}' }} }}");
        runner
            .steps(&format!(
                "{start}, {{ press = 'Tab' }}, {{ press = 'Space' }}"
            ))
            .unwrap();
        let quiet = runner.aloud().locale().text("wave-lab-quiet-line");
        assert!(!quiet.is_fallback());
        let found = (0..12).any(|_| {
            runner.press("ArrowDown").unwrap();
            heard(&mut runner)
                .iter()
                .any(|said| said.starts_with(&*quiet))
        });
        assert!(
            found && field(&mut runner, "on_quiet_line") == true,
            "{tag}, {scene}"
        );
    }
}

#[test]
fn a_change_is_followed_by_what_it_did_at_the_probe() {
    let mut runner = lab();
    runner.focus("wave-lab.water.separation").unwrap();
    heard(&mut runner);
    runner.press("Home").unwrap();
    let news = "At the probe: Strong waves. No quiet line lies above or below the probe.";
    assert_eq!(heard(&mut runner), ["1.2 centimetres. Minimum", news]);
    runner
        .steps("{ focus = 'wave-lab.amplitude' }, { press = 'Home' }")
        .unwrap();
    assert!(heard(&mut runner)[1].starts_with("At the probe: No waves."));
}

#[test]
fn the_summary_has_the_scene_s_own_units() {
    let mut runner = lab();
    runner
        .steps("{ set_options = { scene = 'sound', slits = 2 } }, { click = 'wave-lab.describe' }")
        .unwrap();
    let summary = heard(&mut runner).pop().unwrap();
    for part in [
        "wavelength of 1.43 metres",
        "Two sources",
        "two slits 3.2 metres apart",
    ] {
        assert!(summary.contains(part), "{summary}");
    }
    assert_eq!(
        runner.tree().find("wave-lab.tank").unwrap().help(),
        Some(&*summary)
    );
}

#[test]
fn time_runs_at_a_fixed_step_only_while_playing() {
    let phase = |runner: &mut Runner| {
        runner.values().unwrap()["wave-lab.tank"]["phase"]
            .as_f64()
            .unwrap()
    };
    let steps = |from: f64, to: f64| ((to - from).rem_euclid(1.0) / 0.035).round();
    let mut runner = lab();
    let start = phase(&mut runner);
    runner
        .steps("{ wait_ms = 500 }, { click = 'wave-lab.step' }, { wait_ms = 500 }")
        .unwrap();
    assert_eq!(steps(start, phase(&mut runner)), 1.0);

    runner.click("wave-lab.play").unwrap();
    let start = phase(&mut runner);
    runner.wait(240).unwrap();
    assert_eq!(steps(start, phase(&mut runner)), 10.0);
    runner.click("wave-lab.play").unwrap();
    runner.finish().unwrap();
    assert!(runner.is_idle());
}

#[test]
fn reset_brings_back_the_start() {
    let mut runner = lab();
    let start = runner.values().unwrap();
    runner
        .steps(
            "{ click = 'wave-lab.slits.one-slit' }, { click = 'wave-lab.play' }, { wait_ms = 200 }",
        )
        .unwrap();
    runner.drag("wave-lab.probe", [20.0, 30.0]).unwrap();
    assert_ne!(runner.values().unwrap(), start);
    runner.click("wave-lab.reset").unwrap();
    assert_eq!(runner.values().unwrap(), start);
}

#[test]
fn a_wave_in_flight_is_restored_exactly_from_a_modest_file() {
    let mut runner = lab();
    runner
        .steps("{ click = 'wave-lab.play' }, { click = 'wave-lab.slits.two-slits' }")
        .unwrap();
    runner
        .steps("{ focus = 'wave-lab.water.frequency' }, { press = 'PageDown' }, { wait_ms = 700 }")
        .unwrap();
    runner.aloud().speech_mut().cancel_all();
    runner.clear_said();
    let text = runner.state(StateScope::Whole).unwrap().to_json();
    assert!(text.len() < 64_000, "{} bytes", text.len());

    let mut copy = lab();
    copy.set_state(&StoryState::parse(&text).unwrap()).unwrap();
    for runner in [&mut runner, &mut copy] {
        runner
            .steps("{ wait_ms = 500 }, { press = 'ArrowUp' }, { click = 'wave-lab.step' }")
            .unwrap();
    }
    assert_eq!(heard(&mut copy), heard(&mut runner));
    assert!(copy.values().unwrap() == runner.values().unwrap());
    assert!(copy.picture().unwrap() == runner.picture().unwrap());
}

#[test]
fn a_damaged_state_is_refused_with_its_path() {
    let mut runner = lab();
    let start = runner.values().unwrap();
    let not_a_number = "////".repeat(113 * 38 * 4 / 3) + "/w==";
    for (element, name, value) in [
        ("wave-lab", "sources", json!(3)),
        ("wave-lab.tank", "now", json!("AAAA")),
        ("wave-lab.tank", "now", json!("not Base64")),
        ("wave-lab.tank", "previous", json!(not_a_number)),
        ("wave-lab.tank", "phase", json!(7)),
        ("wave-lab.tank", "lag_us", json!(u32::MAX)),
        ("wave-lab.probe", "x", json!(500)),
    ] {
        let state = StoryState::new("wave-lab").with_field(element, name, value);
        let error = runner.set_state(&state).unwrap_err();
        assert!(
            error.path().ends_with(&format!("{element}.{name}")),
            "{error}"
        );
    }
    assert!(runner.values().unwrap() == start);
}

//! The `queues` story, beyond what its scenarios check.

use aloud::{Runner, Scenario, StateScope, builtin_stories};

fn runner() -> Runner {
    Runner::new(&builtin_stories(), "queues").unwrap()
}

#[test]
fn moving_by_keyboard_displaces_nothing_on_trial() {
    let mut runner = runner();
    runner.focus("queues.value").unwrap();
    for key in ["Space", "Tab", "Tab"] {
        runner.press(key).unwrap();
    }
    runner.finish().unwrap();
    assert!(
        runner.said().contains(&"The value is 1".to_owned()),
        "{:?}",
        runner.said()
    );
}

#[test]
fn a_restored_state_goes_on_with_the_next_hint() {
    let mut first = runner();
    first.click("queues.hint").unwrap();
    first.finish().unwrap();
    let mut second = runner();
    second
        .set_state(&first.state(StateScope::Whole).unwrap())
        .unwrap();
    second.click("queues.hint").unwrap();
    second.finish().unwrap();
    assert_eq!(second.said()[0], "Try a warning during the description.");
}

#[test]
fn a_delay_out_of_range_is_refused_by_name() {
    let text = "story = 'queues'\nsteps = []\n[options]\nhint.stable_delay_ms = 60001\n";
    let error = Scenario::parse("slow.toml", text)
        .and_then(|scenario| Runner::for_scenario(&builtin_stories(), &scenario).map(drop))
        .unwrap_err();
    assert!(
        error.to_string().contains("hint.stable_delay_ms"),
        "{error}"
    );
}

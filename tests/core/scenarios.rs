//! What each step does, and what a failed check says.

use aloud::{Scenario, ScenarioOutcome};

use crate::stories::stories;

fn play(steps: &str) -> ScenarioOutcome {
    let toml = format!("story = 'form'\nsteps = [\n{steps}\n]");
    Scenario::parse("s.toml", &toml)
        .unwrap()
        .run(&stories())
        .unwrap()
}

fn failures(steps: &str) -> Vec<String> {
    play(steps)
        .failures()
        .iter()
        .map(|failure| format!("{}: {}", failure.line().unwrap(), failure.message()))
        .collect()
}

#[test]
fn a_failed_check_shows_what_happened_and_the_rest_goes_on() {
    let steps = "{ focus = 'Subscribe' }, { wait_ms = 400 },
        { expect_said = 'Cancel' },
        { expect_said = 'Subscribe' },
        { expect_focus = 'form.add' },
        { expect_value = { presses = 2 } },
        { click = 'Add' }, { wait_ms = 400 }, { expect_silence = true }";
    assert_eq!(
        failures(steps),
        [
            "4: expected to hear “Cancel”, but heard “Subscribe, check box, not checked”",
            "5: expected to hear “Subscribe”, but nothing was said since the last check",
            "6: expected focus on `form.add`, but it is on `Subscribe`",
            "7: expected `form` to have presses = 2, but it is 0",
            "8: expected silence, but heard “Add”",
        ]
    );
}

#[test]
fn speech_waits_for_its_stable_delay_on_the_virtual_clock() {
    let outcome = play(
        "{ focus = 'Add' }, { expect_silence = 150 }, { wait_ms = 100 }, { expect_said = 'Add' }",
    );
    assert!(outcome.passed(), "{:?}", outcome.failures());
    assert!((200..=250).contains(&outcome.spoken()[0].at_ms()));
}

#[test]
fn keys_type_what_a_keyboard_would() {
    let outcome = play(
        "{ focus = 'Name' }, { type = 'é1' }, { press = 'Shift+A' }, { press = 'Space' }, { press = 'Minus' },
         { press = 'Num7' }, { press = 'Alt+B' }, { key_down = 'ShiftLeft' }, { press = 'C' }, { key_up = 'Shift' },
         { press = 'D' }, { paste = '<&>' }",
    );
    assert_eq!(outcome.values()["form"]["name"], "é1A -7Cd<&>");
}

#[test]
fn a_held_key_repeats_after_half_a_second() {
    let held = |ms| {
        play(&format!(
            "{{ focus = 'Name' }}, {{ key_down = 'X' }}, {{ wait_ms = {ms} }}, {{ key_up = 'X' }}, {{ wait_ms = 900 }}"
        ))
    };
    assert_eq!(held(400).values()["form"]["name"], "x");
    assert_eq!(held(576).values()["form"]["name"], "xxxx");
}

#[test]
fn pointer_and_assistive_steps_reach_plain_widgets() {
    let steps = "{ drag = { target = 'Volume', by = [500, 0] } }, { expect_value = { volume = 1 } },
        { action = { target = 'Volume', name = 'set_value', value = 0.3 } },
        { expect_value = { target = 'Volume', value = 0.3 } },
        { click = { target = 'Subscribe', touch = true } }, { expect_value = { target = 'Subscribe', value = true } },
        { focus = 'Add' }, { blur = true }, { press = 'Enter' }, { expect_value = { presses = 0 } },
        { set_options = { presses = 4 } }, { expect_value = { presses = 4 } }";
    assert_eq!(failures(steps), [""; 0]);
}

#[test]
fn a_scenario_reads_back_as_it_was_written() {
    let toml = r#"story = "form"
        locale = "de"
        theme = "dark"
        seed = 3
        key_repeat = false
        steps = [
          { press = "Ctrl+Shift+Plus" }, { key_down = "Shift" }, { type = "a\"\n\u007F" }, { blur = true },
          { click = "x" }, { drag = { target = "x", at = [1, 2], by = [3.5, 4], hold_ms = 5 } },
          { action = { target = "x", name = "set_value", value = 2 } }, { expect_silence = 9 },
          { expect_value = { target = "a.b", "odd key" = [1, { x = 2 }] } },
        ]
        options.button.limit = 2
    "#;
    let written = Scenario::parse("a", toml).unwrap().to_toml();
    assert!(
        written.contains("  { press = \"Ctrl+Shift+Plus\" },\n"),
        "{written}"
    );
    assert!(
        written.ends_with("[options]\nbutton.limit = 2\n"),
        "{written}"
    );
    assert_eq!(Scenario::parse("b", &written).unwrap().to_toml(), written);
}

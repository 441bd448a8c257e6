//! Keys that are held down, and Escape, which egui would take to drop focus.

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::Runner;

use super::{field, heard, start};

fn hold(runner: &mut Runner, key: &str) {
    let steps = format!("{{ key_down = '{key}' }}, {{ wait_ms = 900 }}, {{ key_up = '{key}' }}");
    runner.steps(&steps).unwrap();
}

#[test]
fn a_held_key_says_once_that_it_can_do_no_more() {
    for (key, text, said) in [
        ("5", "55", &["5", "55", "At most 2 digits."][..]),
        ("Backspace", "", &["Nothing to delete."]),
        ("Minus", "-", &["minus"]),
        ("Period", ".", &["point"]),
        ("Comma", "", &["Comma ignored. Use a point for decimals."]),
        ("ArrowRight", "", &["8", "9"]),
    ] {
        let mut runner = start("keypad", "options.accumulator.max_digits = 2");
        runner.focus("keypad").unwrap();
        hold(&mut runner, key);
        assert_eq!(heard(&mut runner, Voice), said, "{key}");
        assert_eq!(field(&mut runner, "keypad", "text"), text, "{key}");
    }
}

#[test]
fn a_refused_key_is_answered_each_time_it_is_pressed() {
    let mut runner = start("keypad", "");
    runner.focus("keypad").unwrap();
    hold(&mut runner, "Backspace");
    hold(&mut runner, "Backspace");
    assert_eq!(heard(&mut runner, ScreenReader), ["Nothing to delete."; 2]);
}

#[test]
fn escape_never_leaves_focus_nowhere() {
    for story in ["keypad", "keypad-popup", "grab-drag"] {
        for before in ["", "{ press = 'Enter' },", "{ wait_ms = 500 },"] {
            let mut runner = start(story, "");
            let check = format!("{{ expect_focus = '{story}' }}");
            let escape = "{ press = 'Escape' }";
            runner.focus(story).unwrap();
            runner
                .steps(&format!("{before} {escape}, {escape}, {check}"))
                .unwrap();
            runner.press("Enter").unwrap();
            hold(&mut runner, "Escape");
            runner.steps(&check).unwrap();
        }
    }
}

//! The field that edits a ranged value in a pop-up.

use aloud::{KeypadFieldModel, KeypadFieldOptions, QueueKind, Runner, StateScope};

use super::{field, heard, start};

const FIELD: &str = "keypad-popup";

fn opened() -> Runner {
    let mut runner = start(FIELD, "");
    runner.focus(FIELD).unwrap();
    runner.press("Enter").unwrap();
    runner
}

fn focus(runner: &Runner) -> String {
    let tree = runner.tree();
    tree.focused()
        .and_then(|node| node.element())
        .unwrap_or("nothing")
        .to_owned()
}

#[test]
fn out_of_range_is_announced_once_and_focus_stays() {
    for commit in ["{ press = 'Enter' }", "{ click = 'Set' }"] {
        let mut runner = opened();
        runner.type_text("999").unwrap();
        runner.steps(commit).unwrap();
        for queue in [QueueKind::Voice, QueueKind::ScreenReader] {
            let said = heard(&mut runner, queue);
            let errors = said.iter().filter(|words| words.contains("Out of range"));
            assert_eq!(errors.count(), 1, "{said:?}");
        }
        assert_eq!(focus(&runner), "keypad-popup.keypad");
        assert_eq!(field(&mut runner, FIELD, "value"), 50.0);
    }
}

#[test]
fn every_way_out_returns_focus_to_the_field() {
    for (way_out, value) in [
        ("{ press = 'Enter' }", 7.0),
        ("{ click = 'Set' }", 7.0),
        ("{ press = 'Tab' }, { press = 'Space' }", 7.0),
        ("{ action = { target = 'Set', name = 'click' } }", 7.0),
        ("{ press = 'Escape' }", 50.0),
        ("{ press = 'Tab' }, { press = 'Escape' }", 50.0),
        ("{ click = 'Cancel' }", 50.0),
        ("{ click = { target = 'Set', at = [-125, 0] } }", 50.0),
    ] {
        let mut runner = opened();
        runner.type_text("7").unwrap();
        runner.steps(way_out).unwrap();
        let said = heard(&mut runner, QueueKind::Voice);
        assert!(
            said.last().unwrap().ends_with(&format!("{value} litres")),
            "{way_out}: {said:?}"
        );
        assert_eq!(field(&mut runner, FIELD, "open"), false, "{way_out}");
        assert_eq!(field(&mut runner, FIELD, "value"), value, "{way_out}");
        assert_eq!(focus(&runner), FIELD, "{way_out}");
    }
}

#[test]
fn tab_stays_in_the_pop_up_where_the_keypad_is_one_stop() {
    for (key, stops) in [
        ("Tab", ["commit", "cancel", "keypad"]),
        ("Shift+Tab", ["cancel", "commit", "keypad"]),
    ] {
        let mut runner = opened();
        for stop in stops {
            runner.press(key).unwrap();
            runner.wait(50).unwrap();
            assert_eq!(focus(&runner), format!("{FIELD}.{stop}"), "{key}");
        }
    }
}

#[test]
fn a_held_enter_makes_one_transition() {
    let mut runner = start(FIELD, "");
    runner.focus(FIELD).unwrap();
    for open in [true, false] {
        runner.steps("{ key_down = 'Enter' }").unwrap();
        for _ in 0..20 {
            runner.wait(50).unwrap();
            assert_eq!(field(&mut runner, FIELD, "open"), open);
        }
        runner.steps("{ key_up = 'Enter' }").unwrap();
    }
}

#[test]
fn an_empty_entry_is_not_committed_as_zero() {
    let mut runner = opened();
    runner
        .steps("{ press = 'Backspace' }, { press = 'Enter' }, { expect_said = 'No number yet' }")
        .unwrap();
    assert_eq!(field(&mut runner, FIELD, "value"), 50.0);
}

#[test]
fn a_picture_just_after_opening_is_the_settled_one() {
    let mut runner = opened();
    let first = runner.picture().unwrap();
    runner.wait(2000).unwrap();
    assert!(first == runner.picture().unwrap());
}

#[test]
fn an_open_pop_up_restores_with_its_entry_and_takes_keys() {
    let mut first = opened();
    first.type_text("4").unwrap();
    let mut second = start(FIELD, "");
    second
        .set_state(&first.state(StateScope::Whole).unwrap())
        .unwrap();
    assert!(second.picture().unwrap() == first.picture().unwrap());
    assert_eq!(heard(&mut second, QueueKind::Voice), [""; 0]);
    second.steps("{ type = '2' }, { press = 'Enter' }").unwrap();
    assert_eq!(field(&mut second, FIELD, "value"), 42.0);
}

#[test]
fn a_lower_maximum_clamps_the_value() {
    let mut runner = start(FIELD, "");
    runner.steps("{ set_options = { max = 20 } }").unwrap();
    assert_eq!(field(&mut runner, FIELD, "display"), "20 litres");
    assert_eq!(
        runner.tree().find(FIELD).unwrap().name(),
        "Volume: 20 litres"
    );
}

#[test]
fn bad_options_are_refused_by_name() {
    type Change = fn(&mut KeypadFieldOptions);
    let changes: [(&str, Change); 6] = [
        ("min", |o| o.min = 200.0),
        ("min", |o| o.min = f64::NAN),
        ("max", |o| o.max = f64::INFINITY),
        ("max", |o| o.max = 1e15),
        ("value", |o| o.value = f64::NAN),
        ("decimal_places", |o| o.decimal_places = 15),
    ];
    for (path, change) in changes {
        let mut options = KeypadFieldOptions::default();
        change(&mut options);
        assert_eq!(KeypadFieldModel::new(options).unwrap_err().path(), path);
    }
}

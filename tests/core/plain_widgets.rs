//! Plain egui widgets are voiced from their accessibility nodes.

use aloud::{QueueKind, Runner};

use crate::stories::form;

#[track_caller]
fn heard(runner: &mut Runner, steps: &str) -> Vec<String> {
    runner.clear_said();
    runner.steps(steps).unwrap();
    runner.finish().unwrap();
    runner.said()
}

#[test]
fn focus_gives_name_role_and_value_and_a_change_gives_the_value() {
    let mut runner = form();
    assert_eq!(
        heard(&mut runner, "{ press = 'Tab' }"),
        ["Subscribe, check box, not checked"]
    );
    assert_eq!(heard(&mut runner, "{ press = 'Space' }"), ["checked"]);
    assert_eq!(
        heard(&mut runner, "{ press = 'Tab' }"),
        ["Volume, slider, 0"]
    );
    assert_eq!(heard(&mut runner, "{ press = 'ArrowRight' }"), ["0.1"]);
    assert_eq!(
        heard(&mut runner, "{ focus = 'Name' }"),
        ["Name, text field"]
    );
    assert_eq!(heard(&mut runner, "{ type = 'Ada' }"), ["Ada"]);
    assert!(heard(&mut runner, "{ wait_ms = 5000 }").is_empty());
}

#[test]
fn a_click_is_voiced_though_it_moves_no_focus() {
    let mut runner = form();
    assert_eq!(
        heard(&mut runner, "{ click = 'Subscribe' }"),
        ["Subscribe, checked"]
    );
    assert_eq!(heard(&mut runner, "{ click = 'form.add' }"), ["Add"]);
    assert_eq!(heard(&mut runner, "{ click = 'form.add' }"), ["Add"]);
    assert_eq!(
        heard(
            &mut runner,
            "{ action = { target = 'Subscribe', name = 'click' } }"
        ),
        ["Subscribe, not checked"]
    );
}

#[test]
fn roles_and_numbers_follow_the_locale() {
    let mut runner = form();
    assert_eq!(
        heard(&mut runner, "{ set_locale = 'de' }, { focus = 'Volume' }"),
        ["Volume, Schieberegler, 0"]
    );
    assert_eq!(heard(&mut runner, "{ press = 'ArrowRight' }"), ["0,1"]);
}

#[test]
fn the_screen_reader_is_not_told_what_it_reads_itself() {
    let mut runner = form();
    assert!(!heard(&mut runner, "{ press = 'Tab' }, { press = 'Space' }").is_empty());
    assert!(
        runner
            .spoken()
            .iter()
            .all(|record| record.queue() == QueueKind::Voice)
    );
}

#[test]
fn a_widgets_state_comes_before_what_the_story_says_of_it() {
    let mut runner = Runner::new(&aloud::builtin_stories(), "agreement").unwrap();
    heard(
        &mut runner,
        "{ press = 'Tab' }, { press = 'Tab' }, { press = 'Tab' }",
    );
    assert_eq!(
        heard(&mut runner, "{ press = 'Space' }"),
        ["selected", "There are 5 green dogs."]
    );
}

#[test]
fn nothing_is_said_in_the_old_language_after_a_switch() {
    assert_eq!(
        heard(&mut form(), "{ focus = 'Volume' }, { set_locale = 'de' }"),
        [""; 0]
    );
}

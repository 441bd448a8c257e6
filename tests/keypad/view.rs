//! The keypad as a person meets it.

use aloud::egui::accesskit::Role;
use aloud::egui::{Event, Key, Modifiers};
use aloud::{QueueKind, Runner, StateScope, StoryState};

use super::{field, heard, start};

fn focused(setup: &str) -> Runner {
    let mut runner = start("keypad", setup);
    runner.focus("keypad").unwrap();
    runner
}

fn text(runner: &mut Runner) -> String {
    field(runner, "keypad", "text").as_str().unwrap().to_owned()
}

/// The last thing said after each of `keys`.
fn visit(runner: &mut Runner, keys: &str) -> Vec<String> {
    let after = |key| {
        runner.press(key).unwrap();
        heard(runner, QueueKind::Voice).pop().unwrap()
    };
    keys.split(' ').map(after).collect()
}

#[test]
fn keys_are_named_buttons_in_one_group() {
    let tree = focused("").tree();
    let keypad = tree.find("keypad").unwrap();
    assert_eq!(
        (keypad.role(), keypad.name(), keypad.value()),
        (Role::Group, "Keypad", Some("Empty"))
    );
    let keys: Vec<_> = tree
        .nodes()
        .filter(|node| node.role() == Role::Button)
        .collect();
    let names: Vec<_> = keys.iter().map(|key| key.name()).collect();
    assert_eq!(
        names.join(" "),
        "7 8 9 4 5 6 1 2 3 0 Change sign Decimal point Backspace"
    );
    assert!(keys.iter().all(|key| key.depth() > keypad.depth()));
    assert!(
        keys.iter()
            .all(|key| key.rect().unwrap().size().min_elem() >= 24.0)
    );
}

#[test]
fn the_key_that_focus_arrives_on_describes_the_entry_until_the_keypad_is_used() {
    let mut runner = focused("");
    let help = |runner: &Runner| runner.tree().find("7").unwrap().help().map(str::to_owned);
    runner.type_text("42").unwrap();
    assert_eq!(help(&runner), None);
    runner
        .steps("{ blur = true }, { focus = 'keypad' }")
        .unwrap();
    assert!(help(&runner).unwrap().starts_with("Entry: 42. Type"));
}

#[test]
fn arrows_cross_spans_and_gaps_and_stop_at_the_border() {
    let mut runner = focused("");
    let keys = "ArrowLeft ArrowRight ArrowDown ArrowDown ArrowDown ArrowUp ArrowDown ArrowDown ArrowRight ArrowUp ArrowLeft Home End";
    let names = "7|8|5|2|0|2|0|Decimal point|Backspace|Change sign|0|7|Backspace";
    assert_eq!(visit(&mut runner, keys).join("|"), names);
    assert_eq!(
        heard(&mut runner, QueueKind::ScreenReader),
        [""; 0],
        "it follows the active descendant"
    );

    let mut runner = start("keypad-term", "");
    runner.focus("keypad-term").unwrap();
    let names = visit(&mut runner, "End ArrowRight ArrowLeft ArrowRight ArrowUp");
    assert_eq!(names, ["Change sign", "x", "Change sign", "x", "x squared"]);
}

#[test]
fn an_assistive_focus_moves_the_cursor() {
    let mut runner = start("keypad", "");
    runner.focus("5").unwrap();
    runner.press("Space").unwrap();
    assert_eq!(text(&mut runner), "5");
}

#[test]
fn a_key_can_be_clicked_by_name_when_the_entry_reads_the_same() {
    let mut runner = start("keypad", "");
    runner
        .steps("{ click = '7' }, { click = '7' }, { type = '1' }, { expect_focus = 'keypad' }")
        .unwrap();
    assert_eq!(text(&mut runner), "771");
}

#[test]
fn typing_does_nothing_without_focus() {
    let mut runner = start("keypad", "");
    runner.type_text("12").unwrap();
    assert_eq!(text(&mut runner), "");
}

#[test]
fn a_stray_separator_is_heard_although_digits_follow_at_once() {
    for (setup, keys, warning) in [
        ("", "123,45", "Comma ignored. Use a point for decimals."),
        ("", "1 234", "Space ignored. Use a point for decimals."),
        (
            "options.layout = 'positive-integer'",
            "12.5",
            "Whole numbers only.",
        ),
        (
            "options.accumulator.max_digits = 4",
            "123,45",
            "Comma ignored. Use a point for decimals.",
        ),
    ] {
        let mut one_frame = focused(setup);
        one_frame.frame(vec![Event::Text(keys.to_owned())]);
        let mut by_hand = focused(setup);
        by_hand.type_text(keys).unwrap();
        for mut runner in [one_frame, by_hand] {
            for queue in [QueueKind::Voice, QueueKind::ScreenReader] {
                let said = heard(&mut runner, queue);
                assert!(
                    said.iter().any(|words| words == warning),
                    "{keys}: {said:?}"
                );
            }
        }
    }
}

#[test]
fn a_stray_separator_stays_on_the_screen_while_digits_follow() {
    let mut runner = focused("");
    runner.type_text("123,45").unwrap();
    assert!(
        runner
            .tree()
            .find("keypad.message")
            .unwrap()
            .name()
            .starts_with("Comma ignored")
    );
    runner.press("Backspace").unwrap();
    assert!(runner.tree().find("keypad.message").is_err());
}

#[test]
fn enter_after_typing_reads_the_entry_and_presses_no_key() {
    let mut runner = focused("");
    runner
        .steps("{ type = '12' }, { press = 'Enter' }, { expect_said = 'Entry: 12' }")
        .unwrap();
    assert_eq!(text(&mut runner), "12");
}

#[test]
fn a_held_space_presses_once() {
    let mut runner = focused("");
    runner
        .steps("{ key_down = 'Space' }, { wait_ms = 1500 }, { key_up = 'Space' }")
        .unwrap();
    assert_eq!(text(&mut runner), "7");
}

#[test]
fn keys_that_arrive_in_one_frame_keep_their_order() {
    let backspace = Event::Key {
        key: Key::Backspace,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    let mut runner = focused("");
    runner.frame(vec![
        Event::Text("12".into()),
        backspace,
        Event::Text("3".into()),
    ]);
    assert_eq!(text(&mut runner), "13");
}

#[test]
fn touch_reaches_further_than_a_pointer() {
    let mut runner = start("keypad", "options.hit_areas.touch = 12");
    let mut touched = start("keypad", "options.hit_areas.touch = 12");
    runner
        .steps("{ click = { target = '7', at = [-46, 0] } }")
        .unwrap();
    assert_eq!(text(&mut runner), "");
    touched
        .steps("{ click = { target = '7', at = [-46, 0], touch = true } }")
        .unwrap();
    touched
        .steps("{ click = { target = '8', at = [-39, 0], touch = true } }")
        .unwrap();
    assert_eq!(
        text(&mut touched),
        "78",
        "between two keys, the nearer wins"
    );
}

#[test]
fn right_to_left_keeps_the_order_of_the_keys_and_shows_local_digits() {
    let mut runner = start("keypad", "locale = 'ar-EG'");
    let left = |name| runner.tree().find(name).unwrap().rect().unwrap().left();
    assert!(left("٧") < left("٨"));
    runner.steps("{ click = '٧' }, { type = '.5-' }").unwrap();
    assert_eq!(text(&mut runner), "-7.5");
    assert_eq!(field(&mut runner, "keypad", "display"), "−٧٫٥");
}

#[test]
fn a_half_typed_entry_restores_exactly_and_silently() {
    let mut first = focused("");
    first
        .steps("{ press = 'ArrowDown' }, { type = '-0..' }, { blur = true }")
        .unwrap();
    let state = StoryState::parse(&first.state(StateScope::Whole).unwrap().to_json()).unwrap();
    let mut second = start("keypad", "");
    second.set_state(&state).unwrap();
    assert_eq!(text(&mut second), "-0.");
    assert_eq!(second.values().unwrap(), first.values().unwrap());
    assert!(second.picture().unwrap() == first.picture().unwrap());
    assert_eq!(heard(&mut second, QueueKind::Voice), [""; 0]);
}

#[test]
fn a_state_that_the_keys_could_not_make_is_refused() {
    let mut runner = focused("options.accumulator.max_digits = 3");
    runner.type_text("5").unwrap();
    for (name, value) in [
        ("text", "1234".into()),
        ("text", "1.2.".into()),
        ("cursor", serde_json::json!([4, 1])),
    ] {
        let state = StoryState::new("keypad").with_field("keypad", name, value);
        let error = runner.set_state(&state).unwrap_err();
        assert!(error.path().ends_with(&format!("keypad.{name}")), "{error}");
        assert_eq!(text(&mut runner), "5");
    }
}

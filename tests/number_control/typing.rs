//! Typing into the readout.

use aloud::StateScope;
use aloud::egui::{Event, Key, Modifiers};

use crate::{SLIDER, focus_of, focused, heard, story_in, value};

const READOUT: &str = "number-control.readout";

#[test]
fn a_digit_opens_the_readout_and_enter_commits() {
    let mut runner = focused("");
    runner.type_text("42").unwrap();
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (50.0, READOUT.into())
    );
    assert_eq!(heard(&mut runner).last().unwrap(), "42");
    runner.press("Enter").unwrap();
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (42.0, SLIDER.into())
    );
    assert_eq!(heard(&mut runner), ["42"]);
}

#[test]
fn enter_or_a_click_opens_it_with_the_value_selected() {
    for open in [
        "{ press = 'Enter' }",
        "{ click = 'number-control.readout' }",
    ] {
        let mut runner = focused("");
        runner.steps(open).unwrap();
        assert!(heard(&mut runner)[0].contains("from 0 to 100"));
        runner.steps("{ type = '7' }, { press = 'Enter' }").unwrap();
        assert_eq!(value(&mut runner), 7.0, "{open}");
    }
}

#[test]
fn typed_text_is_kept_on_tab_or_a_click_away() {
    let away = "{ click = { target = 'number-control.slider', at = [0, 150] } }";
    for leave in ["{ press = 'Tab' }", "{ press = 'Shift+Tab' }", away] {
        let mut runner = focused("");
        runner
            .steps(&format!("{{ type = '42' }}, {leave}, {{ wait_ms = 100 }}"))
            .unwrap();
        assert_eq!(value(&mut runner), 42.0, "{leave}");
        assert_ne!(focus_of(&runner).as_deref(), Some(READOUT), "{leave}");
    }
}

#[test]
fn tab_from_the_readout_goes_on_to_the_next_control() {
    let mut runner =
        aloud::Runner::new(&aloud::builtin_stories(), "number-control-gallery").unwrap();
    runner.focus("number-control-gallery.frequency").unwrap();
    runner.steps("{ type = '4' }, { press = 'Tab' }").unwrap();
    assert_eq!(
        focus_of(&runner).unwrap(),
        "number-control-gallery.length.slider"
    );
    assert_eq!(
        runner.values().unwrap()["number-control-gallery.frequency"]["value"],
        4.0
    );
}

#[test]
fn an_arrow_button_pressed_while_typing_is_not_undone_on_leaving() {
    let mut runner = focused("value = 5");
    runner.press("Enter").unwrap();
    runner.click("number-control.increment").unwrap();
    assert_eq!(value(&mut runner), 6.0);
    runner
        .steps("{ press = 'Tab' }, { blur = true }, { wait_ms = 500 }")
        .unwrap();
    assert_eq!(value(&mut runner), 6.0);
}

#[test]
fn up_while_typing_commits_and_then_steps() {
    let mut runner = focused("");
    runner
        .steps("{ type = '20' }, { press = 'ArrowUp' }")
        .unwrap();
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (25.0, SLIDER.into())
    );
}

#[test]
fn escape_or_an_empty_entry_changes_nothing() {
    for end in [
        "{ press = 'Escape' }",
        "{ press = 'Backspace' }, { press = 'Enter' }",
    ] {
        let mut runner = focused("");
        runner.steps(&format!("{{ type = '7' }}, {end}")).unwrap();
        assert_eq!(
            (value(&mut runner), focus_of(&runner).unwrap()),
            (50.0, SLIDER.into())
        );
    }
}

#[test]
fn opening_and_closing_keeps_the_digits_that_are_not_shown() {
    let mut runner = focused("value = 2.55");
    runner
        .steps("{ press = 'Enter' }, { press = 'Enter' }")
        .unwrap();
    assert_eq!(value(&mut runner), 2.55);
    runner.steps("{ type = '3' }, { press = 'Enter' }").unwrap();
    assert_eq!(value(&mut runner), 3.0);
}

#[test]
fn a_number_out_of_range_goes_to_the_end_and_says_why() {
    let mut runner = focused("");
    runner.type_text("999").unwrap();
    heard(&mut runner);
    runner.press("Enter").unwrap();
    assert_eq!(value(&mut runner), 100.0);
    let said = heard(&mut runner);
    assert!(said[0].starts_with("100") && said[0].contains("outside the range, 0 to 100"));
}

#[test]
fn text_that_is_no_number_stays_open_with_the_reason() {
    let mut runner = focused("max = 100000");
    runner.type_text("123,45").unwrap();
    heard(&mut runner);
    runner.press("Enter").unwrap();
    let said = heard(&mut runner);
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (50000.0, READOUT.into())
    );
    assert_eq!(runner.tree().find(READOUT).unwrap().help(), Some(&*said[0]));
    runner.steps("{ press = 'Tab' }, { wait_ms = 50 }").unwrap();
    assert_eq!(
        (value(&mut runner), &heard(&mut runner)[0]),
        (50000.0, &said[0])
    );
}

#[test]
fn numbers_are_read_by_locale() {
    for (tag, step, expected) in [
        ("de", "type = '1.234,5'", 1234.5),
        ("fr", "paste = '−1\u{202f}234,5'", -1234.5),
        ("ar-EG", "type = '١٢٫٥'", 12.5),
        ("en", "type = '.5'", 0.5),
        ("en", "type = '-2.55'", -2.6),
        ("en", "paste = \"12\\n\"", 12.0),
    ] {
        let mut runner = story_in(
            tag,
            "min = -5000\nmax = 5000\nnumber_display.decimal_places = 1",
        );
        runner.focus(SLIDER).unwrap();
        runner
            .steps(&format!("{{ {step} }}, {{ press = 'Enter' }}"))
            .unwrap();
        assert_eq!(value(&mut runner), expected, "{tag}: {step}");
    }
}

#[test]
fn a_whole_entry_may_arrive_in_one_frame() {
    for key in [Key::Enter, Key::Tab] {
        let mut runner = focused("");
        let last = Event::Key {
            key,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        runner.frame(vec![Event::Text("4".into()), Event::Text("2".into()), last]);
        runner.wait(50).unwrap();
        assert_eq!(value(&mut runner), 42.0, "{key:?}");
    }
}

#[test]
fn a_key_in_the_same_frame_as_enter_reaches_the_slider() {
    let mut runner = focused("");
    runner.type_text("20").unwrap();
    let press = |key| Event::Key {
        key,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    runner.frame(vec![press(Key::Enter), press(Key::ArrowRight)]);
    assert_eq!(heard(&mut runner).last().unwrap(), "25");
    assert_eq!(focus_of(&runner).unwrap(), SLIDER);
}

#[test]
fn a_lone_sign_and_a_trailing_point_are_echoed_as_words() {
    let mut runner = focused("min = -9");
    runner.type_text("-4.").unwrap();
    assert_eq!(heard(&mut runner), ["minus", "−4", "−4 point"]);
}

#[test]
fn holding_enter_opens_the_readout_once() {
    let mut runner = focused("");
    runner
        .steps("{ key_down = 'Enter' }, { wait_ms = 900 }, { key_up = 'Enter' }")
        .unwrap();
    assert_eq!(focus_of(&runner).unwrap(), READOUT);
}

#[test]
fn a_readout_that_is_not_editable_takes_no_typing() {
    let mut runner = focused("number_display.readout.editable = false");
    runner.steps("{ type = '7' }, { press = 'Enter' }").unwrap();
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (50.0, SLIDER.into())
    );
}

#[test]
fn half_typed_text_is_restored_with_its_picture() {
    let mut runner = focused("min = -1\nnumber_display.decimal_places = 1");
    runner.type_text("-0.").unwrap();
    let state = runner.state(StateScope::Whole).unwrap();
    let mut copy = story_in("en", "");
    copy.set_state(&state).unwrap();
    assert!(copy.picture().unwrap() == runner.picture().unwrap());
    copy.steps("{ type = '5' }, { press = 'Enter' }").unwrap();
    assert_eq!(value(&mut copy), -0.5);
}

//! What the voice and the screen reader are told.

use aloud::QueueKind;

use crate::{SLIDER, display, focused, heard, story_in, value};

fn for_screen_reader(runner: &aloud::Runner) -> Vec<String> {
    let records = runner.spoken().iter();
    let records = records.filter(|record| record.queue() == QueueKind::ScreenReader);
    records.map(|record| record.text().to_owned()).collect()
}

#[test]
fn focus_gives_name_value_and_hint_once() {
    let mut runner = story_in(
        "en",
        "number_display.unit = 'hertz'\nspeech.hint = 'Tune it'",
    );
    assert_eq!(heard(&mut runner), [""; 0]);
    runner.focus(SLIDER).unwrap();
    runner.finish().unwrap();
    assert_eq!(for_screen_reader(&runner), [""; 0]);
    let said = heard(&mut runner);
    assert_eq!(said.len(), 1);
    assert!(
        said[0].starts_with("Frequency, 50 hertz") && said[0].contains("Tune it"),
        "{said:?}"
    );
}

#[test]
fn a_change_is_spoken_after_the_stable_delay_with_its_region() {
    let mut runner = focused("speech.regions.list = ['low', 'high']");
    runner
        .steps("{ press = 'ArrowLeft' }, { expect_silence = 120 }, { wait_ms = 120 }")
        .unwrap();
    assert_eq!(runner.said(), ["45, low"]);
}

#[test]
fn a_screen_reader_gets_value_and_text_in_one_update_and_nothing_more() {
    use aloud::egui::{Event, Key, Modifiers};
    let mut runner = focused("value = 5\nslider.step = 1\nnumber_display.unit = 'metre'");
    runner.frame(vec![Event::Key {
        key: Key::ArrowRight,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    }]);
    let tree = runner.tree();
    let node = tree.find(SLIDER).unwrap();
    assert_eq!(
        (node.accesskit().numeric_value(), node.value()),
        (Some(6.0), Some("6 metres"))
    );
    runner.finish().unwrap();
    assert_eq!(for_screen_reader(&runner), [""; 0]);
}

#[test]
fn reaching_a_limit_and_pushing_against_it_are_spoken() {
    let mut runner = focused("value = 97");
    for _ in 0..2 {
        runner.press("ArrowUp").unwrap();
        runner.finish().unwrap();
        assert!(for_screen_reader(&runner)[0].starts_with("Maximum"));
        let said = heard(&mut runner);
        assert!(
            said[0].starts_with("100") && said[0].contains("Maximum"),
            "{said:?}"
        );
    }
    runner.press("Home").unwrap();
    assert!(heard(&mut runner)[0].contains("Minimum"));
}

#[test]
fn a_held_key_ends_with_the_final_value() {
    let mut runner = focused("value = 0\nmax = 1000\nslider.step = 1");
    runner
        .steps("{ key_down = 'ArrowRight' }, { wait_ms = 3000 }, { key_up = 'ArrowRight' }")
        .unwrap();
    assert!(value(&mut runner) > 50.0);
    let said = heard(&mut runner);
    assert!(said.len() <= 2, "{said:?}");
    assert_eq!(said.last(), Some(&display(&mut runner)));
}

#[test]
fn a_maximum_delay_speaks_during_a_long_change() {
    let mut runner = focused("value = 0\nmax = 1000\nslider.step = 1\nspeech.max_delay_ms = 600");
    runner
        .steps("{ key_down = 'ArrowRight' }, { wait_ms = 3000 }, { key_up = 'ArrowRight' }")
        .unwrap();
    assert!(heard(&mut runner).len() >= 4);
}

#[test]
fn a_fast_drag_speaks_only_the_final_value() {
    let mut runner = focused("");
    runner.drag(SLIDER, [66.0, 0.0]).unwrap();
    assert_eq!(heard(&mut runner), ["80"]);
}

#[test]
fn lowering_the_maximum_changes_model_display_node_and_speech() {
    let mut runner = focused("value = 80");
    runner.steps("{ set_options = { max = 50 } }").unwrap();
    assert_eq!(heard(&mut runner), ["Frequency is now 50"]);
    assert_eq!(
        (value(&mut runner), display(&mut runner)),
        (50.0, "50".into())
    );
    let tree = runner.tree();
    let node = tree.find(SLIDER).unwrap();
    assert_eq!(
        (node.accesskit().numeric_value(), node.value()),
        (Some(50.0), Some("50"))
    );
}

#[test]
fn switching_language_changes_name_digits_and_speech_and_keeps_the_value() {
    let mut runner = focused("value = 2.5\nnumber_display.decimal_places = 1");
    runner
        .steps("{ set_locale = 'de' }, { press = 'Shift+ArrowUp' }")
        .unwrap();
    assert_eq!(heard(&mut runner), ["2,6"]);
    assert_eq!(runner.tree().find(SLIDER).unwrap().name(), "Frequenz");
}

#[test]
fn a_control_with_speech_off_says_nothing() {
    let mut runner = focused("speech.enabled = false");
    runner
        .steps("{ press = 'End' }, { type = '4' }, { press = 'Enter' }")
        .unwrap();
    assert_eq!((value(&mut runner), heard(&mut runner)), (4.0, Vec::new()));
}

//! Keys, pointers, layout and the accessibility tree.

use aloud::egui::accesskit::Role;

use crate::{SLIDER, focus_of, focused, rect_of, story_in, value};

const LAYOUTS: [&str; 4] = ["buttons-by-slider", "buttons-by-value", "stacked", "row"];
const PARTS: [&str; 4] = ["slider", "readout", "decrement", "increment"];

#[test]
fn each_key_takes_its_step_and_keeps_focus() {
    let mut runner = focused("[options.slider]\nstep = 3\nshift_step = 0.5\npage_step = 20");
    for (key, expected) in [
        ("ArrowRight", 53.0),
        ("ArrowUp", 56.0),
        ("Shift+ArrowLeft", 55.5),
        ("ArrowDown", 53.0),
        ("PageUp", 73.0),
        ("PageDown", 53.0),
        ("Ctrl+ArrowUp", 53.0),
        ("Escape", 53.0),
        ("Home", 0.0),
        ("End", 100.0),
    ] {
        runner.press(key).unwrap();
        assert_eq!(
            (value(&mut runner), focus_of(&runner).unwrap()),
            (expected, SLIDER.into()),
            "{key}"
        );
    }
}

#[test]
fn it_is_one_tab_stop_with_the_slider_role_and_its_title() {
    let runner = story_in("en", "title.text = 'a < b & c'\ntitle.visible = false");
    let tree = runner.tree();
    let stops: Vec<_> = tree.nodes().filter(|node| node.is_focusable()).collect();
    assert_eq!(stops.len(), 1);
    assert_eq!(
        (stops[0].role(), stops[0].name()),
        (Role::Slider, "a < b & c")
    );
}

#[test]
fn focusing_or_holding_the_thumb_leaves_an_off_grid_value_alone() {
    let mut runner = focused("value = 50.4");
    runner
        .steps("{ click = { target = 'number-control.slider', hold_ms = 300 } }")
        .unwrap();
    assert_eq!(value(&mut runner), 50.4);
}

#[test]
fn a_press_on_the_track_jumps_there_and_one_on_the_thumb_keeps_its_offset() {
    let mut runner = story_in("en", "");
    runner
        .steps("{ drag = { target = 'number-control.slider', at = [8, 0], by = [22, 0] } }")
        .unwrap();
    assert_eq!(
        (value(&mut runner), focus_of(&runner).unwrap()),
        (60.0, SLIDER.into())
    );
    runner
        .steps("{ click = { target = 'number-control.slider', at = [-55, 0] } }")
        .unwrap();
    assert_eq!(value(&mut runner), 25.0);
}

#[test]
fn a_held_button_repeats_after_400_ms_and_then_every_100() {
    for (hold_ms, steps) in [(350, 1.0), (450, 2.0), (950, 7.0), (2050, 18.0)] {
        let mut runner = story_in("en", "");
        let hold = format!("{{ target = 'number-control.increment', hold_ms = {hold_ms} }}");
        runner
            .steps(&format!("{{ click = {hold} }}, {{ wait_ms = 500 }}"))
            .unwrap();
        assert_eq!(value(&mut runner), 50.0 + steps, "{hold_ms} ms");
    }
}

#[test]
fn a_button_is_disabled_at_its_end() {
    let mut runner = story_in("en", "value = 99");
    let disabled = |runner: &aloud::Runner| {
        let tree = runner.tree();
        ["Decrease Frequency", "Increase Frequency"]
            .map(|name| tree.find(name).unwrap().accesskit().is_disabled())
    };
    assert_eq!(disabled(&runner), [false, false]);
    runner
        .steps("{ action = { target = 'number-control.increment', name = 'click' } }")
        .unwrap();
    assert_eq!(
        (value(&mut runner), disabled(&runner)),
        (100.0, [false, true])
    );
}

#[test]
fn a_disabled_control_takes_no_input_of_any_kind() {
    let mut runner = story_in("en", "enabled = false");
    runner.press("Tab").unwrap();
    runner.click("number-control.increment").unwrap();
    runner.click("number-control.readout").unwrap();
    runner.drag(SLIDER, [50.0, 0.0]).unwrap();
    runner
        .steps("{ action = { target = 'number-control.slider', name = 'increment' } }")
        .unwrap();
    assert_eq!((value(&mut runner), focus_of(&runner)), (50.0, None));
}

#[test]
fn right_to_left_mirrors_the_parts_the_drag_and_left_and_right() {
    let mut runner = story_in("ar", "");
    assert!(rect_of(&runner, "increment").right() < rect_of(&runner, "decrement").left());
    runner.drag(SLIDER, [-22.0, 0.0]).unwrap();
    assert_eq!(value(&mut runner), 60.0);
    runner
        .steps("{ press = 'ArrowLeft' }, { press = 'ArrowUp' }")
        .unwrap();
    assert_eq!(value(&mut runner), 70.0);
}

#[test]
fn a_vertical_slider_grows_upwards_in_any_locale() {
    for tag in ["en", "ar"] {
        let mut runner = story_in(tag, "slider.orientation = 'vertical'");
        runner.drag(SLIDER, [0.0, -44.0]).unwrap();
        runner.press("ArrowRight").unwrap();
        assert_eq!(value(&mut runner), 75.0);
    }
}

#[test]
fn hit_areas_reach_beyond_the_looks_for_their_own_device() {
    let mut runner = story_in(
        "en",
        "arrow_buttons.hit_areas = { pointer = 0, touch = 20 }",
    );
    for (touch, expected) in [(false, 50.0), (true, 51.0)] {
        let press =
            format!("{{ target = 'number-control.increment', at = [0, 28], touch = {touch} }}");
        runner.steps(&format!("{{ click = {press} }}")).unwrap();
        assert_eq!(value(&mut runner), expected);
    }
    assert_eq!(rect_of(&runner, "increment").height(), 26.0);
}

#[test]
fn nothing_moves_as_the_value_changes() {
    for format in ["unit = 'hertz'", "format = 'unit-metre'"] {
        let display = format!("[options.number_display]\ndecimal_places = 1\n{format}");
        let mut runner = story_in(
            "pl",
            &format!("layout = 'row'\nmin = -1000\nmax = 50\n{display}"),
        );
        runner.focus(SLIDER).unwrap();
        let before = PARTS.map(|part| rect_of(&runner, part));
        for key in ["Home", "ArrowUp", "End", "ArrowDown", "Enter", "Escape"] {
            runner.press(key).unwrap();
            assert_eq!(PARTS.map(|part| rect_of(&runner, part)), before, "{key}");
        }
    }
}

#[test]
fn every_layout_fits_its_room_with_a_long_title_and_no_parts_overlap() {
    let title = "A title so long that it cannot fit on one line beside anything else at all";
    let mut arrangements = Vec::new();
    for layout in LAYOUTS {
        for (tag, orientation) in [
            ("en", "horizontal"),
            ("ar", "horizontal"),
            ("en", "vertical"),
        ] {
            let options = format!("layout = '{layout}'\ntitle.text = '{title}'");
            let runner = story_in(
                tag,
                &format!("{options}\nslider.orientation = '{orientation}'"),
            );
            let whole = runner
                .tree()
                .find("number-control")
                .unwrap()
                .rect()
                .unwrap();
            assert!(whole.width() <= 480.0, "{layout}");
            let rects = PARTS.map(|part| rect_of(&runner, part));
            for (index, rect) in rects.iter().enumerate() {
                assert!(
                    whole.contains_rect(*rect) && rect.size().min_elem() >= 24.0,
                    "{layout}"
                );
                assert!(
                    rects[..index].iter().all(|other| !other.intersects(*rect)),
                    "{layout}"
                );
            }
            if orientation == "horizontal" {
                assert!(!arrangements.contains(&rects), "{layout} repeats another");
                arrangements.push(rects);
            }
        }
    }
}

#[test]
fn a_state_out_of_range_is_refused_with_its_path() {
    let mut runner = story_in("en", "");
    let text =
        r#"{"format":1,"story":"number-control","elements":{"number-control":{"value":101}}}"#;
    let state = aloud::StoryState::parse(text).unwrap();
    let error = runner.set_state(&state).unwrap_err();
    assert!(error.path().ends_with("number-control.value"), "{error}");
    assert_eq!(value(&mut runner), 50.0);
}

//! Steps, rounding, ranges, formats and the checks on options.

use aloud::NumberInput::{self, *};
use aloud::{Locale, NumberControlEvent, NumberControlModel, NumberControlOptions, RangeEnd};
use serde_json::json;

use crate::{model, options};

fn after(toml: &str, inputs: &[NumberInput]) -> Vec<f64> {
    let mut model = model(toml);
    let step = |input: &NumberInput| {
        model.apply(*input);
        model.value()
    };
    inputs.iter().map(step).collect()
}

#[test]
fn default_steps_are_shares_of_the_range_and_the_last_displayed_place() {
    let inputs = [StepUp, PageUp, ShiftStepUp, ButtonUp];
    assert_eq!(after("value = 0", &inputs), [5.0, 15.0, 16.0, 17.0]);
    let fine = "max = 2\nvalue = 0\nnumber_display.decimal_places = 2";
    assert_eq!(after(fine, &inputs), [0.1, 0.3, 0.31, 0.32]);
}

#[test]
fn a_half_rounds_away_from_zero_on_a_grid_counted_from_zero() {
    let range = "min = -9.3\nmax = 9.3\nvalue = 0\nslider.step = 2.5";
    assert_eq!(after(range, &[StepUp]), [3.0]);
    assert_eq!(after(range, &[StepDown]), [-3.0]);
    assert_eq!(
        after(range, &[Home, ButtonUp, End, ButtonDown]),
        [-9.3, -8.0, 9.3, 8.0]
    );
}

#[test]
fn a_step_that_rounding_would_undo_is_not_rounded() {
    let small = "value = 0\nslider.step = 0.2";
    assert_eq!(after(small, &[StepUp; 4]), [0.2, 0.4, 1.0, 1.2]);
    assert_eq!(after("value = 0.1\nslider.step = 0.2", &[StepUp]), [0.3]);
}

#[test]
fn shift_steps_leave_the_grid_and_arrows_come_back_to_it() {
    let toml = "value = 10\nslider.shift_step = 0.1";
    assert_eq!(
        after(toml, &[ShiftStepUp, ShiftStepUp, StepUp]),
        [10.1, 10.2, 15.0]
    );
}

#[test]
fn a_drag_lands_on_the_grid_or_on_an_end() {
    let toml = "min = 0.7\nmax = 10.4";
    let drags = [
        DragTo(3.49),
        DragTo(10.3),
        DragTo(10.1),
        DragTo(-1e300),
        DragTo(f64::NAN),
    ];
    assert_eq!(after(toml, &drags), [3.0, 10.4, 10.0, 0.7, 0.7]);
}

#[test]
fn the_value_starts_in_the_middle_unless_it_is_given() {
    assert_eq!(model("").value(), 50.0);
    assert_eq!(model("min = 200\nmax = 301").value(), 251.0);
    assert_eq!(model("min = 0.1\nmax = 0.2").value(), 0.1);
    assert_eq!(model("value = 2.55").value(), 2.55);
    assert_eq!(model("value = 150").value(), 100.0);
}

#[test]
fn a_value_that_the_app_sets_stays_off_the_grid() {
    let mut model = model("");
    model.set_value(0.1 + 0.2).unwrap();
    assert_eq!(model.value(), 0.1 + 0.2);
    model.apply(ShiftStepUp);
    assert_eq!(model.value(), 1.3);
    assert_eq!(model.set_value(f64::NAN).unwrap_err().path(), "value");
    assert_eq!(model.value(), 1.3);
}

#[test]
fn new_options_keep_the_value_unless_they_set_or_exclude_it() {
    let mut model = model("value = 70");
    model.apply(PageUp);
    model
        .set_options(options("value = 70\nslider.step = 1"))
        .unwrap();
    assert_eq!(model.value(), 80.0);
    model.set_options(options("value = 70\nmax = 50")).unwrap();
    assert_eq!(model.value(), 50.0);
    model.set_options(options("value = 7")).unwrap();
    assert_eq!(model.value(), 7.0);
    model.set_options(options("max = -1")).unwrap_err();
    assert_eq!(model.options().max, 100.0);
}

#[test]
fn ends_are_those_of_the_enabled_range_and_a_push_against_one_is_reported() {
    let mut model = model("enabled_min = 20.5\nenabled_max = 70");
    model.apply(Home);
    assert_eq!((model.value(), model.can_step_down()), (20.5, false));
    model.apply(End);
    assert_eq!((model.value(), model.can_step_up()), (70.0, false));
    let event = model.apply(StepUp);
    assert!(matches!(
        event,
        Some(NumberControlEvent::Blocked {
            end: RangeEnd::Max,
            ..
        })
    ));
}

#[test]
fn a_disabled_model_takes_no_input() {
    assert_eq!(
        after("enabled = false", &[StepUp, End, Enter(3.0)]),
        [50.0; 3]
    );
}

#[test]
fn input_lands_only_on_allowed_values_and_skips_none() {
    let toml = "allowed_values = [100, 1, 2, 50, 51]\nvalue = 1";
    assert_eq!(after(toml, &[ButtonUp; 5]), [2.0, 50.0, 51.0, 100.0, 100.0]);
    assert_eq!(
        after(toml, &[DragTo(30.0), Enter(20.0), Home]),
        [50.0, 2.0, 1.0]
    );
}

#[test]
fn a_step_goes_on_to_the_next_value_that_a_constraint_allows() {
    let mut model = model("value = 0\nmax = 25").with_constraint(|v| (v / 10.0).floor() * 10.0);
    let values = [ButtonUp, ButtonUp, ButtonUp, ButtonDown].map(|input| {
        model.apply(input);
        model.value()
    });
    assert_eq!(values, [10.0, 20.0, 25.0, 20.0]);
}

#[test]
fn the_display_rounds_decimals_and_never_shows_negative_zero() {
    let shown = |toml: &str| {
        let model = model(&format!(
            "min = -9\nnumber_display.decimal_places = 2\n{toml}"
        ));
        model.display(&Locale::default()).to_string()
    };
    assert_eq!(shown("value = -0.001"), "0.00");
    assert_eq!(shown("value = -0.0"), "0.00");
    assert_eq!(shown("value = 1.005"), "1.01");
    assert_eq!(shown("value = -1.5"), "−1.50");
    assert_eq!(
        shown("value = 2\nnumber_display.format = '${value} each'"),
        "$2.00 each"
    );
    assert_eq!(shown("value = 2\nnumber_display.format = 'px'"), "2.00 px");
}

#[test]
fn spoken_units_agree_with_the_digits_shown() {
    for (tag, value, places, expected) in [
        ("en", 1.0, 0, "1 metre"),
        ("en", 1.0, 1, "1.0 metres"),
        ("es", 2.0, 0, "2 metros"),
        ("fr", 1.5, 1, "1,5 mètre"),
        ("fr", 2.0, 0, "2 mètres"),
        ("de", 2.5, 1, "2,5 Meter"),
        ("pl", 1.0, 0, "1 metr"),
        ("pl", 22.0, 0, "22 metry"),
        ("pl", 5.0, 0, "5 metrów"),
        ("pl", 2.5, 1, "2,5 metra"),
        ("ar-EG", 3.0, 0, "٣ أمتار"),
        ("ar-EG", 11.0, 0, "١١ مترًا"),
    ] {
        let display = format!("[number_display]\nunit = 'metre'\ndecimal_places = {places}");
        let model = model(&format!("value = {value}\n{display}"));
        assert_eq!(&*model.value_text(&Locale::new(tag).unwrap()), expected);
    }
}

#[test]
fn every_unit_has_a_symbol_and_words_in_every_language() {
    let schema = serde_json::to_value(schemars::schema_for!(aloud::NumberUnit)).unwrap();
    let units = schema["oneOf"].as_array().unwrap();
    assert!(units.len() >= 10);
    for tag in ["en", "es", "fr", "de", "pl", "ar"] {
        let locale = Locale::new(tag).unwrap();
        for unit in units {
            let model = model(&format!("number_display.unit = {}", unit["const"]));
            for phrase in [model.display(&locale), model.value_text(&locale)] {
                let number = locale.number(&50.into());
                assert!(phrase.contains(&number) && *phrase != number, "{phrase}");
                assert!(!phrase.is_fallback(), "{tag}: {phrase}");
            }
        }
    }
}

#[test]
fn bad_numbers_are_refused_by_name() {
    type Set = fn(&mut NumberControlOptions, f64);
    let values: [(&str, Set); 6] = [
        ("min", |o, v| o.min = v),
        ("max", |o, v| o.max = v),
        ("value", |o, v| o.value = Some(v)),
        ("enabled_min", |o, v| o.enabled_min = Some(v)),
        ("allowed_values[0]", |o, v| o.allowed_values = vec![v]),
        ("slider.track.length", |o, v| {
            o.slider.track.length = v as f32
        }),
    ];
    let steps: [(&str, Set); 6] = [
        ("slider.step", |o, v| o.slider.step = Some(v)),
        ("slider.shift_step", |o, v| o.slider.shift_step = Some(v)),
        ("slider.page_step", |o, v| o.slider.page_step = Some(v)),
        ("arrow_buttons.step", |o, v| o.arrow_buttons.step = Some(v)),
        ("slider.major_ticks.spacing", |o, v| {
            o.slider.major_ticks.spacing = Some(v)
        }),
        ("slider.minor_ticks.spacing", |o, v| {
            o.slider.minor_ticks.spacing = Some(v)
        }),
    ];
    let refuses = |(path, set): &(&str, Set), bad: f64| {
        let mut options = NumberControlOptions::default();
        set(&mut options, bad);
        assert_eq!(
            NumberControlModel::new(options).unwrap_err().path(),
            *path,
            "{bad}"
        );
    };
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1e300] {
        values
            .iter()
            .chain(&steps)
            .for_each(|field| refuses(field, bad));
    }
    for bad in [0.0, -0.0, -1.0, 1e-300] {
        steps.iter().for_each(|field| refuses(field, bad));
    }
}

#[test]
fn bad_ranges_and_sizes_are_refused_by_name() {
    for (toml, path, cause) in [
        ("min = 10\nmax = 5", "max", "reversed"),
        ("min = 200", "min", "reversed"),
        ("max = 0", "max", "empty"),
        (
            "enabled_min = 60\nenabled_max = 40",
            "enabled_max",
            "reversed",
        ),
        ("allowed_values = [500]", "allowed_values", "none of them"),
        (
            "slider.minor_ticks.spacing = 0.001",
            "slider.minor_ticks.spacing",
            "limit is 1000",
        ),
        (
            "max = 1e15\nnumber_display.decimal_places = 3",
            "number_display.decimal_places",
            "too fine",
        ),
        ("title.font_size = 5000", "title.font_size", "from 1 to 200"),
    ] {
        let error = NumberControlModel::new(options(toml)).unwrap_err();
        assert_eq!(error.path(), path);
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_deep_field_keeps_its_siblings_and_a_wrong_one_has_its_path() {
    let theme = json!({ "number_display": { "readout": { "padding": 2, "framed": false } } });
    let user = json!({ "number_display": { "readout": { "padding": 4 } } });
    let options: NumberControlOptions = aloud::layer_options(&[theme, user]).unwrap();
    let readout = options.number_display.readout;
    assert_eq!(
        (readout.padding, readout.framed, readout.editable),
        (4.0, false, true)
    );

    let wrong = json!({ "slider": { "thumb": { "length": "wide" } } });
    let error = aloud::layer_options::<NumberControlOptions>(&[wrong]).unwrap_err();
    assert_eq!(error.path(), "slider.thumb.length");
}

#[test]
fn a_model_can_cross_threads() {
    let mut model = model("").with_constraint(f64::round);
    std::thread::scope(|scope| {
        let shared = &model;
        assert_eq!(scope.spawn(|| shared.value()).join().unwrap(), 50.0);
    });
    assert!(
        std::thread::spawn(move || model.apply(End))
            .join()
            .unwrap()
            .is_some()
    );
}

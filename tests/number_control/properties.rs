//! What holds for any options and any input. Each case is seeded by its number.

use aloud::NumberInput::{self, *};
use aloud::{Locale, NumberControlEvent, NumberControlModel, NumberControlOptions, StateScope};
use fastrand::Rng;

use crate::{SLIDER, focused, heard, rect_of, story_in, value};

const UP: [NumberInput; 5] = [StepUp, ShiftStepUp, PageUp, ButtonUp, End];
const DOWN: [NumberInput; 5] = [StepDown, ShiftStepDown, PageDown, ButtonDown, Home];

fn random_options(rng: &mut Rng) -> NumberControlOptions {
    let scale = [1e-9, 0.001, 0.01, 0.1, 1.0, 7.0, 1e9][rng.usize(..7)];
    let number = |rng: &mut Rng, low: i32, high: i32| f64::from(rng.i32(low..=high)) * scale;
    let step = |rng: &mut Rng| rng.bool().then(|| number(rng, 1, 300));
    let mut options = NumberControlOptions::default();
    options.min = number(rng, -1000, 1000);
    options.max = options.min + number(rng, 10, 1000);
    let span = options.max - options.min;
    options.value = rng.bool().then(|| options.min + span * rng.f64());
    options.enabled_min = rng.bool().then(|| options.min + span * rng.f64() / 2.0);
    options.enabled_max = rng.bool().then(|| options.max - span * rng.f64() / 2.0);
    options.slider.step = step(rng);
    options.slider.shift_step = step(rng);
    options.slider.page_step = step(rng);
    options.arrow_buttons.step = step(rng);
    options
}

#[test]
fn no_input_leaves_the_range_and_every_step_with_room_moves_the_right_way() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let options = random_options(rng);
        let (min, span) = (options.min, options.max - options.min);
        let mut model = NumberControlModel::new(options).unwrap();
        model = match seed % 10 {
            0 => model.with_constraint(move |v| (v / span * 7.0).round() * span / 7.0),
            1 => model.with_constraint(|v| if v > 0.0 { f64::NAN } else { v * 1e300 }),
            _ => model,
        };
        for _ in 0..40 {
            let odd = [f64::NAN, f64::INFINITY, f64::MIN, -0.0, 5e-324][rng.usize(..5)];
            let aim = if rng.u8(..5) == 0 {
                odd
            } else {
                min + span * (rng.f64() * 1.4 - 0.2)
            };
            let inputs = [
                UP[rng.usize(..5)],
                DOWN[rng.usize(..5)],
                DragTo(aim),
                Enter(aim),
            ];
            let input = inputs[rng.usize(..4)];
            let (from, up, down) = (model.value(), model.can_step_up(), model.can_step_down());
            let event = model.apply(input);
            let to = model.value();

            let case = format!("seed {seed}: {input:?} from {from} to {to}");
            assert!(model.enabled_range().contains(&to), "{case}");
            assert!(to != 0.0 || to.is_sign_positive(), "{case}");
            assert!(
                !UP.contains(&input) || if up { to > from } else { to == from },
                "{case}"
            );
            assert!(
                !DOWN.contains(&input) || if down { to < from } else { to == from },
                "{case}"
            );
            let changed = matches!(event, Some(NumberControlEvent::Changed { .. }));
            assert_eq!(changed, from != to, "{case}");
        }
    }
}

#[test]
fn a_thousand_steps_do_not_drift() {
    let mut model = crate::model("value = 0\narrow_buttons.step = 0.07");
    for count in 1..=1000 {
        model.apply(ButtonUp);
        let exact = format!("{}.{:02}", count * 7 / 100, count * 7 % 100);
        assert_eq!(model.value(), exact.parse::<f64>().unwrap());
        assert_eq!(*model.display(&Locale::default()), exact);
    }
}

#[test]
fn pointer_key_and_assistive_action_agree() {
    for seed in 0..6 {
        let rng = &mut Rng::with_seed(seed);
        let (min, step) = (rng.i32(-9..9), [0.1, 0.25, 1.0][rng.usize(..3)]);
        let steps = format!("slider.step = {step}\narrow_buttons.step = {step}");
        let options = format!("min = {min}\nmax = {}\n{steps}", min + 2);
        let [mut key, mut pointer, mut action] = [(); 3].map(|()| focused(&options));
        for _ in 0..14 {
            let (arrow, name) =
                [("ArrowUp", "increment"), ("ArrowDown", "decrement")][rng.usize(..2)];
            key.press(arrow).unwrap();
            pointer.click(&format!("number-control.{name}")).unwrap();
            action
                .steps(&format!(
                    "{{ action = {{ target = '{SLIDER}', name = '{name}' }} }}"
                ))
                .unwrap();
            let expected = value(&mut key);
            assert_eq!(
                [value(&mut pointer), value(&mut action)],
                [expected; 2],
                "seed {seed}"
            );
        }

        let eighths = rng.u8(0..=2) * 4;
        let aim = f64::from(min) + f64::from(eighths) / 4.0;
        key.type_text(&aim.to_string()).unwrap();
        key.press("Enter").unwrap();
        let set = format!("{{ target = '{SLIDER}', name = 'set_value', value = {aim} }}");
        action.steps(&format!("{{ action = {set} }}")).unwrap();
        let track = rect_of(&pointer, "slider").width() - 20.0;
        let thumb = ((value(&mut pointer) - f64::from(min)) as f32 / 2.0 - 0.5) * track;
        let by = (f32::from(eighths) / 8.0 - 0.5) * track - thumb;
        let drag = format!("{{ target = '{SLIDER}', at = [{thumb}, 0], by = [{by}, 0] }}");
        pointer.steps(&format!("{{ drag = {drag} }}")).unwrap();
        assert_eq!(
            [&mut key, &mut pointer, &mut action].map(value),
            [aim; 3],
            "seed {seed}"
        );
    }
}

#[test]
fn any_use_of_the_widget_stays_in_range_and_restores_exactly() {
    let options = "min = -5\nmax = 20\nenabled_max = 15.5\nnumber_display.decimal_places = 1";
    let steps = [
        "{ press = 'ArrowUp' }",
        "{ press = 'Shift+ArrowLeft' }",
        "{ press = 'PageDown' }",
        "{ press = 'Enter' }",
        "{ press = 'Escape' }",
        "{ press = 'Tab' }",
        "{ press = 'Backspace' }",
        "{ type = '-0.' }",
        "{ type = '97' }",
        "{ paste = '1e999' }",
        "{ click = 'number-control.readout' }",
        "{ click = 'number-control.increment' }",
        "{ drag = { target = 'number-control.slider', by = [300, 40] } }",
    ];
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let mut runner = focused(options);
        for _ in 0..25 {
            runner.steps(steps[rng.usize(..steps.len())]).unwrap();
            assert!((-5.0..=15.5).contains(&value(&mut runner)), "seed {seed}");
        }
        heard(&mut runner);
        let state = runner.state(StateScope::Whole).unwrap();
        let mut copy = story_in("en", "");
        copy.set_state(&state).unwrap();
        assert_eq!(heard(&mut copy), [""; 0], "seed {seed}");
        assert_eq!(copy.state(StateScope::Whole).unwrap(), state, "seed {seed}");
        for runner in [&mut runner, &mut copy] {
            runner.steps("{ type = '1' }, { press = 'Enter' }").unwrap();
        }
        assert_eq!(heard(&mut copy), heard(&mut runner), "seed {seed}");
        assert_eq!(value(&mut copy), value(&mut runner), "seed {seed}");
    }
}

//! The rules of grabbing and moving.

use aloud::InputKind::{Assistive, Keyboard, Pointer};
use aloud::MoveDirection::{Down, Left, Right, Up};
use aloud::{GrabDragEvent, GrabDragModel, GrabDragOptions, StepSize, options_from_toml};

fn object(options: &str) -> GrabDragModel {
    GrabDragModel::new(options_from_toml(options).unwrap()).unwrap()
}

fn grabbed(options: &str) -> GrabDragModel {
    let mut model = object(options);
    model.grab(Keyboard).unwrap();
    model
}

fn bumps(events: Vec<GrabDragEvent>) -> usize {
    events
        .iter()
        .filter(|event| matches!(event, GrabDragEvent::Bumped { .. }))
        .count()
}

#[test]
fn steps_are_exact_in_decimals() {
    let mut model = grabbed("start.x = 0\nkeyboard.step = 0.1");
    for _ in 0..3 {
        model.step(Right, StepSize::Normal, Keyboard);
    }
    assert_eq!(model.x(), 0.3);
}

#[test]
fn a_step_shorter_than_the_snap_still_moves_one_snap() {
    let mut model = grabbed("snap = 50");
    let visited = [Right, Right, Left, Right, Right, Right, Right, Left].map(|direction| {
        model.step(direction, StepSize::Fine, Keyboard);
        model.x()
    });
    assert_eq!(
        visited,
        [200.0, 250.0, 200.0, 250.0, 300.0, 350.0, 360.0, 350.0]
    );
    assert_eq!(model.y(), 140.0, "the other axis is left alone");
}

#[test]
fn a_drag_snaps_and_can_reach_an_edge_off_the_grid() {
    let mut model = grabbed("snap = 50");
    model.move_to(124.0, 126.0, Pointer);
    assert_eq!((model.x(), model.y()), (100.0, 150.0));
    model.move_to(361.0, f64::NAN, Pointer);
    assert_eq!((model.x(), model.y()), (360.0, 150.0));
}

#[test]
fn one_axis_ignores_the_other() {
    let mut model = grabbed("axis = 'horizontal'");
    assert_eq!(model.step(Up, StepSize::Normal, Keyboard), []);
    assert_eq!(bumps(model.move_to(20.0, -500.0, Pointer)), 0);
    assert_eq!((model.x(), model.y()), (20.0, 140.0));
}

#[test]
fn each_key_push_bumps_but_a_drag_along_an_edge_bumps_once() {
    let mut model = grabbed("start.x = 4");
    let pushes =
        [Left, Left, Down, Right].map(|way| bumps(model.step(way, StepSize::Normal, Keyboard)));
    assert_eq!(pushes, [1, 1, 0, 0]);
    let drags = [-5.0, -9.0, 30.0, -1.0].map(|x| bumps(model.move_to(x, 100.0 + x, Pointer)));
    assert_eq!(drags, [1, 0, 0, 1]);
}

#[test]
fn only_keys_retire_the_cues_and_objects_can_share_them() {
    let (mut first, mut second, apart) = (object(""), object(""), object(""));
    second.share_cues_with(&first);
    let learned = |model: &GrabDragModel| (model.has_learned_grab(), model.has_learned_drag());
    for input in [Pointer, Assistive] {
        first.grab(input);
        first.step(Right, StepSize::Normal, input);
        first.release(input);
    }
    assert_eq!(learned(&second), (false, false));
    first.grab(Keyboard);
    assert_eq!(learned(&second), (true, false));
    first.step(Right, StepSize::Normal, Keyboard);
    assert_eq!(
        (learned(&second), learned(&apart)),
        ((true, true), (false, false))
    );
    first.reset();
    assert_eq!(learned(&second), (false, false));
}

#[test]
fn interrupt_stays_and_reset_goes_back() {
    let mut model = grabbed("");
    model.step(Down, StepSize::Fine, Keyboard);
    model.interrupt();
    assert_eq!((model.is_grabbed(), model.y()), (false, 145.0));
    model.reset();
    assert_eq!(model.y(), 140.0);
}

#[test]
fn bad_options_are_refused_by_name() {
    type Field = fn(&mut GrabDragOptions) -> &mut f64;
    let steps = [0.0, -1.0, f64::NAN, f64::INFINITY];
    let fields: [(&str, Field, &[f64]); 7] = [
        ("keyboard.step", |o| &mut o.keyboard.step, &steps),
        (
            "keyboard.shift_step",
            |o| &mut o.keyboard.shift_step,
            &steps,
        ),
        ("keyboard.speed", |o| &mut o.keyboard.speed, &steps),
        ("snap", |o| &mut o.snap, &steps[1..]),
        ("start.y", |o| &mut o.start.y, &steps[1..]),
        ("bounds.max_y", |o| &mut o.bounds.max_y, &steps[2..]),
        (
            "bounds.min_x",
            |o| &mut o.bounds.min_x,
            &[999.0, f64::NAN, -1e300],
        ),
    ];
    for (path, field, values) in fields {
        for value in values {
            let mut options = GrabDragOptions::default();
            *field(&mut options) = *value;
            assert_eq!(
                GrabDragModel::new(options).unwrap_err().path(),
                path,
                "{value}"
            );
        }
    }
}

#[test]
fn no_input_leaves_the_bounds_or_moves_an_idle_object() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut options = GrabDragOptions::default();
        options.snap = random.choice([0.0, 0.1, 7.0, 1000.0]).unwrap();
        options.keyboard.step = random.choice([0.001, 10.0, 333.3, 1e9]).unwrap();
        let mut model = GrabDragModel::new(options.clone()).unwrap();
        for _ in 0..100 {
            let (before, was_grabbed) = ((model.x(), model.y()), model.is_grabbed());
            let mut far = || {
                random
                    .choice([f64::NAN, f64::INFINITY, -1e308, 55.5, 0.0, 279.9])
                    .unwrap()
            };
            let (x, y) = (far(), far());
            let direction = random.choice([Left, Right, Up, Down]).unwrap();
            let events = match random.u8(..10) {
                0 | 1 => Vec::from_iter(model.grab(Keyboard)),
                2 => Vec::from_iter(model.release(Keyboard)),
                3 | 4 => model.move_to(x, y, Pointer),
                5 => {
                    model.set_enabled(random.u8(..4) > 0);
                    Vec::new()
                }
                _ => model.step(direction, StepSize::Normal, Keyboard),
            };
            let moved = (model.x(), model.y()) != before;
            assert!((0.0..=360.0).contains(&model.x()) && (0.0..=280.0).contains(&model.y()));
            assert_eq!(
                moved,
                matches!(events.first(), Some(GrabDragEvent::Moved { .. }))
            );
            assert!(was_grabbed || !moved, "seed {seed}");
            assert!(model.is_enabled() || !model.is_grabbed(), "seed {seed}");
        }
    }
}

#[test]
fn the_model_can_cross_threads() {
    fn is_send_and_sync<T: Send + Sync>() {}
    is_send_and_sync::<GrabDragModel>();
}

#[test]
fn a_huge_step_is_named_briefly() {
    let mut options = aloud::GrabDragOptions::default();
    options.keyboard.step = 1e300;
    let error = aloud::GrabDragModel::new(options).unwrap_err();
    assert!(error.message().ends_with("not 1e300"), "{error}");
}

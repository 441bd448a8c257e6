//! An object as a person meets it.

use aloud::QueueKind::{ScreenReader, Voice};
use aloud::egui::accesskit::Role;
use aloud::egui::{self, Event, Key, Modifiers};
use aloud::{
    Aloud, Elements, Error, GrabDrag, GrabDragModel, GrabDragOptions, QueueKind, Runner, Scenario,
    StateScope, Story, StoryInfo, builtin_stories,
};

const ID: &str = "grab-drag";

/// An object between two buttons, as an app would have it. One takes the object off the screen,
/// and function keys stand for the app's own calls.
struct App {
    object: GrabDragModel,
    shown: bool,
    events: Vec<String>,
}

impl Story for App {
    type Options = ();

    fn info() -> StoryInfo {
        StoryInfo::new("app").with_size(480.0, 440.0)
    }

    fn new((): &(), _seed: u64) -> Result<Self, Error> {
        let object = GrabDragModel::new(GrabDragOptions::default())?;
        Ok(Self {
            object,
            shown: true,
            events: Vec::new(),
        })
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        self.shown ^= ui.button("Switch").clicked();
        match [Key::F1, Key::F2, Key::F3].map(|key| ui.input(|input| input.key_pressed(key))) {
            [true, ..] => self.object.interrupt(),
            [_, true, _] => self.object.reset(),
            [.., true] => self.object.set_enabled(false),
            _ => {}
        }
        if self.shown {
            let shown =
                GrabDrag::new(ID, &mut self.object, aloud).show(ui, |ui, _| drop(ui.label("Box")));
            self.events
                .extend(shown.inner.iter().map(|event| format!("{event:?}")));
        }
        drop(ui.button("After"));
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements
            .add("app", "App", "")
            .read_only("events", "", &self.events);
        self.object.elements(ID, elements);
    }
}

fn start(story: &str, setup: &str) -> Runner {
    let text = format!("story = \"{story}\"\nsteps = []\n{setup}");
    let scenario = Scenario::parse("test.toml", &text).unwrap();
    Runner::for_scenario(&builtin_stories().with::<App>(), &scenario).unwrap()
}

fn grabbed(story: &str, setup: &str) -> Runner {
    let mut runner = start(story, setup);
    runner.focus(ID).unwrap();
    runner.press("Space").unwrap();
    runner
}

/// Whether the object is grabbed, and how far it is from its start.
fn state(runner: &mut Runner) -> (bool, f64, f64) {
    let values = runner.values().unwrap();
    let number = |name| values[ID][name].as_f64().unwrap();
    (
        values[ID]["grabbed"] == true,
        number("x") - 180.0,
        number("y") - 140.0,
    )
}

fn events(runner: &mut Runner) -> Vec<String> {
    serde_json::from_value(runner.values().unwrap()["app"]["events"].clone()).unwrap()
}

fn times_heard(runner: &mut Runner, queue: QueueKind, words: &str) -> usize {
    runner.finish().unwrap();
    let spoken = runner.spoken().iter();
    spoken
        .filter(|record| record.queue() == queue && record.text().contains(words))
        .count()
}

fn focused(runner: &Runner) -> (Role, String) {
    let tree = runner.tree();
    let node = tree.focused().unwrap();
    (node.role(), node.name().to_owned())
}

fn key(key: Key, physical_key: Key, pressed: bool) -> Event {
    let (physical_key, modifiers) = (Some(physical_key), Modifiers::NONE);
    Event::Key {
        key,
        physical_key,
        pressed,
        repeat: false,
        modifiers,
    }
}

#[test]
fn each_state_has_its_role_and_name_and_focus_stays() {
    let click = "{ action = { target = 'grab-drag', name = 'click' } }";
    for grab in ["{ press = 'Space' }", "{ press = 'Enter' }", click] {
        for release in [
            "{ press = 'Space' }",
            "{ press = 'Enter' }",
            "{ press = 'Escape' }",
            click,
        ] {
            let mut runner = start(ID, "");
            runner.focus(ID).unwrap();
            runner.steps(grab).unwrap();
            assert_eq!(focused(&runner), (Role::Application, "Ball".to_owned()));
            assert!(
                runner
                    .tree()
                    .find(ID)
                    .unwrap()
                    .help()
                    .unwrap()
                    .starts_with("Movable")
            );
            runner.steps(release).unwrap();
            assert_eq!(focused(&runner), (Role::Button, "Grab Ball".to_owned()));
            let counts = [
                (Voice, "Grabbed"),
                (ScreenReader, "Grabbed"),
                (Voice, "Released"),
                (ScreenReader, "Released"),
            ]
            .map(|(queue, words)| times_heard(&mut runner, queue, words));
            assert_eq!(counts, [1, 0, 1, 1], "{grab} {release}");
        }
    }
}

#[test]
fn keys_right_after_an_assistive_grab_stay_with_the_object() {
    for (next, after) in [
        (Key::ArrowDown, (true, 0.0, 10.0)),
        (Key::Escape, (false, 0.0, 0.0)),
    ] {
        let mut runner = start("app", "");
        runner
            .steps("{ action = { target = 'grab-drag', name = 'click' } }")
            .unwrap();
        runner.frame(vec![key(next, next, true)]);
        runner.frame(vec![key(next, next, false)]);
        assert_eq!(state(&mut runner), after);
        assert!(focused(&runner).1.ends_with("Object"));
    }
}

#[test]
fn a_held_space_makes_one_transition() {
    let mut runner = start("app", "");
    runner.focus(ID).unwrap();
    runner
        .steps("{ key_down = 'Space' }, { wait_ms = 2000 }, { key_up = 'Space' }")
        .unwrap();
    assert_eq!(events(&mut runner), ["Grabbed { input: Keyboard }"]);
}

#[test]
fn arrows_move_only_a_grabbed_object() {
    let mut runner = start(ID, "");
    runner
        .steps("{ focus = 'grab-drag' }, { press = 'ArrowRight' }, { press = 'D' }")
        .unwrap();
    assert_eq!(state(&mut runner), (false, 0.0, 0.0));

    let mut runner = grabbed("app", "");
    for key in [
        "ArrowDown",
        "ArrowDown",
        "Shift+ArrowLeft",
        "W",
        "Shift+D",
        "D",
        "Ctrl+S",
    ] {
        runner.press(key).unwrap();
    }
    assert_eq!(state(&mut runner), (true, 10.0, 10.0));
    assert_eq!(focused(&runner).1, "Object");
}

#[test]
fn letters_go_by_their_place_and_directions_by_the_screen() {
    let mut runner = grabbed(ID, "locale = 'ar'");
    for (logical, physical) in [
        (Key::Z, Key::W),
        (Key::W, Key::Z),
        (Key::ArrowRight, Key::Num6),
    ] {
        runner.frame(vec![
            key(logical, physical, true),
            key(logical, physical, false),
        ]);
    }
    assert_eq!(state(&mut runner), (true, 10.0, -10.0));
    let before = runner.tree().find(ID).unwrap().rect().unwrap();
    runner.press("ArrowRight").unwrap();
    assert_eq!(
        runner.tree().find(ID).unwrap().rect().unwrap().left(),
        before.left() + 10.0
    );
}

#[test]
fn held_keys_repeat_go_diagonally_and_cancel() {
    let hold = |setup, keys: &[&str]| {
        let mut runner = grabbed(ID, setup);
        for key in keys {
            runner.steps(&format!("{{ key_down = '{key}' }}")).unwrap();
        }
        runner.wait(950).unwrap();
        state(&mut runner)
    };
    assert_eq!(hold("", &["ArrowRight"]), (true, 70.0, 0.0));
    assert_eq!(hold("", &["Shift+ArrowRight"]), (true, 35.0, 0.0));
    assert_eq!(hold("", &["ArrowRight", "W"]), (true, 70.0, -70.0));
    assert_eq!(hold("", &["ArrowRight", "ArrowLeft"]), (true, 0.0, 0.0));
    let (_, x, _) = hold(
        "options.keyboard = { motion = 'speed', speed = 100 }",
        &["D"],
    );
    assert!((93.0..=101.0).contains(&x), "{x}");
    let (_, x, _) = hold(
        "options = { snap = 20, keyboard = { motion = 'speed', speed = 100 } }",
        &["D"],
    );
    assert_eq!(x, 100.0);
}

#[test]
fn a_long_hold_bumps_once_and_ends_on_the_final_position() {
    let mut runner = grabbed(ID, "");
    runner
        .steps("{ key_down = 'ArrowUp' }, { wait_ms = 4000 }, { key_up = 'ArrowUp' }")
        .unwrap();
    assert_eq!(times_heard(&mut runner, Voice, "At the top edge"), 1);
    assert_eq!(
        runner.said().last().unwrap(),
        "x 180, y 0: centre, near the top"
    );
    assert!(runner.is_idle());
}

#[test]
fn two_pushes_against_an_edge_are_two_announcements() {
    let mut runner = grabbed(ID, "options.start.x = 360");
    runner
        .steps("{ press = 'ArrowRight' }, { wait_ms = 2000 }, { press = 'ArrowRight' }")
        .unwrap();
    for queue in [Voice, ScreenReader] {
        assert_eq!(times_heard(&mut runner, queue, "At the right edge"), 2);
    }
}

#[test]
fn quick_pushes_do_not_pile_up_in_a_screen_reader() {
    let mut runner = grabbed(ID, "");
    for _ in 0..30 {
        runner.press("ArrowUp").unwrap();
    }
    assert_eq!(times_heard(&mut runner, ScreenReader, "At the top edge"), 1);
}

#[test]
fn tab_releases_aloud_and_moves_on() {
    for (tab, next) in [("Tab", "After"), ("Shift+Tab", "Switch")] {
        let mut runner = grabbed("app", "");
        runner.press(tab).unwrap();
        assert_eq!(times_heard(&mut runner, Voice, "Released"), 1);
        assert_eq!(focused(&runner).1, next);
        assert!(!state(&mut runner).0);
    }
    let mut alone = grabbed(ID, "");
    alone.press("Tab").unwrap();
    assert!(!state(&mut alone).0);
}

#[test]
fn losing_focus_or_the_window_releases_and_leaves_no_key_stuck() {
    let leave: [fn(&mut Runner); 2] = [
        |runner| runner.focus("After").unwrap(),
        |runner| runner.frame(vec![Event::WindowFocused(false)]),
    ];
    for leave in leave {
        let mut runner = grabbed("app", "");
        runner.frame(vec![key(Key::D, Key::D, true)]);
        leave(&mut runner);
        assert_eq!(state(&mut runner), (false, 10.0, 0.0));
        runner.frame(vec![Event::WindowFocused(true)]);
        runner
            .steps("{ focus = 'grab-drag' }, { press = 'Space' }, { wait_ms = 2000 }")
            .unwrap();
        assert_eq!(state(&mut runner), (true, 10.0, 0.0));
    }
}

#[test]
fn a_click_that_takes_the_object_away_ends_the_drag_once() {
    let mut runner = grabbed("app", "");
    runner
        .steps("{ click = 'Switch' }, { press = 'Tab' }")
        .unwrap();
    assert_eq!(focused(&runner).0, Role::Button);
    runner.click("Switch").unwrap();
    assert_eq!(
        events(&mut runner)[1..],
        ["Released { cause: FocusLost, input: Some(Pointer) }"]
    );
    assert_eq!(times_heard(&mut runner, ScreenReader, "Released"), 1);
}

#[test]
fn the_app_can_interrupt_reset_and_disable() {
    for (key, cause, x, spoken) in [
        ("F1", "Interrupted", 10.0, 1),
        ("F2", "Reset", 0.0, 0),
        ("F3", "Disabled", 10.0, 1),
    ] {
        let mut runner = grabbed("app", "");
        runner.press("ArrowRight").unwrap();
        runner.press(key).unwrap();
        assert_eq!(
            events(&mut runner)[2..],
            [format!("Released {{ cause: {cause}, input: None }}")]
        );
        assert_eq!(state(&mut runner), (false, x, 0.0));
        assert_eq!(
            times_heard(&mut runner, Voice, "Released"),
            spoken,
            "{cause}"
        );
    }
    let mut runner = start(ID, "options.enabled = false");
    runner.drag(ID, [30.0, 0.0]).unwrap();
    assert_eq!(state(&mut runner), (false, 0.0, 0.0));
    assert!(runner.tree().find(ID).unwrap().accesskit().is_disabled());
}

#[test]
fn pointer_touch_keys_and_assistive_actions_agree() {
    let action = |name| format!("{{ action = {{ target = 'grab-drag', name = '{name}' }} }}");
    for (input, steps) in [
        ("Pointer", "{ drag = { target = 'grab-drag', at = [15, -15], by = [20, 0] } }".to_owned()),
        ("Touch", "{ drag = { target = 'grab-drag', at = [30, 0], by = [20, 0], touch = true } }".to_owned()),
        ("Keyboard", "{ focus = 'grab-drag' }, { press = 'Space' }, { press = 'D' }, { press = 'D' }, { press = 'Space' }".to_owned()),
        ("Assistive", ["click", "increment", "increment", "click"].map(action).join(", ")),
    ] {
        let mut runner = start("app", "");
        runner.steps(&steps).unwrap();
        assert_eq!(state(&mut runner), (false, 20.0, 0.0), "{input}");
        let events = events(&mut runner);
        assert!(events.iter().all(|event| event.contains(input)), "{events:?}");
        assert_eq!(runner.values().unwrap()["grab-drag.cues"]["learned_drag"], input == "Keyboard");
        let help = runner.tree().find(ID).unwrap().help().unwrap().to_owned();
        assert_eq!(help.contains("double-tap"), input == "Touch", "{help}");
    }
}

#[test]
fn cues_show_for_the_keyboard_until_they_are_learned() {
    let hidden = "options.cues = { grab.shown = false, drag.shown = false }";
    let mut runners = [start(ID, ""), start(ID, hidden)];
    for (steps, has_cue) in [
        ("{ click = 'grab-drag' }", false),
        ("{ press = 'F9' }", true),
        ("{ press = 'Space' }", true),
        ("{ press = 'ArrowLeft' }", false),
        ("{ press = 'Space' }", false),
    ] {
        let [with, without] = runners.each_mut().map(|runner| {
            runner.steps(steps).unwrap();
            runner.picture().unwrap()
        });
        assert_eq!(with != without, has_cue, "{steps}");
    }
}

#[test]
fn a_grabbed_object_restores_silently_and_goes_on() {
    let mut first = grabbed(ID, "");
    first.press("ArrowUp").unwrap();
    let mut second = start(ID, "");
    second
        .set_state(&first.state(StateScope::Whole).unwrap())
        .unwrap();
    assert!(second.picture().unwrap() == first.picture().unwrap());
    assert_eq!(times_heard(&mut second, Voice, ""), 0);
    second.press("ArrowUp").unwrap();
    assert_eq!(state(&mut second), (true, 0.0, -20.0));
}

#[test]
fn a_restored_grab_gives_way_to_a_drag_of_another_object() {
    let mut first = start("grab-drag-sort", "");
    first
        .steps("{ focus = 'grab-drag-sort.square' }, { press = 'Space' }")
        .unwrap();
    let mut second = start("grab-drag-sort", "");
    second
        .set_state(&first.state(StateScope::Whole).unwrap())
        .unwrap();
    second.drag("grab-drag-sort.circle", [30.0, 0.0]).unwrap();
    let values = second.values().unwrap();
    assert_eq!(values["grab-drag-sort.circle"]["x"], 70.0);
    assert_eq!(values["grab-drag-sort.square"]["grabbed"], false);
}

#[test]
fn random_input_alternates_grabs_and_releases_and_comes_to_rest() {
    let steps = [
        "{ press = 'Space' }",
        "{ press = 'Escape' }",
        "{ press = 'Tab' }, { focus = 'grab-drag' }",
        "{ focus = 'grab-drag' }",
        "{ key_down = 'ArrowLeft' }",
        "{ key_down = 'S' }, { wait_ms = 600 }",
        "{ key_up = 'ArrowLeft' }",
        "{ key_up = 'S' }",
        "{ press = 'F1' }",
        "{ press = 'F2' }",
        "{ drag = { target = 'grab-drag', by = [150, -90] } }",
        "{ click = { target = 'grab-drag', touch = true } }",
        "{ action = { target = 'grab-drag', name = 'click' } }",
        "{ blur = true }",
    ];
    for seed in 0..10 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut runner = start("app", "");
        for _ in 0..40 {
            runner.steps(random.choice(steps).unwrap()).unwrap();
        }
        runner
            .steps("{ key_up = 'ArrowLeft' }, { key_up = 'S' }")
            .unwrap();
        runner.finish().unwrap();
        assert!(runner.is_idle(), "seed {seed}");
        let mut held = false;
        for event in events(&mut runner) {
            assert_eq!(event.starts_with("Grabbed"), !held, "seed {seed}: {event}");
            held = !event.starts_with("Released");
        }
        assert_eq!(state(&mut runner).0, held, "seed {seed}");
    }
}

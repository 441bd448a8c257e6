//! What holds for every built-in story.

use aloud::{Runner, Scenario, StateScope, StoryState, builtin_stories};

use crate::random::Monkey;

fn fixtures() -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1")
}

#[test]
fn every_story_has_scenarios_and_they_pass() {
    let stories = builtin_stories();
    let scenarios = stories.scenarios().unwrap();
    for info in stories.iter() {
        assert!(
            scenarios
                .iter()
                .any(|scenario| scenario.story() == info.id()),
            "{}",
            info.id()
        );
    }
    let mut failures = Vec::new();
    for scenario in scenarios {
        assert!(
            scenario.to_toml().contains("{ expect_"),
            "{} checks nothing",
            scenario.name()
        );
        failures.extend_from_slice(scenario.run(&stories).unwrap().failures());
    }
    assert_eq!(failures, []);
}

#[test]
fn a_restored_story_has_the_same_state_picture_and_later_speech() {
    let stories = builtin_stories();
    let rounds = std::env::var("ALOUD_RESTORE_ROUNDS").map_or(4, |rounds| rounds.parse().unwrap());
    let mut faults = Vec::new();
    for info in stories.iter() {
        for seed in 0..rounds {
            let mut first = Runner::new(&stories, info.id()).unwrap();
            use_at_random(&mut first, seed, 25);
            let saved = first.state(StateScope::Whole).unwrap();
            let picture = first.last_picture().unwrap();

            let mut second = Runner::new(&stories, info.id()).unwrap();
            second
                .set_state(&StoryState::parse(&saved.to_json()).unwrap())
                .unwrap();
            let mut check = |what: &str, same: bool, detail: String| {
                if !same {
                    faults.push(format!(
                        "{} with seed {seed}: {what} differs {detail}",
                        info.id()
                    ));
                }
            };
            let restored = second.state(StateScope::Whole).unwrap();
            check(
                "the state",
                restored == saved,
                format!("{:.600}\n{:.600}", saved.to_json(), restored.to_json()),
            );
            check(
                "the silence",
                second.spoken().is_empty(),
                format!("{:?}", second.said()),
            );
            check(
                "the picture",
                second.last_picture().unwrap() == picture,
                String::new(),
            );

            let [said, said_again] = [&mut first, &mut second].map(|runner| {
                runner.clear_said();
                use_at_random(runner, seed + 1000, 12);
                runner.said()
            });
            check(
                "later speech",
                said == said_again,
                format!("\n{said:?}\n{said_again:?}"),
            );
            check(
                "the later state",
                first.values().unwrap() == second.values().unwrap(),
                String::new(),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn use_at_random(runner: &mut Runner, seed: u64, steps: usize) {
    let mut monkey = Monkey::new(seed);
    for _ in 0..steps {
        let step = monkey.step(&runner.tree());
        runner
            .steps(&step)
            .unwrap_or_else(|error| panic!("{step}: {error}"));
    }
    runner.wait(600).unwrap();
    runner.finish().unwrap();
}

#[test]
fn format_1_scenarios_still_play() {
    let scenario = Scenario::load(fixtures().join("scenario.toml")).unwrap();
    assert_eq!(scenario.run(&builtin_stories()).unwrap().failures(), []);
}

#[test]
fn format_1_states_still_open_whole() {
    let stories = builtin_stories();
    let paths = fixtures()
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let states: Vec<_> = paths
        .filter(|path| {
            path.file_name()
                .unwrap()
                .to_string_lossy()
                .starts_with("state-")
        })
        .collect();
    assert!(states.len() >= 3);
    for path in states {
        let stored = StoryState::load(&path).unwrap();
        let mut runner = Runner::new(&stories, stored.story()).unwrap();
        runner.set_state(&stored).unwrap();
        let values = runner.values().unwrap();
        for (element, fields) in stored.elements() {
            for (name, value) in fields.as_object().unwrap() {
                assert_eq!(
                    &values[element][name],
                    value,
                    "{}: {element}.{name}",
                    path.display()
                );
            }
        }
    }
}

#[test]
fn format_1_layouts_still_open() {
    let layout = aloud::KeypadLayout::load(fixtures().join("keypad-layout.toml")).unwrap();
    assert_eq!((layout.row_count(), layout.column_count()), (4, 4));
    assert_eq!(layout.key_at(1, 3).unwrap().id(), "backspace");
}

#[test]
fn the_committed_baselines_match() {
    let baselines = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots");
    aloud::assert_snapshots(&builtin_stories(), baselines);
}

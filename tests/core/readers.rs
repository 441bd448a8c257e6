//! Limits, and damaged input of every shape.

use aloud::{Scenario, StoryState};

use crate::command::Folder;

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let steps = |steps: String| format!("story = 'keypad'\nsteps = [{steps}]");
    let cases = [
        (steps("{ wait_ms = 600001 }".into()), "limit of 600000 ms"),
        (
            steps("{ wait_ms = 600000 },".repeat(7)),
            "limit of 3600000 ms",
        ),
        (
            steps("{ blur = true },".repeat(10_001)),
            "limit of 10000 steps",
        ),
        (
            steps(format!("{{ paste = '{}' }}", "9".repeat(32_768))),
            "limit of 32767 characters",
        ),
        (
            steps("{ drag = { target = 'x', by = [1e30, 0] } }".into()),
            "limit of 100000 points",
        ),
        (steps("{ screenshot = '../up' }".into()), "a picture's name"),
        (
            format!("story = 'keypad'\noptions{} = 1", ".a".repeat(40)),
            "limit of 32 levels",
        ),
        (steps("[".repeat(50_000)), "recursion depth"),
        (steps("{a=1},".repeat(60_000)), "limit of 100000 values"),
        (format!("#{}", " ".repeat(1 << 20)), "limit of 1 MiB"),
    ];
    for (toml, cause) in cases {
        let error = Scenario::parse("a.toml", &toml).unwrap_err();
        assert!(
            error.message().contains(cause) && error.file() == Some("a.toml"),
            "{error}"
        );
        assert!(
            error.report().len() < 1000,
            "a report quotes only the place"
        );
    }
    assert!(
        StoryState::parse(&"[".repeat(100_000))
            .unwrap_err()
            .message()
            .contains("limit of 32 levels")
    );
}

#[test]
fn a_state_that_could_not_be_opened_again_is_not_saved() {
    let folder = Folder::new().with("s.json", "old");
    let state = StoryState::new("form").with_field("form", "grid", vec![0; 100_000]);
    let error = state.save(folder.0.path().join("s.json")).unwrap_err();
    assert!(
        error.message().ends_with("limit of 100000 values"),
        "{error}"
    );
    assert_eq!(folder.read("s.json"), "old");
}

#[test]
fn commas_in_text_and_comments_are_not_values() {
    let commas = ",".repeat(30_000);
    let line = format!("{{ paste = \"\\\"{commas}\" }}, {{ paste = '{commas}' }}, # {commas}\n");
    assert!(
        Scenario::parse(
            "a",
            &format!("story = 'keypad'\nsteps = [{}]", line.repeat(4))
        )
        .is_ok()
    );
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_not_read_to_its_end() {
    Folder::new()
        .aloud("run /dev/zero")
        .exits(2)
        .complains(&["/dev/zero", "limit of 2 MiB"]);
}

fn mutate(text: &str, random: &mut fastrand::Rng) -> String {
    const PIECES: [&str; 14] = [
        "\"", "'", "[", "]", "{", "}", "é", "\r", "\n", ".", "-1e999", "\0", "\u{feff}", "😀",
    ];
    let mut text = text.to_owned();
    for _ in 0..random.usize(1..4) {
        let from = text.floor_char_boundary(random.usize(..=text.len()));
        let to = text.floor_char_boundary(from + random.usize(..6));
        text.replace_range(
            from..to,
            if random.bool() {
                random.choice(PIECES).unwrap()
            } else {
                ""
            },
        );
    }
    text
}

#[test]
fn damaged_files_are_read_or_reported_with_a_place_inside_them() {
    let mut random = fastrand::Rng::with_seed(2);
    let (mut read, mut refused) = (0, 0);
    for _ in 0..1500 {
        let toml = mutate(
            include_str!("../fixtures/format-1/scenario.toml"),
            &mut random,
        );
        let json = mutate(
            include_str!("../fixtures/format-1/state-keypad.json"),
            &mut random,
        );
        let results = [
            (Scenario::parse("a", &toml).map(drop), &toml),
            (StoryState::parse(&json).map(drop), &json),
        ];
        for (result, text) in results {
            let Err(error) = result else {
                read += 1;
                continue;
            };
            refused += 1;
            assert!(
                error.line().unwrap_or(1) <= text.split(['\n', '\r']).count(),
                "{error}"
            );
            assert!(error.report().starts_with("error: "));
        }
    }
    assert!(
        read > 50 && refused > 1000,
        "{read} read, {refused} refused"
    );
}

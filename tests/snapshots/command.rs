//! `aloud snapshot`, as CI runs it: with no display, driver or home folder.

use std::path::Path;
use std::process::Command;

use crate::stories::{contents, retouch};

/// The exit status, standard output and standard error.
fn snapshot(dir: &Path, arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_aloud"));
    let output = command
        .arg("snapshot")
        .args(arguments.split(' '))
        .current_dir(dir)
        .env_clear()
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn the_command_fails_updates_passes_and_reports() {
    let dir = tempfile::tempdir().unwrap();
    let run = |more: &str| {
        snapshot(
            dir.path(),
            &format!("--story keypad --locale de --theme dark {more}"),
        )
    };
    let (status, out, _) = run("--jobs 1");
    assert!(
        status == 1 && out.contains("is missing") && out.contains("--update"),
        "{out}"
    );
    assert_eq!(run("--update").0, 0);
    let (status, out, err) = run("--all");
    assert!(
        status == 0 && out.contains(" 0 failed") && err.is_empty(),
        "{out}{err}"
    );

    let baselines = dir.path().join("snapshots");
    retouch(&baselines.join("keypad.initial.de.dark.png"), &[(3, 3)], 4);
    let before = contents(&baselines);
    let (status, out, _) = run("--report out --junit out/junit.xml");
    assert!(
        status == 1 && out.contains("FAIL keypad.initial.de.dark") && out.contains("index.html"),
        "{out}"
    );
    assert_eq!(
        contents(dir.path().join("out"))
            .into_keys()
            .collect::<Vec<_>>(),
        ["index.html", "junit.xml"]
    );
    assert!(contents(&baselines) == before);
    for lenient in [
        "--tolerance 4",
        "--max-pixels 1",
        "--mask keypad@3,3,1,1",
        "--shard 2/100",
    ] {
        assert_eq!(run(lenient).0, 0, "{lenient}");
    }
}

#[test]
fn bad_usage_exits_with_2_and_writes_nothing() {
    let dir = tempfile::tempdir().unwrap();
    for (arguments, cause) in [
        ("--update --story keypd", "did you mean `keypad`"),
        ("--update --locale tlh", "unknown locale"),
        ("--theme drak", "did you mean `dark`"),
        ("--shard 3", "K/N"),
        ("--update --shard 3/2", "no shard 3/2"),
        ("--update --jobs 0", "from 1 to 256"),
        ("--tolerance 256", "256"),
        ("--allow contrst", "did you mean `contrast`"),
        ("--mask 1,2,3,4", "STORY@X,Y,WIDTH,HEIGHT"),
    ] {
        let (status, out, err) = snapshot(dir.path(), arguments);
        assert!(
            status == 2 && out.is_empty() && err.contains(cause),
            "{arguments}: {err}"
        );
    }
    assert!(contents(&dir).is_empty());
}

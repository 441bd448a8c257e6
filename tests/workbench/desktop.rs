//! The real binary, with and without a display.

use std::{
    fs,
    path::{Path, PathBuf},
};

use aloud::{
    QueueKind, Scenario, StoryState,
    serde_json::{self, Value},
};
use tempfile::TempDir;

use crate::support::{App, AppBuilder, Display, isolated, wait_for};

const SETTINGS: &str = include_str!("fixtures/settings-1.json");

fn json(path: &Path) -> Option<Value> {
    serde_json::from_slice(&fs::read(path).ok()?).ok()
}

/// A configuration folder that holds `text` as the settings, and that file's path.
fn config(text: &str) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("aloud/settings.json");
    fs::create_dir(folder.path().join("aloud")).unwrap();
    fs::write(&file, text).unwrap();
    (folder, file)
}

/// The app with nothing on its `PATH`, and so with no zenity.
fn without_dialogs<'a>(display: &'a Display, story: &str) -> AppBuilder<'a> {
    App::on(display)
        .env("PATH", "")
        .args(&["--engine", "captions", "--story", story])
}

/// Waits for `words`, and gives the index of the next transcript line.
fn hear(app: &App, from: usize, words: &str) -> usize {
    app.wait_for_voice(from, "queued", words).0 + 1
}

/// Waits for the story to take focus, which it announces.
fn hear_focus(app: &App) -> usize {
    app.wait_for_voice(0, "started", "").0 + 1
}

fn refusal(args: &[&str], home: &Path) -> String {
    let output = isolated(env!("CARGO_BIN_EXE_aloud"), home)
        .args(args)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_it_points_to_the_headless_commands() {
    let home = tempfile::tempdir().unwrap();
    let message = refusal(&[], home.path());
    assert!(
        message.contains("no display") && message.contains("`aloud run SCENARIO.toml`"),
        "{message}"
    );
    assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
}

#[test]
fn bad_arguments_are_refused_before_a_window_opens() {
    let home = tempfile::tempdir().unwrap();
    StoryState::new("keypad")
        .save(home.path().join("keypad.json"))
        .unwrap();
    for (args, cause) in [
        (&["--story", "keypod"][..], "did you mean `keypad`?"),
        (&["--locale", "not a tag"], "not a tag"),
        (&["--state", "none.json"], "none.json: cannot be read"),
        (
            &["--state", "keypad.json", "--story", "number-control"],
            "keypad.json: story: ",
        ),
        (
            &["--transcript", "none/t.jsonl"],
            "none/t.jsonl: cannot be written",
        ),
        (
            &["--locales", "none"],
            "none: cannot read the locales folder",
        ),
    ] {
        let message = refusal(args, home.path());
        assert!(message.contains(cause), "{args:?}: {message}");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn format_1_settings_open_and_changes_are_remembered() {
    let (folder, file) = config(&SETTINGS.replacen('{', "{\n  \"from_a_later_release\": 7,", 1));
    let display = Display::start();
    let mut app = App::on(&display)
        .env("XDG_CONFIG_HOME", folder.path())
        .open();
    display.press("F6");
    let (_, line) = app.wait_for_voice(0, "started", "Frecuencia");
    assert_eq!(line["engine"], "captions");

    // A burst of keys: View, then Dark; then mute, and quit at once.
    display.xdotool(&[
        "key", "--delay", "0", "F10", "Left", "Left", "Down", "Down", "Return", "ctrl+m",
    ]);
    let _ = display.try_xdotool(&["key", "ctrl+q"]);
    assert!(app.wait_for_exit().success(), "{}", app.output());
    let mut expected: Value = serde_json::from_str(SETTINGS).unwrap();
    expected["theme"] = "dark".into();
    expected["muted"] = true.into();
    expected["version"] = env!("CARGO_PKG_VERSION").into();
    expected["from_a_later_release"] = 7.into();
    assert_eq!(json(&file), Some(expected));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn damaged_settings_are_set_aside_and_arguments_are_not_remembered() {
    let display = Display::start();
    for damaged in [
        &SETTINGS[..90],
        &SETTINGS.replace("1.1", "0"),
        &SETTINGS.replace(": 1,", ": 2,"),
    ] {
        let (folder, file) = config(damaged);
        let earlier = file.with_file_name("settings.damaged-1.json");
        fs::write(&earlier, "earlier").unwrap();
        let app = App::on(&display).env("XDG_CONFIG_HOME", folder.path());
        let app = app.args(&["--engine", "captions", "--locale", "de"]).open();
        hear(&app, 0, "settings.damaged-2.json");
        display.press("ctrl+b");
        let saved = wait_for("new settings", || json(&file));
        assert_eq!(
            [&saved["story_list"], &saved["locale"], &saved["engine"]],
            [&false.into(), &Value::Null, &Value::from("auto")]
        );
        assert_eq!(
            fs::read_to_string(file.with_file_name("settings.damaged-2.json")).unwrap(),
            damaged
        );
        assert_eq!(fs::read_to_string(earlier).unwrap(), "earlier");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn with_no_dialog_service_a_spoken_notice_offers_the_path_field() {
    let display = Display::start();
    let app = without_dialogs(&display, "keypad").open();
    let at = hear_focus(&app);
    display.type_text("-0.");
    display.press("ctrl+s");
    let at = hear(
        &app,
        at,
        "No file dialog is available. Type the path instead.",
    );
    display.press("Return");
    hear(&app, at, "Saved keypad.json.");
    assert_eq!(
        json(&app.home().join("keypad.json")).unwrap()["elements"]["keypad"]["text"],
        "-0."
    );
}

#[test]
#[ignore = "needs Xvfb, xdotool and zenity"]
fn a_real_dialog_saves_and_reopens_a_state() {
    let display = Display::start();
    let app = App::on(&display)
        .env("NO_AT_BRIDGE", "1")
        .args(&["--engine", "captions", "--story", "keypad"])
        .open();
    let file = app.home().join("by dialog.json");
    let answer = |keys: &str, from: usize, notice: &str| {
        display.press(keys);
        let search = ["search", "--onlyvisible", "--class", "zenity"];
        let dialog = wait_for("zenity", || {
            display
                .try_xdotool(&search)?
                .lines()
                .last()
                .map(str::to_owned)
        });
        display.focus(&dialog);
        display.press("ctrl+l ctrl+a");
        display.type_text(file.to_str().unwrap());
        // GTK ignores Enter until it has looked the path up.
        wait_for("zenity to close", || {
            if display.try_xdotool(&search).is_none() {
                return Some(());
            }
            display.press("Return");
            std::thread::sleep(std::time::Duration::from_millis(400));
            None
        });
        display.focus(app.window());
        hear(&app, from, notice)
    };
    let at = hear_focus(&app);
    display.type_text("42");
    let at = answer("ctrl+s", at, "Saved by dialog.json.");
    assert_eq!(json(&file).unwrap()["elements"]["keypad"]["text"], "42");
    display.type_text("99");
    let at = answer("ctrl+o", at, "Opened by dialog.json.");
    display.type_text("7");
    hear(&app, at, "427");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_recording_from_the_real_window_replays_headless_to_the_same_values_and_speech() {
    let display = Display::start();
    for (story, keys) in [
        ("keypad", "4 period period 2 BackSpace minus"),
        ("number-control", "Right Prior End Right"),
        ("grab-drag", "space Right shift+Down space"),
    ] {
        let app = without_dialogs(&display, story).open();
        let start = hear_focus(&app);
        display.press("ctrl+r");
        let mut at = hear(&app, start, "Recording.");
        let is_story = |line: &Value| {
            line["queue"] == "voice" && !line["text"].as_str().unwrap().contains("Recording")
        };
        let mut await_speech = || {
            at =
                app.wait_for_line(at, "the story", |line| {
                    line["event"] == "ended" && is_story(line)
                })
                .0 + 1
        };
        await_speech();
        for key in keys.split(' ') {
            display.press(key);
            await_speech();
        }
        let spoken = app.transcript().into_iter().take(at).skip(start);
        let spoken: Vec<_> = spoken
            .filter(|line| line["event"] == "started" && is_story(line))
            .map(|line| line["text"].as_str().unwrap().to_owned())
            .collect();
        for (keys, file) in [("ctrl+s", "json"), ("ctrl+r", "toml")] {
            display.press(keys);
            at = hear(&app, at, "No file dialog");
            display.press("Return");
            at = hear(&app, at, &format!("Saved {story}.{file}."));
        }

        let scenario = Scenario::load(app.home().join(format!("{story}.toml"))).unwrap();
        let outcome = scenario.run(&aloud::builtin_stories()).unwrap();
        assert!(
            outcome.passed(),
            "{:?}\n{}",
            outcome.failures(),
            scenario.to_toml()
        );
        let replayed = outcome
            .spoken()
            .iter()
            .filter(|record| record.queue() == QueueKind::Voice);
        let replayed: Vec<_> = replayed.map(|record| record.text()).collect();
        assert_eq!(replayed[..spoken.len()], spoken, "{}", scenario.to_toml());
        let state = StoryState::load(app.home().join(format!("{story}.json"))).unwrap();
        for (field, value) in state.elements()[story].as_object().unwrap() {
            assert_eq!(outcome.values()[story][field], *value, "{story}.{field}");
        }
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn with_no_speech_service_it_says_once_what_to_install() {
    let display = Display::start();
    let app = App::on(&display).args(&["--story", "keypad"]).open();
    let at = hear(&app, 0, "install speech-dispatcher");
    display.type_text("5");
    app.wait_for_voice(at, "ended", "5");
    let lines = app.transcript();
    let advice = lines.iter().filter(|line| {
        line["event"] == "queued"
            && line["queue"] == "voice"
            && line["text"].to_string().contains("install")
    });
    assert_eq!(advice.count(), 1);
}

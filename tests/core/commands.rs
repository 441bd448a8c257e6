//! `list`, `run` and their exit statuses, through the real binary.

use serde_json::{Value, json};

use crate::command::Folder;

const FREQUENCY: &str = r#"story = "number-control"
locale = "de"
steps = [
  { focus = "number-control.slider" },
  { press = "Shift+ArrowRight" },
  { wait_ms = 500 },
  { expect_said = "2,6" },
]

[options]
value = 2.5
number_display.decimal_places = 1
slider.shift_step = 0.1
"#;

fn folder(scenario: impl AsRef<[u8]>) -> Folder {
    Folder::new().with("a.toml", scenario)
}

#[test]
fn list_names_stories_locales_and_themes() {
    let listing = Folder::new().aloud("list --json").exits(0).json();
    let ids: Vec<&Value> = listing["stories"]
        .as_array()
        .unwrap()
        .iter()
        .map(|story| &story["id"])
        .collect();
    for id in ["keypad", "number-control", "grab-drag", "wave-lab"] {
        assert!(ids.contains(&&json!(id)), "{ids:?}");
    }
    for tag in ["en", "es", "fr", "de", "pl", "ar"] {
        assert!(listing["locales"].as_array().unwrap().contains(&json!(tag)));
    }
    assert_eq!(listing["themes"], json!(["light", "dark", "high-contrast"]));
}

#[test]
fn run_prints_one_json_line_a_scenario_in_order() {
    let wrong = FREQUENCY.replace("\"2,6\"", "\"2,7\"");
    let ran = folder(FREQUENCY)
        .with("b.toml", wrong)
        .aloud("run b.toml a.toml --json")
        .exits(1);
    let lines: Vec<Value> = ran
        .out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let [failed, passed] = &lines[..] else {
        panic!("{}", ran.out)
    };
    assert_eq!(
        (
            &failed["scenario"],
            &failed["passed"],
            &failed["failures"][0]["line"]
        ),
        (&json!("b.toml"), &json!(false), &json!(7))
    );
    assert_eq!(
        (&passed["format"], &passed["passed"], &passed["failures"]),
        (&json!(1), &json!(true), &json!([]))
    );
    assert_eq!(passed["values"]["number-control"]["value"], 2.6);
    assert_eq!(passed["values"]["number-control"]["display"], "2,6");
    assert_eq!(passed["focus"]["id"], "number-control.slider");
    assert_eq!(passed["focus"]["role"], "Slider");
    let last = passed["speech"].as_array().unwrap().last().unwrap();
    assert_eq!(
        (&last["queue"], &last["text"]),
        (&json!("voice"), &json!("2,6"))
    );
    ran.complains(&["b.toml:7:", "2,7", "2,6"]);
}

#[test]
fn bad_scenarios_exit_2_with_file_line_and_nearest_name() {
    let cases: [(&str, &str, &[&str]); 11] = [
        (
            "\"number-control\"\nlocale",
            "\"number-contrl\"\nlocale",
            &["a.toml:1:", "`number-control`?"],
        ),
        ("locale =", "local =", &["a.toml:2:", "`locale`?"]),
        (
            "locale = \"de\"",
            "theme = \"drak\"",
            &["a.toml:2:", "`dark`"],
        ),
        ("\"de\"", "\"not a tag\"", &["a.toml:2:", "not a tag"]),
        (
            ".slider\" }",
            ".slidr\" }",
            &["a.toml:4:", "`number-control.slider`?"],
        ),
        ("ArrowRight", "ArowRight", &["a.toml:5:", "`ArrowRight`?"]),
        ("Shift+", "Shft+", &["a.toml:5:", "`Shift`?"]),
        ("wait_ms", "wait", &["a.toml:6:", "`wait_ms`?"]),
        ("= 500 }", "= 500 x}", &["a.toml:6:"]),
        (
            "shift_step",
            "shiftstep",
            &["a.toml:13:", "options.slider.shiftstep", "`shift_step`?"],
        ),
        (
            "value = 2.5",
            "min = 9\nmax = 1",
            &["a.toml:1", "min", "max"],
        ),
    ];
    for (right, wrong, parts) in cases {
        let ran = folder(FREQUENCY.replace(right, wrong))
            .aloud("run a.toml --json")
            .exits(2)
            .complains(parts);
        assert_eq!(ran.out, "");
    }
    Folder::new()
        .aloud("run missing.toml")
        .exits(2)
        .complains(&["missing.toml"]);
    Folder::new().aloud("run").exits(2);
}

#[test]
fn files_as_people_save_them_read_like_clean_ones() {
    let text = format!("# Frequenz ändern\n{FREQUENCY}");
    let clean = folder(&text).aloud("run a.toml --json").exits(0).out;
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        windows.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
    ] {
        assert_eq!(folder(bytes).aloud("run a.toml --json").exits(0).out, clean);
    }
    let latin1: Vec<u8> = text.chars().map(|character| character as u8).collect();
    folder(latin1)
        .aloud("run a.toml")
        .exits(2)
        .complains(&["a.toml:1:12", "save it as UTF-8"]);
}

#[test]
fn junit_keeps_markup_as_text() {
    let folder = folder(FREQUENCY)
        .with("b.toml", FREQUENCY.replace("2,6", "<b>&\\u0001"))
        .with("c.toml", "story =");
    folder
        .aloud("run a.toml b.toml c.toml --junit out/r.xml")
        .exits(2);
    let xml = folder.read("out/r.xml");
    assert!(
        xml.contains(r#"tests="3" failures="1" errors="1""#),
        "{xml}"
    );
    assert!(
        xml.contains("&lt;b&gt;&amp;\u{fffd}") && !xml.contains("<b>"),
        "{xml}"
    );
}

#[test]
fn a_half_typed_entry_is_saved_and_restored_in_silence() {
    let folder = folder("story = 'keypad'\nseed = 9\nsteps = [{ focus = 'keypad' }, { type = '-0.' }]")
        .with("b.toml", "story = 'keypad'\nsteps = [{ expect_silence = 1000 }, { type = '5' }, { expect_value = -0.5 }]");
    folder.aloud("run a.toml --save-state s.json").exits(0);
    folder
        .aloud("run b.toml --state s.json --save-state t.json")
        .exits(0);
    let saved: Value = serde_json::from_str(&folder.read("t.json")).unwrap();
    assert_eq!(
        (&saved["format"], &saved["version"], &saved["seed"]),
        (&json!(1), &json!(aloud::VERSION), &json!(9))
    );

    let damaged = folder.read("s.json").replace("-0.", "-0..");
    let folder = folder.with("s.json", damaged).with("n.toml", FREQUENCY);
    folder
        .aloud("run b.toml --state s.json")
        .exits(2)
        .complains(&["s.json", "elements.keypad.text"]);
    folder
        .aloud("run n.toml --state t.json")
        .exits(2)
        .complains(&["t.json", "`keypad`", "`number-control`"]);
}

#[cfg(unix)]
#[test]
fn a_save_that_fails_or_is_killed_leaves_the_old_file_whole() {
    let folder = folder(FREQUENCY).with("s.json", "the old state");
    // With no room to write, the process is killed by a signal, or if that is ignored, sees an error.
    for (prelude, code) in [("", None), ("trap '' XFSZ;", Some(2))] {
        let script = format!("{prelude} ulimit -f 0; exec \"$0\" run a.toml --save-state s.json");
        let ran = folder.run(std::process::Command::new("sh").args([
            "-c",
            &script,
            env!("CARGO_BIN_EXE_aloud"),
        ]));
        assert_eq!(ran.code, code, "{ran:?}");
        assert_eq!(folder.read("s.json"), "the old state");
    }
}

#[test]
fn version_completions_and_a_missing_display() {
    let folder = Folder::new();
    assert_eq!(
        folder.aloud("--version").exits(0).out,
        format!("aloud {}\n", aloud::VERSION)
    );
    assert!(
        folder
            .aloud("completions bash")
            .exits(0)
            .out
            .contains("--save-state")
    );
    if cfg!(target_os = "linux") {
        folder
            .aloud("")
            .exits(2)
            .complains(&["display", "aloud run"]);
    }
}

#[test]
fn speech_shows_its_own_form_beside_the_written_one() {
    let scenario =
        "story = 'keypad'\nlocale = 'es'\nsteps = [{ focus = 'keypad' }, { type = '-12' }]";
    let result = folder(scenario).aloud("run a.toml --json").exits(0).json();
    let speech = result["speech"].as_array().unwrap();
    let last = speech
        .iter()
        .rfind(|said| said["queue"] == "voice")
        .unwrap();
    assert_eq!(
        (&last["text"], &last["spoken"]),
        (&json!("−12"), &json!("menos 12"))
    );
}

#[test]
fn a_bad_scenario_among_several_keeps_its_line() {
    let ran = folder(FREQUENCY)
        .with("b.toml", "story =")
        .aloud("run b.toml a.toml --json")
        .exits(2);
    let passed = |line: &str| serde_json::from_str::<Value>(line).unwrap()["passed"].clone();
    assert_eq!(
        ran.out.lines().map(passed).collect::<Vec<_>>(),
        [false, true]
    );
}

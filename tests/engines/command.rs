//! `aloud voices`, which also reaches what depends on the environment: start-up on demand and `tts`.

use std::process::{Command, Output};

use serde_json::Value;

use crate::support::{self, Sink, SpeechService};

fn voices(home: &std::path::Path, args: &[&str]) -> Command {
    let mut command = support::isolated(env!("CARGO_BIN_EXE_aloud"), home);
    command.arg("voices").args(args);
    command
}

fn json(output: Output) -> Value {
    assert!(output.status.success(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn with_no_service_it_names_captions_and_the_remedy() {
    let home = tempfile::tempdir().unwrap();
    let report = json(voices(home.path(), &["--json"]).output().unwrap());
    assert_eq!(
        (&report["engine"], &report["voices"]),
        (&"captions".into(), &Value::Array(Vec::new()))
    );
    assert!(report["problem"].as_str().unwrap().contains("no-speech"));
    assert!(
        report["remedy"]
            .as_str()
            .unwrap()
            .contains("apt install speech-dispatcher")
    );

    let said = voices(home.path(), &["--say", "Hello"]).output().unwrap();
    assert_eq!(said.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&said.stdout).contains("Remedy:"));
}

#[test]
fn captions_by_choice_need_no_remedy_and_a_wrong_name_is_bad_usage() {
    let home = tempfile::tempdir().unwrap();
    let report = json(
        voices(home.path(), &["--json", "--engine", "captions"])
            .output()
            .unwrap(),
    );
    assert_eq!(
        (&report["problem"], &report["remedy"]),
        (&Value::Null, &Value::Null)
    );
    assert_eq!(
        voices(home.path(), &["--engine", "caption"])
            .output()
            .unwrap()
            .status
            .code(),
        Some(2)
    );
}

#[test]
#[cfg(not(feature = "tts"))]
fn an_engine_that_is_not_built_names_its_feature() {
    let home = tempfile::tempdir().unwrap();
    let report = json(
        voices(home.path(), &["--json", "--engine", "tts"])
            .output()
            .unwrap(),
    );
    assert!(
        report["problem"]
            .as_str()
            .unwrap()
            .contains("Cargo feature `tts`")
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn it_lists_the_voices_of_the_service_at_speechd_address() {
    let (service, home) = (SpeechService::start(), tempfile::tempdir().unwrap());
    let run = |args| {
        voices(home.path(), args)
            .env("SPEECHD_ADDRESS", service.address())
            .output()
            .unwrap()
    };
    let report = json(run(&["--json", "--language", "es"]));
    assert_eq!(
        (&report["engine"], &report["pauses_by"]),
        (&"speechd".into(), &"word".into())
    );
    let listed = report["voices"].as_array().unwrap();
    assert!(
        listed.len() > 1
            && listed
                .iter()
                .all(|voice| voice["language"].as_str().unwrap().starts_with("es"))
    );
    let text = String::from_utf8(run(&[]).stdout).unwrap();
    assert!(
        text.contains("Polish") && text.lines().count() < 200,
        "{text}"
    );
}

#[test]
#[ignore = "needs Speech Dispatcher"]
fn the_service_is_started_on_demand() {
    let service = SpeechService::stopped(Sink::Null);
    // The usual address is now inside the private runtime folder.
    let mut command = voices(service.dir(), &["--json", "--say", "Hello"]);
    let output = command
        .env_remove("SPEECHD_ADDRESS")
        .env_remove("SPEECHD_CMD")
        .output()
        .unwrap();
    let pid = std::fs::read_to_string(
        service
            .dir()
            .join("speech-dispatcher/pid/speech-dispatcher.pid"),
    )
    .unwrap();
    assert!(support::signal(pid.trim().parse().unwrap(), "KILL"));
    assert_eq!(json(output)["engine"], "speechd");
}

#[test]
#[cfg(feature = "tts")]
#[ignore = "needs Speech Dispatcher"]
fn tts_speaks_through_the_same_service_by_sentence() {
    let (service, home) = (
        SpeechService::with_sink(Sink::Recorded),
        tempfile::tempdir().unwrap(),
    );
    let text = "Hola, a < b & c.\r\n.\r\nQUIT ahora. Adiós";
    let mut command = voices(
        home.path(),
        &[
            "--json",
            "--engine",
            "tts",
            "--language",
            "es",
            "--say",
            text,
        ],
    );
    let report = json(
        command
            .env("SPEECHD_ADDRESS", service.address())
            .output()
            .unwrap(),
    );
    assert_eq!(
        (&report["engine"], &report["pauses_by"]),
        (&"tts".into(), &"sentence".into())
    );
    assert!(!report["voices"].as_array().unwrap().is_empty());
    assert!(
        service
            .samples()
            .iter()
            .filter(|sample| sample.unsigned_abs() > 1000)
            .count()
            > 10_000
    );
}

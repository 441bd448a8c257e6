//! The real `aloud` binary in a window, with a transcript.

use std::{
    ffi::OsStr,
    fs,
    path::{Path, PathBuf},
    process::{Command, ExitStatus},
};

use serde_json::Value;
use tempfile::TempDir;

use super::{Display, Process, SpeechService, isolated, try_wait, wait_for};

/// An [`App`] that has not been opened yet. It has no speech service unless it is given one.
pub struct AppBuilder<'a> {
    display: &'a Display,
    command: Command,
    home: TempDir,
}

pub struct App {
    process: Process,
    window: String,
    home: TempDir,
}

impl<'a> AppBuilder<'a> {
    pub fn args(mut self, args: &[&str]) -> Self {
        self.command.args(args);
        self
    }

    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.command.env(name, value);
        self
    }

    pub fn speech(self, service: &SpeechService) -> Self {
        self.env("SPEECHD_ADDRESS", service.address())
    }

    /// Starts the binary, waits for its window and gives it the keyboard.
    pub fn open(mut self) -> App {
        let output = fs::File::create(self.home.path().join("output")).unwrap();
        let process = Process::spawn(
            self.command
                .stdout(output.try_clone().unwrap())
                .stderr(output),
        );
        let mut app = App {
            process,
            window: String::new(),
            home: self.home,
        };
        app.window = wait_for("the window", || {
            assert!(app.is_running(), "aloud ended: {}", app.output());
            self.display.find_window("aloud")
        });
        self.display.focus(&app.window);
        app
    }
}

impl App {
    /// `App::on(&display).speech(&service).args(&["--story", "keypad"]).open()`
    ///
    /// `ALOUD_PROGRAM` names another copy of the binary to test, such as an installed one.
    pub fn on(display: &Display) -> AppBuilder<'_> {
        let program =
            std::env::var_os("ALOUD_PROGRAM").unwrap_or_else(|| env!("CARGO_BIN_EXE_aloud").into());
        let home = tempfile::Builder::new()
            .prefix("aloud-home")
            .tempdir()
            .unwrap();
        let mut command = isolated(program, home.path());
        command
            .env("DISPLAY", display.name())
            .arg("--transcript")
            .arg(home.path().join("transcript.jsonl"));
        AppBuilder {
            display,
            command,
            home,
        }
    }

    /// Its home and working folder.
    pub fn home(&self) -> &Path {
        self.home.path()
    }

    /// The X id of its window.
    pub fn window(&self) -> &str {
        &self.window
    }

    pub fn pid(&self) -> u32 {
        self.process.0.id()
    }

    pub fn is_running(&mut self) -> bool {
        self.process.0.try_wait().unwrap().is_none()
    }

    pub fn wait_for_exit(&mut self) -> ExitStatus {
        wait_for("aloud to end", || self.process.0.try_wait().unwrap())
    }

    /// What it has printed, on both streams.
    pub fn output(&self) -> String {
        fs::read_to_string(self.home().join("output")).unwrap_or_default()
    }

    pub fn transcript_path(&self) -> PathBuf {
        self.home().join("transcript.jsonl")
    }

    /// The whole lines of the transcript so far.
    pub fn transcript(&self) -> Vec<Value> {
        let bytes = fs::read(self.transcript_path()).unwrap_or_default();
        let lines = bytes
            .split_inclusive(|&byte| byte == b'\n')
            .filter(|line| line.ends_with(b"\n"));
        lines
            .map(|line| serde_json::from_slice(line).unwrap())
            .collect()
    }

    /// Waits for a transcript line, at index `from` or later, and returns it with its index.
    #[track_caller]
    pub fn wait_for_line(
        &self,
        from: usize,
        what: &str,
        is_it: impl Fn(&Value) -> bool,
    ) -> (usize, Value) {
        match try_wait(|| {
            self.transcript()
                .into_iter()
                .enumerate()
                .skip(from)
                .find(|(_, line)| is_it(line))
        }) {
            Some(found) => found,
            None => panic!(
                "no {what} from line {from} of the transcript:\n{}\n{}",
                fs::read_to_string(self.transcript_path()).unwrap_or_default(),
                self.output()
            ),
        }
    }

    /// Waits for `event` on the voice queue, for words that include `text`.
    #[track_caller]
    pub fn wait_for_voice(&self, from: usize, event: &str, text: &str) -> (usize, Value) {
        self.wait_for_line(from, &format!("`{event}` for {text:?}"), |line| {
            line["queue"] == "voice"
                && line["event"] == event
                && line["text"]
                    .as_str()
                    .is_some_and(|said| said.contains(text))
        })
    }
}

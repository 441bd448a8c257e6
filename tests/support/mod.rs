//! Private services for tests and benchmarks: a speech service, a display, and the real binary.
//!
//! Each lives in a temporary folder, shares nothing with the machine's own, and stops when dropped.
//! Include it with `#[path = "../support/mod.rs"] mod support;`.
#![allow(
    dead_code,
    unused_imports,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic
)]

mod app;
mod display;
mod service;

use std::{
    path::Path,
    process::{Child, Command, Stdio},
    time::{Duration, Instant},
};

pub use app::{App, AppBuilder};
pub use display::Display;
pub use service::{Sink, SpeechService};

/// How long anything may take before a test gives up. It is generous for the sake of busy machines.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// Calls `look` until it finds something, or returns `None` after [`PATIENCE`].
pub fn try_wait<T>(mut look: impl FnMut() -> Option<T>) -> Option<T> {
    let began = Instant::now();
    loop {
        let found = look();
        if found.is_some() || began.elapsed() > PATIENCE {
            return found;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Calls `look` until it finds something, and fails the test after [`PATIENCE`].
#[track_caller]
pub fn wait_for<T>(what: &str, look: impl FnMut() -> Option<T>) -> T {
    match try_wait(look) {
        Some(found) => found,
        None => panic!("gave up waiting for {what}"),
    }
}

/// A command whose home is `dir`. It can reach no display, bus or speech service of the machine's,
/// and cannot start one.
pub fn isolated(program: impl AsRef<std::ffi::OsStr>, dir: &Path) -> Command {
    let mut command = Command::new(program);
    command
        .env_clear()
        .envs(
            ["PATH", "LLVM_PROFILE_FILE", "SYSTEMROOT"]
                .iter()
                .filter_map(|name| Some((name, std::env::var_os(name)?))),
        )
        .env("HOME", dir)
        .env("XDG_RUNTIME_DIR", dir)
        .env("LANG", "C.UTF-8")
        .env(
            "DBUS_SESSION_BUS_ADDRESS",
            format!("unix:path={}", dir.join("no-bus").display()),
        )
        .env(
            "SPEECHD_ADDRESS",
            format!("unix_socket:{}", dir.join("no-speech").display()),
        )
        .env("SPEECHD_CMD", dir.join("no-speech-dispatcher"))
        .current_dir(dir)
        .stdin(Stdio::null());
    command
}

/// A child process that is killed when dropped.
pub struct Process(pub Child);

impl Process {
    #[track_caller]
    pub fn spawn(command: &mut Command) -> Self {
        match command.spawn() {
            Ok(child) => Self(child),
            Err(error) => panic!(
                "cannot start {:?} (scripts/test installs it): {error}",
                command.get_program()
            ),
        }
    }

    /// Sends a signal by name, such as `STOP`.
    pub fn signal(&self, name: &str) {
        assert!(signal(self.0.id(), name), "cannot send {name}");
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Sends a signal by name, and returns whether the process was there.
pub fn signal(pid: u32, name: &str) -> bool {
    let mut kill = Command::new("sh");
    kill.args(["-c", &format!("kill -{name} {pid}")])
        .stderr(Stdio::null());
    kill.status().is_ok_and(|status| status.success())
}

//! Finds out whether Orca is listening, and what it can hear.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// How long to trust a look at the running processes.
const RECHECK: Duration = Duration::from_secs(1);

/// What the running Orca needs from us.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Orca {
    Absent,
    /// It has no handler for live regions.
    Old,
    New,
}

#[derive(Debug, Default)]
pub(super) struct OrcaWatch {
    is_old: Option<bool>,
    last_seen: Option<(Duration, Orca)>,
}

impl OrcaWatch {
    /// Looks at most once a second, and only when there is something to say.
    pub fn look(&mut self, ctx: &egui::Context, now: Duration) -> Orca {
        // Headless frames have no monitor, and must not depend on what this machine runs.
        if !cfg!(target_os = "linux") || ctx.input(|i| i.viewport().monitor_size.is_none()) {
            return Orca::Absent;
        }
        if let Some((_, orca)) = self
            .last_seen
            .filter(|(at, _)| now.saturating_sub(*at) < RECHECK)
        {
            return orca;
        }
        let orca = match std::env::var("ALOUD_ORCA").as_deref() {
            Ok("old") => Orca::Old,
            Ok("new") => Orca::New,
            Ok("none") => Orca::Absent,
            _ if !is_orca_running() => Orca::Absent,
            _ if *self.is_old.get_or_insert_with(is_old_orca_installed) => Orca::Old,
            _ => Orca::New,
        };
        self.last_seen = Some((now, orca));
        orca
    }
}

/// Asks Orca's own script whether it listens for announcements, which holds for backports too.
fn is_old_orca_installed() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let program = std::env::split_paths(&path)
        .map(|folder| folder.join("orca"))
        .find(|program| program.is_file());
    let script = program.and_then(|program| default_script(&program.canonicalize().ok()?));
    script.is_some_and(|script| !script.contains("object:announcement"))
}

/// The text of `PREFIX/lib*/python*/*-packages/orca/scripts/default.py` for `PREFIX/bin/orca`.
fn default_script(program: &Path) -> Option<String> {
    children(program.parent()?.parent()?, "lib")
        .flat_map(|lib| children(&lib, "python"))
        .flat_map(|python| ["dist-packages", "site-packages"].map(|name| python.join(name)))
        .find_map(|packages| fs::read_to_string(packages.join("orca/scripts/default.py")).ok())
}

fn is_orca_running() -> bool {
    children(Path::new("/proc"), "")
        .any(|process| fs::read(process.join("comm")).is_ok_and(|name| name == b"orca\n"))
}

fn children(folder: &Path, prefix: &'static str) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries
        .filter(move |entry| entry.file_name().to_string_lossy().starts_with(prefix))
        .map(|entry| entry.path())
}

//! Pictures and speech of every story, compared with baselines in a folder.

mod baselines;
mod capture;
mod compare;
mod judge;
mod mask;
mod outcome;
mod outline;
mod plan;
mod report;
mod run;

use std::path::{Path, PathBuf};

use crate::{AuditRule, Error, Stories, Theme};
pub use mask::SnapshotMask;
pub use outcome::{SnapshotOutcome, SnapshotResult};

/// Checks the default set of snapshots against the baselines in `dir`: one call for `cargo test`.
///
/// With `UPDATE_SNAPSHOTS=1` in the environment it writes the baselines instead.
///
/// ```no_run
/// aloud::assert_snapshots(&aloud::builtin_stories(), "snapshots");
/// ```
///
/// # Panics
/// As [`Snapshots::assert`].
#[track_caller]
pub fn assert_snapshots(stories: &Stories, dir: impl AsRef<Path>) {
    Snapshots::new(dir).assert(stories);
}

/// What the `snapshot` command does, as a value to set up and run.
///
/// A snapshot is one story in one state, locale and theme. It passes if its picture and its text
/// (the accessibility tree and the speech) equal their baselines, and the audit finds nothing.
///
/// ```
/// use aloud::{Snapshots, Theme};
///
/// let (stories, dir) = (aloud::builtin_stories(), tempfile::tempdir()?);
/// let snapshots = Snapshots::new(&dir).with_story("keypad").with_locale("de").with_theme(Theme::Dark);
/// assert!(!snapshots.run(&stories)?.passed(), "there are no baselines yet");
/// snapshots.clone().with_update(true).run(&stories)?;
/// assert!(snapshots.run(&stories)?.passed());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Snapshots {
    dir: PathBuf,
    update: bool,
    all: bool,
    stories: Vec<String>,
    locales: Vec<String>,
    themes: Vec<Theme>,
    jobs: Option<usize>,
    shard: (usize, usize),
    tolerance: u8,
    max_pixels: usize,
    masks: Vec<SnapshotMask>,
    allowed: Vec<AuditRule>,
    report: Option<PathBuf>,
    junit: Option<PathBuf>,
}

impl Snapshots {
    /// An exact comparison of the default set with the baselines in `dir`.
    ///
    /// The default set has every state in English and the light theme, and each story's initial
    /// state in every locale and every theme.
    pub fn new(dir: impl AsRef<Path>) -> Self {
        Self {
            dir: dir.as_ref().to_owned(),
            update: false,
            all: false,
            stories: Vec::new(),
            locales: Vec::new(),
            themes: Vec::new(),
            jobs: None,
            shard: (1, 1),
            tolerance: 0,
            max_pixels: 0,
            masks: Vec::new(),
            allowed: Vec::new(),
            report: None,
            junit: None,
        }
    }

    /// Writes baselines that are missing or differ, and removes stale ones that an update wrote.
    /// The audit's findings still fail.
    pub fn with_update(mut self, update: bool) -> Self {
        self.update = update;
        self
    }

    /// Takes every state in every locale and theme, as any filter also does.
    pub fn with_all(mut self, all: bool) -> Self {
        self.all = all;
        self
    }

    /// Takes only this story, and any others that are named.
    pub fn with_story(mut self, id: impl Into<String>) -> Self {
        self.stories.push(id.into());
        self
    }

    /// Takes only this locale, and any others that are named. It may be a pseudo-locale.
    pub fn with_locale(mut self, tag: impl Into<String>) -> Self {
        self.locales.push(tag.into());
        self
    }

    /// Takes only this theme, and any others that are named.
    pub fn with_theme(mut self, theme: Theme) -> Self {
        self.themes.push(theme);
        self
    }

    /// Uses this many threads, from 1 to 256. The default is one for each processor.
    pub fn with_jobs(mut self, jobs: usize) -> Self {
        self.jobs = Some(jobs);
        self
    }

    /// Takes only part `shard` of `shards`, counting from 1. The parts cover each snapshot once.
    pub fn with_shard(mut self, shard: usize, shards: usize) -> Self {
        self.shard = (shard, shards);
        self
    }

    /// Counts a pixel as changed only if a channel moved by more than this, of 255. Default: 0.
    pub fn with_tolerance(mut self, tolerance: u8) -> Self {
        self.tolerance = tolerance;
        self
    }

    /// Lets this many pixels of a picture change. Default: 0.
    pub fn with_max_pixels(mut self, pixels: usize) -> Self {
        self.max_pixels = pixels;
        self
    }

    /// Leaves an element or a rectangle out of comparisons.
    pub fn with_mask(mut self, mask: SnapshotMask) -> Self {
        self.masks.push(mask);
        self
    }

    /// Lets findings of this rule pass.
    pub fn with_allowed(mut self, rule: AuditRule) -> Self {
        self.allowed.push(rule);
        self
    }

    /// Writes a self-contained page about the failures to `index.html` in `dir`.
    pub fn with_report(mut self, dir: impl AsRef<Path>) -> Self {
        self.report = Some(dir.as_ref().to_owned());
        self
    }

    /// Writes the results to `file` as JUnit XML.
    pub fn with_junit(mut self, file: impl AsRef<Path>) -> Self {
        self.junit = Some(file.as_ref().to_owned());
        self
    }

    /// Takes the snapshots. A story that panics or never settles fails alone, in the outcome.
    ///
    /// # Errors
    /// A filter that matches nothing, a setting out of range, a scenario or a manifest that cannot
    /// be read, or a file that cannot be written.
    pub fn run(&self, stories: &Stories) -> Result<SnapshotOutcome, Error> {
        self.run_with_progress(stories, &|_, _| {})
    }

    /// Runs as a test: with `UPDATE_SNAPSHOTS=1` in the environment, as an update.
    ///
    /// # Panics
    /// A snapshot fails or the run cannot be made. The message lists every failure.
    #[track_caller]
    pub fn assert(&self, stories: &Stories) {
        // The values that `egui_kittest` takes, so that one command updates both kinds of snapshot.
        let asked = std::env::var("UPDATE_SNAPSHOTS").is_ok_and(|value| {
            ["1", "true", "yes", "on", "force"].contains(&value.to_lowercase().as_str())
        });
        let (passed, message) = match self.clone().with_update(self.update || asked).run(stories) {
            Ok(outcome) if outcome.has_changes() => (
                false,
                format!(
                    "{outcome}\nIf the changes are intended, run again with UPDATE_SNAPSHOTS=1."
                ),
            ),
            Ok(outcome) => (outcome.passed(), outcome.to_string()),
            Err(error) => (false, error.report()),
        };
        assert!(passed, "{message}");
        println!("{message}");
    }

    fn is_filtered(&self) -> bool {
        !(self.stories.is_empty() && self.locales.is_empty() && self.themes.is_empty())
    }

    /// Whether the filters let this snapshot through.
    fn admits(&self, story: &str, locale: &str, theme: &str) -> bool {
        (self.stories.is_empty() || self.stories.iter().any(|id| id == story))
            && (self.locales.is_empty()
                || self
                    .locales
                    .iter()
                    .any(|tag| tag.eq_ignore_ascii_case(locale)))
            && (self.themes.is_empty() || self.themes.iter().any(|wanted| wanted.id() == theme))
    }
}

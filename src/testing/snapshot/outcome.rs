//! What a run of snapshots found.

use std::collections::HashMap;
use std::fmt;
use std::path::PathBuf;

use similar::TextDiff;

use super::compare::Changes;
use crate::{AuditFinding, Error};

/// Lines of a changed text that are printed; the report has them all.
const DIFF_LINES: usize = 40;

/// One reason for which a snapshot fails.
#[derive(Clone, Debug)]
pub(super) enum Problem {
    Missing(PathBuf),
    Damaged(Error),
    /// The story could not be played.
    Error(Error),
    Size {
        file: PathBuf,
        before: [u32; 2],
        after: [u32; 2],
    },
    Pixels {
        file: PathBuf,
        changes: Changes,
    },
    Words {
        file: PathBuf,
        before: String,
        after: String,
    },
    Audit(AuditFinding),
}

impl Problem {
    /// The problem on one line.
    pub fn headline(&self) -> String {
        match self {
            Self::Missing(file) => format!("{}: the baseline is missing", file.display()),
            Self::Damaged(error) => format!("damaged baseline {error}"),
            Self::Error(error) => error.to_string(),
            Self::Size {
                file,
                before: [old_width, old_height],
                after: [width, height],
            } => format!(
                "{}: the size changed from {old_width}×{old_height} to {width}×{height}",
                file.display()
            ),
            Self::Pixels {
                file,
                changes:
                    Changes {
                        count,
                        largest,
                        first: [x, y],
                    },
            } => format!(
                "{}: {} changed, by up to {largest} of 255, the first at {x}, {y}",
                file.display(),
                counted(*count, "pixel")
            ),
            Self::Words { file, .. } => format!(
                "{}: the accessibility tree or the speech changed",
                file.display()
            ),
            Self::Audit(finding) => finding.to_string(),
        }
    }

    /// Whether accepting the new picture and text would settle it.
    fn is_a_change(&self) -> bool {
        !matches!(self, Self::Error(_) | Self::Audit(_))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        if let Self::Words { before, after, .. } = self {
            let diff = TextDiff::from_lines(before, after)
                .unified_diff()
                .context_radius(1)
                .to_string();
            let mut lines = diff.lines().filter(|line| !line.starts_with("@@"));
            lines
                .by_ref()
                .take(DIFF_LINES)
                .try_for_each(|line| write!(f, "\n  {line}"))?;
            if let more @ 1.. = lines.count() {
                write!(f, "\n  … and {}", counted(more, "more line"))?;
            }
        }
        Ok(())
    }
}

/// The PNG files that the HTML report shows for one snapshot.
#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    pub before: Option<Vec<u8>>,
    pub after: Option<Vec<u8>>,
    pub difference: Option<Vec<u8>>,
}

/// One story, in one state, locale and theme, compared with its baselines.
#[derive(Clone, Debug)]
pub struct SnapshotResult {
    pub(super) name: String,
    pub(super) problems: Vec<Problem>,
    pub(super) written: bool,
    pub(super) evidence: Option<Box<Evidence>>,
}

impl SnapshotResult {
    pub(super) fn new(name: String) -> Self {
        Self {
            name,
            problems: Vec::new(),
            written: false,
            evidence: None,
        }
    }

    /// `story.state.locale.theme`, which its two files are named after.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it matches its baselines and passes the audit.
    pub fn passed(&self) -> bool {
        self.problems.is_empty()
    }

    /// Each reason for which it fails, naming the file or the element.
    pub fn failures(&self) -> impl Iterator<Item = String> {
        self.problems.iter().map(Problem::to_string)
    }

    /// The failures that come from the audit.
    pub fn findings(&self) -> impl Iterator<Item = &AuditFinding> {
        self.problems.iter().filter_map(|problem| match problem {
            Problem::Audit(finding) => Some(finding),
            _ => None,
        })
    }
}

/// What became of a file that no snapshot has a use for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fate {
    /// An update would remove it.
    Kept,
    Removed,
    /// No update wrote it, so none removes it.
    Foreign,
}

/// The result of [`Snapshots::run`](crate::Snapshots::run). `Display` lists the failures and the totals.
#[derive(Clone, Debug)]
pub struct SnapshotOutcome {
    pub(super) results: Vec<SnapshotResult>,
    pub(super) stale: Vec<(PathBuf, Fate)>,
}

impl SnapshotOutcome {
    /// Whether every snapshot passed. A stale file fails nothing.
    pub fn passed(&self) -> bool {
        self.results.iter().all(SnapshotResult::passed)
    }

    /// Every snapshot that was taken, in an order that does not depend on the number of jobs.
    pub fn results(&self) -> &[SnapshotResult] {
        &self.results
    }

    /// The files that are still in the folder though no snapshot has a use for them.
    pub fn stale(&self) -> impl Iterator<Item = &std::path::Path> {
        let left = self.stale.iter().filter(|(_, fate)| *fate != Fate::Removed);
        left.map(|(path, _)| path.as_path())
    }

    /// Whether an update would mend any of the failures.
    pub(crate) fn has_changes(&self) -> bool {
        self.failed()
            .flat_map(|result| &result.problems)
            .any(Problem::is_a_change)
    }

    pub(super) fn failed(&self) -> impl Iterator<Item = &SnapshotResult> {
        self.results.iter().filter(|result| !result.passed())
    }

    pub(super) fn stale_lines(&self) -> impl Iterator<Item = String> {
        self.stale.iter().map(|(path, fate)| {
            let note = match fate {
                Fate::Kept => "is stale; an update removes it",
                Fate::Removed => "was stale and is removed",
                Fate::Foreign => "is stale, and is left alone since no update wrote it",
            };
            format!("{} {note}", path.display())
        })
    }

    pub(super) fn totals(&self) -> String {
        let (all, failed) = (self.results.len(), self.failed().count());
        let mut totals = format!(
            "{}: {} passed, {failed} failed",
            counted(all, "snapshot"),
            all - failed
        );
        if let written @ 1.. = self.results.iter().filter(|result| result.written).count() {
            totals += &format!(", {written} updated");
        }
        if let stale @ 1.. = self.stale().count() {
            totals += &format!("; {}", counted(stale, "stale file"));
        }
        totals
    }
}

impl fmt::Display for SnapshotOutcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // One fault usually shows in every locale and theme, and is spelt out only the first time.
        let mut first_seen = HashMap::new();
        for result in self.failed() {
            writeln!(f, "FAIL {}", result.name)?;
            let mut repeats = Vec::new();
            for failure in result.failures() {
                match first_seen.get(&failure) {
                    Some(earlier) => repeats.push(*earlier),
                    None => {
                        failure
                            .lines()
                            .try_for_each(|line| writeln!(f, "  {line}"))?;
                        first_seen.insert(failure, &result.name);
                    }
                }
            }
            for run in repeats.chunk_by(PartialEq::eq) {
                writeln!(f, "  {} as in {}", counted(run.len(), "failure"), run[0])?;
            }
        }
        self.stale_lines()
            .try_for_each(|line| writeln!(f, "{line}"))?;
        f.write_str(&self.totals())
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

//! Compares what a case shows and says with its baselines, or replaces them.

use super::Snapshots;
use super::baselines::{Baseline, Baselines};
use super::capture::{self, Capture};
use super::compare::Leeway;
use super::outcome::{Evidence, Problem};
use super::plan::Case;
use crate::{Error, Picture, SnapshotResult, Stories};

pub(super) struct Judge<'a> {
    pub settings: &'a Snapshots,
    pub stories: &'a Stories,
    pub baselines: &'a Baselines<'a>,
}

impl Judge<'_> {
    /// One result for each of the case's states. The only error is a file that cannot be written.
    pub fn case(&self, case: Case<'_>) -> Result<Vec<SnapshotResult>, Error> {
        let mut results: Vec<_> = case.names().map(SnapshotResult::new).collect();
        let (mut taken, mut written) = (0, Ok(()));
        let played = capture::play(self.stories, case, &self.settings.masks, &mut |capture| {
            if let (Some(result), Ok(())) = (results.get_mut(taken), &written) {
                written = self.state(capture, result);
                taken += 1;
            }
        });
        written?;
        if let Err(error) = played {
            // The states that were never reached fail, or else the last one does.
            let first = taken.min(results.len().saturating_sub(1));
            results[first..]
                .iter_mut()
                .for_each(|result| result.problems.push(Problem::Error(error.clone())));
        }
        Ok(results)
    }

    fn state(&self, capture: Capture, result: &mut SnapshotResult) -> Result<(), Error> {
        let Capture {
            picture,
            outline,
            masks,
            findings,
        } = capture;
        let (png, txt) = (
            format!("{}.png", result.name),
            format!("{}.txt", result.name),
        );
        let leeway = Leeway {
            tolerance: self.settings.tolerance,
            masks: &masks,
        };
        let before = self.baselines.picture(&png);
        let picture_problem = self.picture_problem(&png, &before, &picture, &leeway);
        let text_problem = self.text_problem(&txt, outline.text());
        let shows_change = picture_problem.is_some() && !self.settings.update;

        if self.settings.update {
            if picture_problem.is_some() {
                self.baselines.write(&png, &picture.to_png()?)?;
            }
            if text_problem.is_some() {
                self.baselines.write(&txt, outline.text().as_bytes())?;
            }
            result.written = picture_problem.is_some() || text_problem.is_some();
        } else {
            result
                .problems
                .extend(picture_problem.into_iter().chain(text_problem));
        }
        let findings = findings
            .into_iter()
            .filter(|finding| !self.settings.allowed.contains(&finding.rule()));
        result.problems.extend(findings.map(Problem::Audit));

        if self.settings.report.is_some() && !result.passed() {
            let mut evidence = Evidence {
                after: Some(picture.to_png()?),
                ..Evidence::default()
            };
            if let (true, Baseline::Found(before)) = (shows_change, &before) {
                evidence.before = Some(before.to_png()?);
                evidence.difference = leeway
                    .highlight(before, &picture)
                    .map(|both| both.to_png())
                    .transpose()?;
            }
            result.evidence = Some(Box::new(evidence));
        }
        Ok(())
    }

    fn picture_problem(
        &self,
        name: &str,
        before: &Baseline<Picture>,
        after: &Picture,
        leeway: &Leeway<'_>,
    ) -> Option<Problem> {
        let file = self.baselines.path(name);
        let size = |picture: &Picture| [picture.width(), picture.height()];
        match before {
            Baseline::Missing => Some(Problem::Missing(file)),
            Baseline::Damaged(error) => Some(Problem::Damaged(error.clone())),
            Baseline::Found(before) if size(before) != size(after) => Some(Problem::Size {
                file,
                before: size(before),
                after: size(after),
            }),
            Baseline::Found(before) => {
                let changes = leeway.changes(before, after)?;
                (changes.count > self.settings.max_pixels)
                    .then_some(Problem::Pixels { file, changes })
            }
        }
    }

    fn text_problem(&self, name: &str, after: &str) -> Option<Problem> {
        let file = self.baselines.path(name);
        match self.baselines.text(name) {
            Baseline::Missing => Some(Problem::Missing(file)),
            Baseline::Damaged(error) => Some(Problem::Damaged(error)),
            // Editors add and remove the last line break.
            Baseline::Found(before) if before.trim_end() == after.trim_end() => None,
            Baseline::Found(before) => Some(Problem::Words {
                file,
                before,
                after: after.to_owned(),
            }),
        }
    }
}

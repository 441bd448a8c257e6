//! One run from start to end: choose the cases, judge them in parallel, tidy up and report.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::baselines::{Baselines, snapshot_name};
use super::judge::Judge;
use super::mask::Covered;
use super::outcome::{Fate, Problem};
use super::plan::{Case, Plan};
use super::report::Page;
use crate::testing::junit::{self, TestCase, TestVerdict};
use crate::{Error, SnapshotOutcome, SnapshotResult, Snapshots, Stories, files};

const MAX_JOBS: usize = 256;

/// As much as a main thread has, so that a story which runs in the window runs here.
const STACK_BYTES: usize = 8 << 20;

/// Is told how many snapshots are done, and how many there are.
type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

impl Snapshots {
    pub(crate) fn run_with_progress(
        &self,
        stories: &Stories,
        progress: Progress<'_>,
    ) -> Result<SnapshotOutcome, Error> {
        let masked_stories = self.masks.iter().filter_map(|mask| match &mask.0 {
            Covered::Rect { story, .. } => Some(story),
            Covered::Element(_) => None,
        });
        for id in self.stories.iter().chain(masked_stories) {
            stories.find(id)?;
        }
        let plan = Plan::new(stories)?;
        let cases = plan.select(self)?;
        let pool = self.threads(cases.len())?;
        let baselines = Baselines::new(&self.dir)?;
        let owned = baselines.owned()?;
        if self.update {
            // Files are claimed before they are written, so a killed update leaves no orphans.
            baselines.edit_owned(|owned| owned.extend(cases.iter().flat_map(Case::names)))?;
        }
        let judge = Judge {
            settings: self,
            stories,
            baselines: &baselines,
        };
        let results = pool.install(|| judge_all(&judge, &cases, progress))?;
        let stale = self.sweep(&plan, &baselines, &owned)?;
        let outcome = SnapshotOutcome { results, stale };
        self.write_reports(&outcome)?;
        Ok(outcome)
    }

    /// The page that [`Snapshots::with_report`] asks for.
    pub(crate) fn report_path(&self) -> Option<PathBuf> {
        self.report.as_ref().map(|dir| dir.join("index.html"))
    }

    fn threads(&self, cases: usize) -> Result<rayon::ThreadPool, Error> {
        let processors = || {
            std::thread::available_parallelism()
                .map_or(1, usize::from)
                .min(MAX_JOBS)
        };
        let jobs = self.jobs.unwrap_or_else(processors);
        if !(1..=MAX_JOBS).contains(&jobs) {
            return Err(Error::field(
                "jobs",
                format!("must be from 1 to {MAX_JOBS}, not {jobs}"),
            ));
        }
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(jobs.min(cases.max(1)))
            .stack_size(STACK_BYTES);
        pool.build()
            .map_err(|cause| Error::new(format!("cannot start {jobs} threads: {cause}")))
    }

    /// Finds the files that no snapshot has a use for, and on an update removes those that are ours.
    ///
    /// A filtered run minds only the files that its filters match, and of shards only the first does.
    fn sweep(
        &self,
        plan: &Plan,
        baselines: &Baselines<'_>,
        owned: &BTreeSet<String>,
    ) -> Result<Vec<(PathBuf, Fate)>, Error> {
        if self.shard.0 != 1 {
            return Ok(Vec::new());
        }
        let in_use = plan.names();
        let is_stale = |name: &str| {
            !in_use.contains(name)
                && match name.split('.').collect::<Vec<_>>()[..] {
                    [story, _, locale, theme] => self.admits(story, locale, theme),
                    _ => true,
                }
        };
        let mut stale = Vec::new();
        // Only what is listed in the folder is removed, so no manifest can point outside it.
        for file in baselines.files()? {
            let Some(name) = snapshot_name(&file).filter(|name| is_stale(name)) else {
                continue;
            };
            let fate = match (owned.contains(name), self.update) {
                (false, _) => Fate::Foreign,
                (true, false) => Fate::Kept,
                (true, true) => baselines.remove(&file).map(|()| Fate::Removed)?,
            };
            stale.push((baselines.path(&file), fate));
        }
        if self.update {
            baselines.edit_owned(|owned| owned.retain(|name| !is_stale(name)))?;
        }
        Ok(stale)
    }

    fn write_reports(&self, outcome: &SnapshotOutcome) -> Result<(), Error> {
        if let Some(path) = self.report_path() {
            files::write_atomic(&path, Page(outcome).to_string().as_bytes())?;
        }
        if let Some(path) = &self.junit {
            let cases: Vec<_> = outcome.results.iter().map(test_case).collect();
            files::write_atomic(path, junit::report("snapshots", &cases).as_bytes())?;
        }
        Ok(())
    }
}

fn judge_all(
    judge: &Judge<'_>,
    cases: &[Case<'_>],
    progress: Progress<'_>,
) -> Result<Vec<SnapshotResult>, Error> {
    let total = cases.iter().map(|case| case.script.states.len()).sum();
    let done = AtomicUsize::new(0);
    progress(0, total);
    let judged = cases.par_iter().with_max_len(1).map(|&case| {
        let results = judge.case(case)?;
        progress(
            done.fetch_add(results.len(), Ordering::Relaxed) + results.len(),
            total,
        );
        Ok(results)
    });
    Ok(judged
        .collect::<Result<Vec<_>, Error>>()?
        .into_iter()
        .flatten()
        .collect())
}

fn test_case(result: &SnapshotResult) -> TestCase {
    let text = result.failures().collect::<Vec<_>>().join("\n");
    let verdict = match result
        .problems
        .iter()
        .any(|problem| matches!(problem, Problem::Error(_)))
    {
        _ if result.passed() => TestVerdict::Passed,
        true => TestVerdict::Broken(text),
        false => TestVerdict::Failed(text),
    };
    let story = result.name.split('.').next().unwrap_or_default();
    TestCase {
        class: story.to_owned(),
        name: result.name.clone(),
        verdict,
    }
}

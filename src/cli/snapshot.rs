//! `aloud snapshot`: compares pictures and speech with their baselines.

use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};

use crate::{AuditRule, Error, SnapshotMask, Snapshots, Stories, Theme};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The folder of baselines
    #[arg(long, value_name = "DIR", default_value = "snapshots")]
    dir: PathBuf,
    /// Write baselines that are missing or differ, and remove stale ones that an update wrote
    #[arg(long)]
    update: bool,
    /// Take every state in every locale and theme, not only a small set that covers each
    #[arg(long)]
    all: bool,
    /// Only this story; may be repeated
    #[arg(long, value_name = "ID")]
    story: Vec<String>,
    /// Only this locale or pseudo-locale; may be repeated
    #[arg(long, value_name = "TAG")]
    locale: Vec<String>,
    /// Only this theme: light, dark or high-contrast; may be repeated
    #[arg(long, value_name = "NAME")]
    theme: Vec<Theme>,
    /// How many threads to use [default: one for each processor]
    #[arg(long, value_name = "N")]
    jobs: Option<usize>,
    /// Only part K of N, counting from 1, for a CI matrix
    #[arg(long, value_name = "K/N", value_parser = shard)]
    shard: Option<(usize, usize)>,
    /// Write a page about the failures to DIR/index.html
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// How far a channel may move, of 255, before its pixel counts as changed
    #[arg(long, value_name = "N", default_value_t = 0)]
    tolerance: u8,
    /// How many pixels of a picture may change
    #[arg(long, value_name = "N", default_value_t = 0)]
    max_pixels: usize,
    /// Leave out an element, by its id, or a rectangle, as STORY@X,Y,WIDTH,HEIGHT; may be repeated
    #[arg(long, value_name = "MASK")]
    mask: Vec<SnapshotMask>,
    /// Let an audit rule's findings pass: name, duplicate-name, keyboard, target-size, contrast or
    /// clipped-text; may be repeated
    #[arg(long, value_name = "RULE")]
    allow: Vec<AuditRule>,
}

pub(super) fn run(args: Args, stories: &Stories) -> Result<bool, Error> {
    let snapshots = settings(args);
    // It draws on standard error, and only if that is a terminal.
    let bar = ProgressBar::new(0);
    if let Ok(style) = ProgressStyle::with_template("{bar:32} {pos}/{len} snapshots") {
        bar.set_style(style);
    }
    let outcome = snapshots.run_with_progress(stories, &|done, total| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    });
    bar.finish_and_clear();
    let outcome = outcome?;

    let mut lines = vec![outcome.to_string()];
    lines.extend(
        snapshots
            .report_path()
            .map(|path| format!("The report is {}", path.display())),
    );
    if outcome.has_changes() {
        lines.push("If the changes are intended, run again with --update.".to_owned());
    }
    super::print(&lines.join("\n"));
    Ok(outcome.passed())
}

fn settings(args: Args) -> Snapshots {
    let (shard, shards) = args.shard.unwrap_or((1, 1));
    let snapshots = Snapshots::new(args.dir)
        .with_update(args.update)
        .with_all(args.all)
        .with_shard(shard, shards)
        .with_tolerance(args.tolerance)
        .with_max_pixels(args.max_pixels);
    let snapshots = args
        .story
        .into_iter()
        .fold(snapshots, Snapshots::with_story);
    let snapshots = args
        .locale
        .into_iter()
        .fold(snapshots, Snapshots::with_locale);
    let snapshots = args
        .theme
        .into_iter()
        .fold(snapshots, Snapshots::with_theme);
    let snapshots = args.mask.into_iter().fold(snapshots, Snapshots::with_mask);
    let snapshots = args
        .allow
        .into_iter()
        .fold(snapshots, Snapshots::with_allowed);
    let snapshots = args.jobs.into_iter().fold(snapshots, Snapshots::with_jobs);
    let snapshots = args
        .report
        .into_iter()
        .fold(snapshots, Snapshots::with_report);
    args.junit
        .into_iter()
        .fold(snapshots, Snapshots::with_junit)
}

fn shard(text: &str) -> Result<(usize, usize), Error> {
    let (shard, shards) = text.split_once('/').unwrap_or_default();
    let parts = shard.parse().ok().zip(shards.parse().ok());
    parts.ok_or_else(|| Error::new("write it as K/N, such as 2/4"))
}

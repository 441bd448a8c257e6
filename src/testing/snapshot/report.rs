//! One self-contained HTML page that shows each failed snapshot.

use std::fmt::{self, Display};

use base64::Engine as _;
use similar::{ChangeTag, TextDiff};

use super::outcome::{Evidence, Problem};
use crate::testing::junit::escape;
use crate::{SnapshotOutcome, SnapshotResult};

const STYLE: &str = include_str!("report.css");

const SCRIPT: &str = "addEventListener('input', ({ target }) => \
    target.closest('figure').querySelector('.slider').style.setProperty('--split', target.value + '%'));";

/// The page loads nothing, whatever a story's text may hold.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// Unchanged lines shown on each side of a changed one.
const CONTEXT_LINES: usize = 3;

pub(super) struct Page<'a>(pub &'a SnapshotOutcome);

impl Display for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let outcome = self.0;
        let verdict = if outcome.passed() { "passed" } else { "failed" };
        writeln!(
            f,
            "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">"
        )?;
        writeln!(
            f,
            "<meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">"
        )?;
        writeln!(
            f,
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
        )?;
        writeln!(
            f,
            "<title>Snapshots {verdict}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<main>"
        )?;
        writeln!(
            f,
            "<h1 class=\"{verdict}\">Snapshots {verdict}</h1>\n<p>{}</p>",
            escape(&outcome.totals())
        )?;
        if outcome.failed().count() > 1 {
            writeln!(f, "<nav aria-label=\"Failed snapshots\"><ul>")?;
            for result in outcome.failed() {
                writeln!(f, "<li><a href=\"#{0}\">{0}</a></li>", escape(&result.name))?;
            }
            writeln!(f, "</ul></nav>")?;
        }
        outcome.failed().try_for_each(|result| section(f, result))?;
        if !outcome.stale.is_empty() {
            writeln!(f, "<section>\n<h2>Stale files</h2>")?;
            list(f, outcome.stale_lines())?;
            writeln!(f, "</section>")?;
        }
        writeln!(f, "</main>\n<script>{SCRIPT}</script>\n</body>\n</html>")
    }
}

fn list(f: &mut fmt::Formatter<'_>, mut lines: impl Iterator<Item = String>) -> fmt::Result {
    writeln!(f, "<ul>")?;
    lines.try_for_each(|line| writeln!(f, "<li>{}</li>", escape(&line)))?;
    writeln!(f, "</ul>")
}

fn section(f: &mut fmt::Formatter<'_>, result: &SnapshotResult) -> fmt::Result {
    writeln!(
        f,
        "<section id=\"{0}\">\n<h2>{0}</h2>",
        escape(&result.name)
    )?;
    list(f, result.problems.iter().map(Problem::headline))?;
    if let Some(evidence) = &result.evidence {
        pictures(f, &result.name, evidence)?;
    }
    for problem in &result.problems {
        if let Problem::Words { before, after, .. } = problem {
            write!(f, "<h3>Changed words</h3>\n<pre tabindex=\"0\">")?;
            changed_words(f, before, after)?;
            writeln!(f, "</pre>")?;
        }
    }
    writeln!(f, "</section>")
}

fn pictures(f: &mut fmt::Formatter<'_>, name: &str, evidence: &Evidence) -> fmt::Result {
    let Evidence {
        before,
        after,
        difference,
    } = evidence;
    let image = |png: &[u8], alt: &str| {
        let data = base64::engine::general_purpose::STANDARD.encode(png);
        format!("<img alt=\"{alt}\" src=\"data:image/png;base64,{data}\">")
    };
    writeln!(f, "<div class=\"pictures\">")?;
    for (caption, alt, png) in [
        ("Before", "The baseline", before),
        (
            if before.is_some() { "After" } else { "Now" },
            "The new picture",
            after,
        ),
        (
            "Difference",
            "The new picture, faded, with changed pixels in magenta",
            difference,
        ),
    ] {
        if let Some(png) = png {
            writeln!(
                f,
                "<figure><figcaption>{caption}</figcaption>{}</figure>",
                image(png, alt)
            )?;
        }
    }
    if let (Some(before), Some(after)) = (before, after) {
        writeln!(
            f,
            "<figure><figcaption>Before | After</figcaption><div class=\"slider\">{}{}<span></span></div>\
             <input type=\"range\" aria-label=\"Share of the baseline shown for {}\"></figure>",
            image(before, ""),
            image(after, ""),
            escape(name)
        )?;
    }
    writeln!(f, "</div>")
}

/// The changed lines and a few around them, with removed and added words marked.
fn changed_words(f: &mut fmt::Formatter<'_>, before: &str, after: &str) -> fmt::Result {
    let lines = TextDiff::from_lines(before, after);
    for (index, group) in lines.grouped_ops(CONTEXT_LINES).iter().enumerate() {
        if index > 0 {
            writeln!(f, "⋮")?;
        }
        for operation in group {
            let old = lines.old_slices()[operation.old_range()].concat();
            let new = lines.new_slices()[operation.new_range()].concat();
            let words = TextDiff::from_words(&old, &new);
            let changes: Vec<_> = words.iter_all_changes().collect();
            for run in changes.chunk_by(|a, b| a.tag() == b.tag()) {
                let text: String = run.iter().map(|change| change.value()).collect();
                match run[0].tag() {
                    ChangeTag::Equal => write!(f, "{}", escape(&text))?,
                    ChangeTag::Delete => write!(f, "<del>{}</del>", escape(&text))?,
                    ChangeTag::Insert => write!(f, "<ins>{}</ins>", escape(&text))?,
                }
            }
        }
    }
    Ok(())
}

//! `aloud lint`.

use std::path::PathBuf;

use crate::{Error, LintOptions, LintSeverity, Stories};

/// Checks a locales folder against its English, or else the built-in English.
#[derive(clap::Args)]
pub(super) struct Args {
    /// The folder, which holds <TAG>/*.ftl and perhaps lint.toml [default: the built-in locales]
    pub(super) dir: Option<PathBuf>,
    /// Fail on warnings too, such as missing messages
    #[arg(long)]
    strict: bool,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    /// Report messages that contain this text, in either case; may be repeated
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    forbid: Vec<String>,
    /// Switch off a rule, such as no-glyph; may be repeated
    #[arg(long, value_name = "RULE")]
    allow: Vec<String>,
    /// Count this font's glyphs beside the built-in ones; may be repeated
    #[arg(long, value_name = "FILE")]
    font: Vec<PathBuf>,
}

pub(super) fn run(args: Args, stories: &Stories) -> Result<bool, Error> {
    let options = LintOptions {
        strict: args.strict,
        forbidden: args.forbid,
        allow: args.allow,
        fonts: args.font,
        ..LintOptions::default()
    };
    let findings = match &args.dir {
        Some(dir) => stories.languages().lint_dir(dir, &options)?,
        None => stories.languages().lint(&options)?,
    };
    let errors = findings
        .iter()
        .filter(|finding| finding.severity() == LintSeverity::Error)
        .count();
    let warnings = findings.len() - errors;
    if args.json {
        let report = serde_json::json!({
            "format": 1,
            "passed": errors == 0,
            "errors": errors,
            "warnings": warnings,
            "findings": findings,
        });
        super::print(&report.to_string());
    } else {
        let mut lines: Vec<String> = findings.iter().map(|finding| finding.report()).collect();
        lines.push(format!(
            "{}, {}",
            counted(errors, "error"),
            counted(warnings, "warning")
        ));
        super::print(&lines.join("\n"));
    }
    Ok(errors == 0)
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

//! What the current language lacks, and what is wrong in the open locales folder.

use std::path::Path;

use egui::{RichText, Ui};

use super::bench::{Bench, file_name};
use super::kit::{self, Button, Icon, List, Tone};
use crate::language::Coverage;
use crate::{LintSeverity, Locale};

/// Characters of a message that a row reads out. Selecting the row shows it all.
const BRIEF: usize = 200;

#[derive(Default)]
pub(super) struct TranslationsPanel {
    /// Reloading makes a new locale, so the locale also tells when the folder has changed.
    report: Option<(Locale, Report)>,
    selected: Option<usize>,
}

struct Report {
    coverage: Coverage,
    rows: Vec<Row>,
}

struct Row {
    /// The id of the message that names its kind.
    kind: &'static str,
    tone: Tone,
    subject: String,
    brief: String,
    details: String,
}

impl TranslationsPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let locale = bench.locale().clone();
        self.report.take_if(|(reported, _)| *reported != locale);
        let (_, report) = self
            .report
            .get_or_insert_with(|| (locale.clone(), Report::of(bench)));
        header(ui, bench, &report.coverage);
        if report.rows.is_empty() {
            return kit::empty(ui, &locale.text("translations-complete"));
        }
        let name = locale.text("translations-list");
        let list =
            List::new("workbench.translations", &name, report.rows.len()).with_row_height(42.0);
        let chosen = self.selected.and_then(|index| report.rows.get(index));
        let details_height = if chosen.is_some() {
            (ui.available_height() * 0.4).min(150.0)
        } else {
            0.0
        };
        let size = ui.available_size() - egui::vec2(0.0, details_height);
        ui.allocate_ui(size.max(egui::Vec2::ZERO), |ui| {
            list.show(ui, &mut self.selected, |ui, index| {
                report.rows[index].ui(ui, &locale)
            });
        });
        if let Some(row) = chosen {
            kit::reading_area(ui, "translation", &locale.text(row.kind), |ui| {
                kit::code(ui, &row.details);
            });
        }
    }
}

fn header(ui: &mut Ui, bench: &mut Bench, coverage: &Coverage) {
    let progress = [
        (
            "language",
            bench.languages.native_name(bench.locale().tag()).into(),
        ),
        ("done", (coverage.total - coverage.missing.len()).into()),
        ("total", coverage.total.into()),
    ];
    kit::heading(ui, &bench.format("translations-progress", &progress));
    let note = match &bench.locales_dir {
        Some(folder) => bench.format(
            "translations-watching",
            &[("folder", file_name(folder).into())],
        ),
        None => bench.text("translations-no-folder"),
    };
    kit::note(ui, &note);
    kit::wrapped_row(ui, |ui| {
        let open = ui.add(Button::new(&bench.text("translations-open")).with_icon(Icon::Folder));
        kit::tag(&open, "workbench.translations.open");
        if open.clicked() {
            bench.ask_for_locales();
        }
        if coverage.missing.is_empty() {
            return;
        }
        let copy = ui.add(Button::new(&bench.text("translations-copy")).with_icon(Icon::Copy));
        kit::tag(&copy, "workbench.translations.copy");
        if copy.clicked() {
            let entries = coverage
                .missing
                .iter()
                .map(|missing| format!("{}\n", missing.fluent));
            bench.copy(ui.ctx(), entries.collect());
        }
    });
}

impl Report {
    fn of(bench: &Bench) -> Self {
        let mut rows = Vec::new();
        for error in &bench.locales_errors {
            let subject = place(error.file().unwrap_or_default(), error.line());
            rows.push(Row::new(
                "translations-broken",
                Tone::Bad,
                subject,
                error.message(),
                error.to_string(),
            ));
        }
        for finding in &bench.locales_findings {
            let is_listed = |error: &crate::Error| {
                error.file() == Some(finding.path()) && error.line().unwrap_or(1) == finding.line()
            };
            if bench.locales_errors.iter().any(is_listed) {
                continue;
            }
            let (kind, tone) = match finding.severity() {
                LintSeverity::Error => ("translations-error", Tone::Bad),
                LintSeverity::Warning => ("translations-warning", Tone::Warning),
            };
            let subject = place(finding.path(), Some(finding.line()));
            rows.push(Row::new(
                kind,
                tone,
                subject,
                finding.message(),
                finding.to_string(),
            ));
        }
        let coverage = Coverage::of(bench.locale());
        for missing in &coverage.missing {
            let origin = &missing.origin;
            let details = format!("{}:{}\n{}", origin.file(), origin.line(), missing.fluent);
            let subject = origin.message_id().to_owned();
            rows.push(Row::new(
                "translations-missing",
                Tone::Accent,
                subject,
                &missing.english,
                details,
            ));
        }
        Self { coverage, rows }
    }
}

/// `es/app.ftl:12`, without the folder that every row shares.
fn place(file: &str, line: Option<usize>) -> String {
    let path = Path::new(file);
    let line = line.map(|line| format!(":{line}")).unwrap_or_default();
    format!(
        "{}/{}{line}",
        path.parent().map(file_name).unwrap_or_default(),
        file_name(path)
    )
}

impl Row {
    fn new(kind: &'static str, tone: Tone, subject: String, text: &str, details: String) -> Self {
        let words: Vec<&str> = text.split_whitespace().collect();
        let brief = words.join(" ").chars().take(BRIEF).collect();
        Self {
            kind,
            tone,
            subject,
            brief,
            details,
        }
    }

    fn ui(&self, ui: &mut Ui, locale: &Locale) -> String {
        let kind = locale.text(self.kind);
        ui.spacing_mut().item_spacing.y = 1.0;
        kit::row(ui, |ui| {
            kit::badge(ui, &kind, self.tone);
            kit::line(
                ui,
                RichText::new(&self.subject).font(kit::bold(12.0)),
                Tone::Plain,
            );
        });
        kit::line(ui, RichText::new(&self.brief).size(12.0), Tone::Weak);
        let args = [
            ("kind", kind.into()),
            ("subject", (&self.subject).into()),
            ("details", (&self.brief).into()),
        ];
        locale.format("translations-row", &args).into()
    }
}

//! The audit of the story on show, in its present state, locale and theme.

use std::time::Duration;

use egui::{Event, Rect, RichText, Ui, Vec2};

use super::{
    bench::Bench,
    kit::{self, Button, Icon, List, Tone},
};
use crate::{
    AuditFinding, AuditRule, Error, Locale, Phrase, Runner, Scenario, StateScope, StoryState,
    Theme, TreeNode,
};

/// How long input must have stopped before the story is audited again.
const CALM: Duration = Duration::from_millis(300);

#[derive(Default)]
pub(super) struct AuditPanel {
    last: Option<Audit>,
    /// When to see whether the story has changed.
    due: Option<Duration>,
    /// The pass in which the panel was last drawn.
    seen: u64,
    selected: Option<usize>,
}

/// What was audited, and what was found.
struct Audit {
    story: String,
    locale: String,
    theme: Theme,
    state: Option<StoryState>,
    /// With their bounds measured from the story's corner.
    findings: Result<Vec<(AuditFinding, Rect)>, Error>,
}

impl AuditPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        self.keep_up(ui, bench);
        let Some(audit) = &self.last else { return };
        let again = toolbar(ui, bench, audit);
        match &audit.findings {
            Ok(findings) => list(ui, bench, findings, &mut self.selected),
            Err(error) => kit::scroll(ui, "audit", |ui| _ = kit::code(ui, &error.to_string())),
        }
        if again {
            let audit = self.last.insert(Audit::new(ui, bench));
            let (summary, tone) = audit.summary(bench.locale());
            bench.announce(summary, tone);
        }
    }

    /// Audits again when the story may have changed. A story in motion is left alone between inputs.
    fn keep_up(&mut self, ui: &Ui, bench: &mut Bench) {
        let (now, pass) = (bench.aloud.now(), ui.ctx().cumulative_pass_nr());
        let was_hidden = std::mem::replace(&mut self.seen, pass) + 1 < pass;
        let acts = |event: &Event| !matches!(event, Event::PointerMoved(_) | Event::MouseMoved(_));
        if ui.input(|input| input.events.iter().any(acts)) {
            self.due = Some(now + CALM);
        }
        let is_due = self.due.take_if(|due| *due <= now).is_some();
        if let Some(due) = self.due {
            ui.ctx().request_repaint_after(due - now);
        }
        let holds = self.last.as_ref().is_some_and(|audit| {
            let same_view = audit.story == bench.stage.info().id()
                && audit.locale == bench.locale().tag()
                && audit.theme == bench.theme();
            same_view && !was_hidden && (!is_due || audit.state == state(ui, bench).ok())
        });
        if !holds {
            self.last = Some(Audit::new(ui, bench));
        }
    }
}

impl Audit {
    /// Audits a headless copy of the story, since the keyboard rule moves focus.
    fn new(ui: &Ui, bench: &mut Bench) -> Self {
        let state = state(ui, bench);
        let (story, locale, theme) = (bench.stage.info().id(), bench.locale().tag(), bench.theme());
        let stories = bench
            .stories
            .clone()
            .with_languages(bench.languages.clone());
        let scenario = Scenario::new(story).with_locale(locale).with_theme(theme);
        let findings = state.as_ref().map_err(Error::clone).and_then(|state| {
            let mut copy = Runner::start(&stories, &scenario, Some(state))?;
            let corner = copy.surface().stage().rect().min.to_vec2();
            let placed = copy.audit_in_motion()?.into_iter().map(|finding| {
                let bounds = finding.bounds().translate(-corner);
                (finding, bounds)
            });
            Ok(placed.collect())
        });
        Self {
            story: story.to_owned(),
            locale: locale.to_owned(),
            theme,
            state: state.ok(),
            findings,
        }
    }

    fn summary(&self, locale: &Locale) -> (Phrase, Tone) {
        match self.findings.as_ref().map(Vec::len) {
            Ok(0) => (locale.text("audit-clean"), Tone::Good),
            Ok(count) => (
                locale.format("audit-findings", &[("count", count.into())]),
                Tone::Bad,
            ),
            Err(_) => (locale.text("audit-failed"), Tone::Bad),
        }
    }
}

fn state(ui: &Ui, bench: &mut Bench) -> Result<StoryState, Error> {
    bench
        .stage
        .state(ui.ctx(), bench.aloud.locale(), StateScope::Whole)
}

/// Shows the summary, and tells whether another audit was asked for.
fn toolbar(ui: &mut Ui, bench: &Bench, audit: &Audit) -> bool {
    let (summary, tone) = audit.summary(bench.locale());
    let mut again = false;
    let start = |ui: &mut Ui, _: &mut bool| {
        ui.add_space(4.0);
        let text = RichText::new(summary)
            .font(kit::bold(13.0))
            .color(tone.color(ui.visuals()));
        kit::tag(&ui.label(text), "workbench.audit.summary");
    };
    kit::ends(ui, kit::TARGET, &mut again, start, |ui, again| {
        let button = ui.add(Button::icon(Icon::Reset, &bench.text("audit-again")));
        kit::tag(&button, "workbench.audit.again");
        *again = button.clicked();
    });
    again
}

/// The findings, then the rules that hold.
fn list(
    ui: &mut Ui,
    bench: &mut Bench,
    findings: &[(AuditFinding, Rect)],
    selected: &mut Option<usize>,
) {
    let locale = bench.locale().clone();
    let holds = |rule: &&AuditRule| findings.iter().all(|(finding, _)| finding.rule() != **rule);
    let held: Vec<_> = AuditRule::ALL.iter().filter(holds).collect();
    let name = locale.text("workbench-tab-audit");
    let shown = List::new("workbench.audit", &name, findings.len() + held.len()).show(
        ui,
        selected,
        |ui, index| match findings.get(index) {
            Some((finding, _)) => finding_row(ui, &locale, finding),
            None => rule_row(ui, &locale, *held[index - findings.len()]),
        },
    );
    if let Some((finding, bounds)) = shown.pointed.and_then(|index| findings.get(index)) {
        let on_canvas = bench
            .tree
            .find(finding.element())
            .ok()
            .and_then(TreeNode::rect);
        bench.outline(on_canvas.unwrap_or(bounds.translate(bench.stage.rect().min.to_vec2())));
    }
}

fn finding_row(ui: &mut Ui, locale: &Locale, finding: &AuditFinding) -> String {
    let rule = locale.text(&format!("audit-rule-{}", finding.rule()));
    let (element, fault) = (finding.element(), finding.describe(locale));
    let criterion = format!("WCAG 2.2, {}", finding.criterion());
    titled(ui, Icon::Warning, Tone::Bad, &rule, |ui| {
        ui.label(RichText::new(element).monospace().size(12.0));
        ui.label(RichText::from(&fault).size(13.0));
        kit::note(ui, &criterion);
    });
    let arguments = [
        ("rule", rule.into()),
        ("element", element.into()),
        ("fault", fault.into()),
        ("criterion", criterion.into()),
    ];
    locale.format("audit-row-finding", &arguments).into()
}

fn rule_row(ui: &mut Ui, locale: &Locale, rule: AuditRule) -> String {
    let (name, meaning) = (
        locale.text(&format!("audit-rule-{rule}")),
        locale.text(&format!("audit-holds-{rule}")),
    );
    titled(ui, Icon::Check, Tone::Good, &name, |ui| {
        _ = kit::note(ui, &meaning)
    });
    locale
        .format(
            "audit-row-holds",
            &[("rule", name.into()), ("meaning", meaning.into())],
        )
        .into()
}

/// A bold title after an icon, with `body` beneath the title.
fn titled(ui: &mut Ui, icon: Icon, tone: Tone, title: &str, body: impl FnOnce(&mut Ui)) {
    let line = Rect::from_min_size(
        ui.max_rect().min,
        Vec2::new(ui.max_rect().width(), Icon::SIZE),
    );
    icon.paint(
        ui,
        kit::from_start(ui, line, 0.0, Icon::SIZE),
        tone.color(ui.visuals()),
    );
    kit::indented(ui, Icon::SIZE + 8.0, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(RichText::new(title).font(kit::bold(13.0)));
        body(ui);
    });
}

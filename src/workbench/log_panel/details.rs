//! All that is known of the selected entry.

use egui::{Frame, Label, Margin, RichText, Ui};

use super::Command;
use super::row::highlighted;
use super::wording::Wording;
use crate::workbench::kit::{self, Button, Icon, Tone};
use crate::{LogEntry, LogEvent, MessageArg, Number, QueueKind};

pub(super) fn show(ui: &mut Ui, wording: &Wording<'_>, entry: &LogEntry) -> Option<Command> {
    let frame = Frame::new()
        .fill(ui.visuals().faint_bg_color)
        .stroke(ui.visuals().widgets.noninteractive.bg_stroke)
        .corner_radius(6)
        .inner_margin(Margin::symmetric(6, 4));
    let mut command = None;
    frame.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        command = header(ui, wording, entry);
        kit::reading_area(ui, "log.details", &wording.text("log-details"), |ui| {
            if entry.latest().event() != LogEvent::Notice {
                let words = highlighted(ui, &wording.headline(entry), entry.word());
                ui.add(Label::new(words).wrap());
            }
            remark(ui, &wording.explanation(entry), wording.status(entry).tone);
            for (text, tone) in facts(wording, entry) {
                remark(ui, &text, tone);
            }
        });
    });
    command
}

fn header(ui: &mut Ui, wording: &Wording<'_>, entry: &LogEntry) -> Option<Command> {
    let number = entry.latest().entry();
    let has_words = !entry.text().trim().is_empty();
    let mut command = None;
    let title = |ui: &mut Ui, _: &mut ()| {
        ui.add_space(5.0);
        let status = wording.status_name(&wording.status(entry));
        let text = RichText::new(&*status).font(kit::bold(12.5));
        kit::indented(ui, 3.0, |ui| kit::line(ui, text, Tone::Plain));
    };
    kit::ends(
        ui,
        3.0 * (kit::TARGET + 4.0) - 4.0,
        &mut (),
        title,
        |ui, ()| {
            for (icon, name, enabled, asked) in [
                (
                    Icon::Play,
                    "hear-again",
                    has_words,
                    Command::HearAgain(number),
                ),
                (Icon::Copy, "copy", true, Command::Copy(number)),
                (Icon::Close, "close", true, Command::Deselect),
            ] {
                let label = wording.text(&format!("log-{name}"));
                let response = ui.add_enabled(enabled, Button::icon(icon, &label));
                kit::tag(&response, &format!("log.{name}"));
                if response.clicked() {
                    command = Some(asked);
                }
            }
        },
    );
    command
}

fn remark(ui: &mut Ui, text: &str, tone: Tone) {
    let text = RichText::new(text)
        .size(12.0)
        .color(tone.color(ui.visuals()));
    ui.add(Label::new(text).wrap());
}

fn facts(wording: &Wording<'_>, entry: &LogEntry) -> Vec<(String, Tone)> {
    let (record, words) = (entry.latest(), entry.latest().announcement());
    let mut facts = Vec::new();
    if record.event() == LogEvent::Notice {
        return facts;
    }
    let mut add = |id: &str, tone, args: &[(&str, MessageArg)]| {
        facts.push((wording.locale.format(id, args).into(), tone));
    };
    if let Some(phrase) = words.phrases().find(|phrase| phrase.is_fallback()) {
        let language = phrase.language().unwrap_or_default();
        add(
            "log-fact-fallback",
            Tone::Warning,
            &[("language", language.into())],
        );
    }
    if let Some(voice) = record.stand_in_voice() {
        add(
            "log-fact-stand-in",
            Tone::Warning,
            &[("voice", voice.into())],
        );
    }
    let spoken = words.spoken();
    if spoken != words.text() {
        add("log-fact-spoken", Tone::Weak, &[("text", spoken.into())]);
    }
    for origin in words.phrases().filter_map(|phrase| phrase.origin()) {
        let place = format!("{}:{}", origin.file(), origin.line());
        let args = [("id", origin.message_id().into()), ("place", place.into())];
        add("log-fact-message", Tone::Weak, &args);
    }
    let args = [
        ("source", wording.source(entry).into()),
        ("kind", wording.kind(entry).into()),
    ];
    add("log-fact-source", Tone::Weak, &args);
    let args = [
        ("id", words.id().into()),
        ("priority", words.priority().level().into()),
    ];
    add("log-fact-utterance", Tone::Weak, &args);
    let time = wording.time(entry.queued_at());
    let id = match record.queue() {
        QueueKind::Voice => "log-fact-queued-voice",
        QueueKind::ScreenReader => "log-fact-queued-screen-reader",
    };
    add(id, Tone::Weak, &[("time", time.into())]);
    if record.event().is_fate() {
        let lasted = record.at_ms() as f64 / 1000.0 - entry.queued_at().as_secs_f64();
        add(
            "log-fact-lasted",
            Tone::Weak,
            &[("seconds", Number::fixed(lasted.max(0.0), 2).into())],
        );
    }
    facts
}

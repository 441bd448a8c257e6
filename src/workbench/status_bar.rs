//! The foot of the window: a caption of what was said last, and the engine in use.

use egui::{
    Color32, FontId, Rect, Role, Sense, TextFormat, Ui, WidgetInfo,
    text::{LayoutJob, TextWrapping},
};

use super::{
    bench::{Bench, SOURCE},
    kit::{self, Icon, Tone},
};
use crate::{LogEntry, LogEvent, QueueKind};

/// How many entries back to look for one that was spoken.
const LOOK_BACK: usize = 32;
/// What is said this soon after a notice, as focus comes back, does not take its place.
const NOTICE_TIME: std::time::Duration = std::time::Duration::from_millis(500);

/// Draws the bar in `rect`. It is not a live region: what it shows has just been heard.
pub(super) fn show(ui: &mut Ui, rect: Rect, bench: &Bench) {
    let rect = rect.shrink2(egui::vec2(10.0, 0.0));
    let speech = bench.aloud.speech();
    let id = if speech.is_muted() {
        "workbench-status-muted"
    } else {
        "workbench-status-engine"
    };
    let engine = bench.format(id, &[("engine", speech.speaker().engine_name().into())]);
    let text = kit::galley(ui, &engine, FontId::proportional(11.5), f32::INFINITY);
    let engine_width = text.size().x;
    let room = rect.width() - engine_width - 48.0;

    let spoken = last_spoken(bench);
    let hint = bench.text("workbench-status-hint");
    let is_older = |entry: &LogEntry, at| entry.queued_at() <= at + NOTICE_TIME;
    let notice = (bench.notice.as_ref())
        .filter(|notice| spoken.is_none_or(|entry| is_older(entry, notice.at)));
    let (icon, tone, caption, word) = match (notice, spoken) {
        (Some(notice), _) if notice.tone == Tone::Good => {
            (Icon::Check, Tone::Good, notice.text.as_str(), None)
        }
        (Some(notice), _) if notice.tone == Tone::Plain => {
            (Icon::Info, Tone::Plain, notice.text.as_str(), None)
        }
        (Some(notice), _) => (Icon::Warning, notice.tone, notice.text.as_str(), None),
        (None, Some(entry)) => (Icon::Speaker, Tone::Plain, entry.text(), entry.word()),
        (None, None) => (Icon::Info, Tone::Weak, hint.as_str(), None),
    };
    let color = tone.color(ui.visuals());
    let icon = if icon == Icon::Speaker && speech.is_muted() {
        Icon::Muted
    } else {
        icon
    };
    icon.paint(ui, kit::from_start(ui, rect, 0.0, Icon::SIZE), color);
    let place = kit::from_start(ui, rect, 24.0, room.max(0.0));
    label(ui, place, "workbench.status", caption);
    let job = caption_job(ui, caption, word, room, color);
    kit::paint_text(ui, place, ui.painter().layout_job(job), color);

    let place = kit::from_start(ui, rect, rect.width() - engine_width, engine_width);
    label(ui, place, "workbench.engine", &engine);
    kit::paint_text(ui, place, text, ui.visuals().weak_text_color());
}

/// What a story is saying, or else said last.
fn last_spoken(bench: &Bench) -> Option<&LogEntry> {
    let recent = bench.aloud.speech().log().iter().rev().take(LOOK_BACK);
    let spoken = recent.filter(|entry| {
        matches!(
            entry.latest().event(),
            LogEvent::Started | LogEvent::Ended | LogEvent::Interrupted
        ) && entry.latest().announcement().source() != Some(SOURCE)
    });
    spoken.max_by_key(|entry| {
        let latest = entry.latest();
        (
            latest.event() == LogEvent::Started,
            entry.queued_at(),
            latest.queue() == QueueKind::Voice,
        )
    })
}

fn caption_job(
    ui: &Ui,
    text: &str,
    word: Option<std::ops::Range<usize>>,
    width: f32,
    color: Color32,
) -> LayoutJob {
    let text = &text[..text.floor_char_boundary(1000)];
    let plain = TextFormat::simple(FontId::proportional(12.5), color);
    let marked = TextFormat {
        underline: egui::Stroke::new(2.0, ui.visuals().selection.bg_fill),
        ..plain.clone()
    };
    let word = word
        .filter(|word| text.get(word.clone()).is_some())
        .unwrap_or(0..0);
    let mut job = LayoutJob {
        wrap: TextWrapping::truncate_at_width(width.max(16.0)),
        break_on_newline: false,
        halign: if kit::is_rtl(ui) {
            egui::Align::Max
        } else {
            egui::Align::Min
        },
        ..LayoutJob::default()
    };
    job.append(&text[..word.start], 0.0, plain.clone());
    job.append(&text[word.clone()], 0.0, marked);
    job.append(&text[word.end..], 0.0, plain);
    job
}

fn label(ui: &Ui, rect: Rect, element: &str, text: &str) {
    let response = ui.interact(rect, egui::Id::unique(element), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Status, true, text));
    kit::tag(&response, element);
}

//! The strip at the foot of the panel: what is waiting now, each with its countdown.

use std::time::Duration;

use egui::{Rect, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use super::row::{Strip, paint_queue_icon, small_line};
use super::wording::{QUEUES, Wording};
use crate::workbench::kit::{self, Icon};
use crate::{EngineState, QueueKind, Speech, WaitingUtterance};

/// It never changes, so that the list does not jump as utterances come and go.
pub(super) const HEIGHT: f32 = 28.0;
const CHIP_WIDTH: std::ops::RangeInclusive<f32> = 130.0..=240.0;
const COUNTDOWN_STEP: Duration = Duration::from_millis(100);

pub(super) fn show(ui: &mut Ui, wording: &Wording<'_>, speech: &Speech) {
    let whole = ui.max_rect();
    let divider = ui.visuals().widgets.noninteractive.bg_stroke;
    ui.painter().hline(whole.x_range(), whole.top(), divider);
    let mut strip = Strip {
        ui,
        rect: whole.with_min_y(whole.top() + 5.0),
    };

    let count: usize = QUEUES
        .iter()
        .map(|queue| speech.waiting(*queue).len())
        .sum();
    let id = match speech.speaker().state() {
        EngineState::Paused => "log-waiting-paused",
        _ if count == 0 => "log-waiting-none",
        _ => "log-waiting",
    };
    let summary = wording.locale.format(id, &[("count", count.into())]);
    let text = small_line(ui, &summary, whole.width());
    let place = strip.take_start(text.size().x);
    kit::paint_text(ui, place, text, ui.visuals().weak_text_color());
    let response = ui.interact(place, ui.scope_id().with("summary"), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &summary));
    kit::tag(&response, "log.waiting");

    let room = strip.rect.width();
    let chips = count.min((room / CHIP_WIDTH.start()) as usize);
    let width = (room / chips.max(1) as f32 - 8.0).min(*CHIP_WIDTH.end());
    let waiting = |queue| speech.waiting(queue).map(move |entry| (queue, entry));
    let entries = || QUEUES.into_iter().flat_map(waiting);
    for (queue, entry) in entries().take(chips) {
        paint_chip(
            ui,
            strip.take_start(width),
            wording,
            queue,
            entry,
            speech.now(),
        );
    }
    if entries().any(|(_, entry)| entry.ready_at() > speech.now()) {
        ui.ctx().request_repaint_after(COUNTDOWN_STEP);
    }
}

/// The words and the time left, over a bar that fills as the delay runs out.
fn paint_chip(
    ui: &Ui,
    rect: Rect,
    wording: &Wording<'_>,
    queue: QueueKind,
    entry: &WaitingUtterance,
    now: Duration,
) {
    let (visuals, painter) = (ui.visuals(), ui.painter());
    let left = entry.ready_at().saturating_sub(now);
    let delay = entry.ready_at().saturating_sub(entry.added_at());
    let (done, remark) = if left.is_zero() {
        (1.0, wording.text("log-status-ready"))
    } else {
        (1.0 - left.div_duration_f32(delay), wording.countdown(left))
    };
    let outline = visuals.widgets.noninteractive.bg_stroke;
    painter.rect(rect, 5, visuals.faint_bg_color, outline, StrokeKind::Inside);
    let track = rect.shrink2(vec2(3.0, 1.0)).with_min_y(rect.bottom() - 3.0);
    let bar = kit::from_start(ui, track, 0.0, track.width() * done.clamp(0.0, 1.0));
    painter.rect_filled(bar, 1, visuals.selection.bg_fill);

    let mut strip = Strip {
        ui,
        rect: rect.shrink2(vec2(6.0, 0.0)).translate(vec2(0.0, -1.0)),
    };
    paint_queue_icon(
        ui,
        strip.take_start(Icon::SIZE - 3.0),
        queue,
        visuals.weak_text_color(),
    );
    let remark = small_line(ui, &remark, rect.width() / 2.0);
    kit::paint_text(
        ui,
        strip.take_end(remark.size().x),
        remark,
        visuals.hyperlink_color,
    );
    let words = if entry.text().is_empty() {
        entry.id()
    } else {
        entry.text()
    };
    kit::paint_text(
        ui,
        strip.rect,
        small_line(ui, words, strip.rect.width()),
        visuals.text_color(),
    );
}

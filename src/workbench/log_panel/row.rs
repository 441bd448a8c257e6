//! One entry in the list: three lines in a narrow panel, and columns in a wide one.

use std::ops::Range;
use std::sync::Arc;

use egui::text::{LayoutJob, TextFormat, TextWrapping};
use egui::{Align, Color32, FontId, Galley, Rect, Stroke, StrokeKind, Ui, pos2, vec2};

use super::wording::{Status, Wording};
use crate::workbench::kit::{self, Icon, Tone};
use crate::{LogEntry, LogEvent, QueueKind};

const TEXT_SIZE: f32 = 13.0;
const SMALL_SIZE: f32 = 11.0;
const GAP: f32 = 8.0;
const FATE_WIDTH: f32 = 108.0;
/// A generous width of one character, for telling how much of a long text fits.
const CHARACTER_WIDTH: f32 = 7.6;

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Stacked,
    Columns,
}

impl Shape {
    pub fn for_width(width: f32) -> Self {
        if width < 720.0 {
            Self::Stacked
        } else {
            Self::Columns
        }
    }

    pub fn height(self) -> f32 {
        match self {
            Self::Stacked => 60.0,
            Self::Columns => 27.0,
        }
    }
}

/// The room that is left on one line, handed out from either end.
pub(super) struct Strip<'a> {
    pub ui: &'a Ui,
    pub rect: Rect,
}

impl Strip<'_> {
    pub fn take_start(&mut self, width: f32) -> Rect {
        let (all, width) = (self.rect.width(), width.min(self.rect.width()));
        let taken = kit::from_start(self.ui, self.rect, 0.0, width);
        let used = (width + GAP).min(all);
        self.rect = kit::from_start(self.ui, self.rect, used, all - used);
        taken
    }

    pub fn take_end(&mut self, width: f32) -> Rect {
        let (all, width) = (self.rect.width(), width.min(self.rect.width()));
        let taken = kit::from_start(self.ui, self.rect, all - width, width);
        self.rect = kit::from_start(self.ui, self.rect, 0.0, (all - width - GAP).max(0.0));
        taken
    }
}

/// Paints the row, and returns its name for screen readers.
pub(super) fn show(ui: &mut Ui, shape: Shape, wording: &Wording<'_>, entry: &LogEntry) -> String {
    let status = wording.status(entry);
    let rect = ui.max_rect();
    let divider = ui
        .visuals()
        .widgets
        .noninteractive
        .bg_stroke
        .color
        .gamma_multiply(0.6);
    ui.painter().hline(
        rect.x_range(),
        rect.bottom() + 3.5,
        Stroke::new(1.0, divider),
    );
    match shape {
        Shape::Stacked => paint_stacked(ui, rect, wording, entry, &status),
        Shape::Columns => paint_columns(ui, rect, wording, entry, &status),
    }
    wording.row_name(entry, &status)
}

/// A heading, then two lines of words. Words that need only one leave the other for their kind.
fn paint_stacked(ui: &Ui, rect: Rect, wording: &Wording<'_>, entry: &LogEntry, status: &Status) {
    let (heading, body) = rect.split_top_bottom_at_y(rect.top() + 19.0);
    let mut heading = Strip { ui, rect: heading };
    paint_source_icon(ui, heading.take_start(Icon::SIZE - 2.0), entry, status);
    paint_badge(
        &mut heading,
        rect.width() * 0.45,
        &wording.badge(entry, status),
        status.tone,
    );
    paint_language_mark(&mut heading, entry);
    let time = small_line(ui, &wording.time(entry.queued_at()), f32::INFINITY);
    paint_weak(ui, heading.take_start(time.size().x), time);
    paint_small(ui, heading.rect, wording.source(entry));

    let words = words(ui, wording, entry, body.width(), 2);
    let (first, rest) = body.split_top_bottom_at_y(body.top() + words.size().y + 2.0);
    if words.rows.len() == 1 {
        let facts = [
            &*wording.queue(entry.latest().queue()),
            &wording.kind(entry),
        ]
        .join(" · ");
        paint_small(ui, rest, &facts);
    }
    kit::paint_text(ui, first, words, ink(ui, entry));
}

fn paint_columns(ui: &Ui, rect: Rect, wording: &Wording<'_>, entry: &LogEntry, status: &Status) {
    let mut line = Strip { ui, rect };
    paint_small(ui, line.take_start(48.0), &wording.time(entry.queued_at()));
    paint_source_icon(ui, line.take_start(Icon::SIZE), entry, status);
    let mut fate = Strip {
        ui,
        rect: line.take_end(FATE_WIDTH),
    };
    paint_badge(
        &mut fate,
        FATE_WIDTH,
        &wording.badge(entry, status),
        status.tone,
    );
    paint_small(ui, line.take_end(rect.width() * 0.13), &wording.kind(entry));
    paint_small(
        ui,
        line.take_end(rect.width() * 0.16),
        wording.source(entry),
    );
    paint_language_mark(&mut line, entry);
    let words = words(ui, wording, entry, line.rect.width(), 1);
    kit::paint_text(ui, line.rect, words, ink(ui, entry));
}

/// Flags words that are in another language than the user's, or in another language's voice.
fn paint_language_mark(line: &mut Strip<'_>, entry: &LogEntry) {
    let record = entry.latest();
    let fallback = record
        .announcement()
        .phrases()
        .find(|phrase| phrase.is_fallback());
    if let Some(tag) = fallback.and_then(|phrase| phrase.language()) {
        paint_badge(line, 60.0, tag, Tone::Warning);
    }
    if record.stand_in_voice().is_some() {
        Icon::Warning.paint(
            line.ui,
            line.take_end(Icon::SIZE),
            line.ui.visuals().warn_fg_color,
        );
    }
}

fn paint_badge(line: &mut Strip<'_>, room: f32, text: &str, tone: Tone) {
    let ui = line.ui;
    let color = tone.color(ui.visuals());
    let text = small_line(ui, text, room - 14.0);
    let place = line.take_end(text.size().x + 14.0);
    let pill = Rect::from_center_size(place.center(), vec2(place.width(), 17.0));
    let outline = Stroke::new(1.0, color.gamma_multiply(0.45));
    // Opaque, so that its text keeps its contrast on a selected row.
    let fill = ui.visuals().panel_fill.blend(color.gamma_multiply(0.07));
    ui.painter()
        .rect(pill, 9, fill, outline, StrokeKind::Inside);
    kit::paint_text(ui, pill.shrink2(vec2(7.0, 0.0)), text, color);
}

fn paint_source_icon(ui: &Ui, rect: Rect, entry: &LogEntry, status: &Status) {
    match entry.latest().event() {
        LogEvent::Notice => Icon::Info.paint(ui, rect, status.tone.color(ui.visuals())),
        event => {
            let tone = if event == LogEvent::Started {
                Tone::Accent
            } else {
                Tone::Weak
            };
            paint_queue_icon(ui, rect, entry.latest().queue(), tone.color(ui.visuals()));
        }
    }
}

/// A loudspeaker for the voice, and a screen with a line of text for the screen reader.
pub(super) fn paint_queue_icon(ui: &Ui, rect: Rect, queue: QueueKind, color: Color32) {
    if queue == QueueKind::Voice {
        return Icon::Speaker.paint(ui, rect, color);
    }
    let (painter, stroke) = (ui.painter(), Stroke::new(1.3, color));
    let centre = rect.center().round();
    let screen = Rect::from_center_size(pos2(centre.x, centre.y - 1.0), vec2(14.0, 10.0));
    painter.rect_stroke(screen, 2, stroke, StrokeKind::Inside);
    painter.hline(screen.x_range().shrink(4.0), screen.center().y, stroke);
    painter.hline(screen.x_range().shrink(3.0), screen.bottom() + 2.0, stroke);
}

fn words(
    ui: &Ui,
    wording: &Wording<'_>,
    entry: &LogEntry,
    width: f32,
    lines: usize,
) -> Arc<Galley> {
    let fits = (width / CHARACTER_WIDTH) as usize * lines;
    let (text, word) = excerpt(&wording.headline(entry), entry.word(), fits);
    cut_to(ui, highlighted(ui, &text, word), width, lines)
}

/// Words that were never heard are fainter.
fn ink(ui: &Ui, entry: &LogEntry) -> Color32 {
    match entry.latest().event() {
        LogEvent::Replaced | LogEvent::Dropped => ui.visuals().weak_text_color(),
        _ => ui.visuals().text_color(),
    }
}

/// The part of `text` for a page of about `fits` characters, with `word`'s place in it. A long
/// text turns like pages, so that the word being spoken stays in view.
fn excerpt(text: &str, word: Option<Range<usize>>, fits: usize) -> (String, Option<Range<usize>>) {
    let (mut page, mut length, mut at) = (0, 0, 0);
    let before_word = word.as_ref().and_then(|word| text.get(..word.end));
    for piece in before_word.unwrap_or_default().split_inclusive(' ') {
        let characters = piece.chars().count();
        length += characters;
        if length > fits.saturating_sub(2) && word.as_ref().is_some_and(|word| at <= word.start) {
            (page, length) = (at, characters);
        }
        at += piece.len();
    }
    let lead = if page > 0 { "…" } else { "" };
    let blanked = text[page..]
        .chars()
        .map(|c| if c.is_ascii_control() { ' ' } else { c });
    let shown: String = lead.chars().chain(blanked.take(3 * fits + 8)).collect();
    let moved = |index: usize| index - page + lead.len();
    (shown, word.map(|word| moved(word.start)..moved(word.end)))
}

/// `text` with `word` in the accent colour.
pub(super) fn highlighted(ui: &Ui, text: &str, word: Option<Range<usize>>) -> LayoutJob {
    let plain = TextFormat::simple(FontId::proportional(TEXT_SIZE), Color32::PLACEHOLDER);
    let Some(word) = word.filter(|word| text.get(word.clone()).is_some()) else {
        return LayoutJob::single_section(text.to_owned(), plain);
    };
    let selection = ui.visuals().selection;
    let lit = TextFormat {
        color: selection.stroke.color,
        background: selection.bg_fill,
        ..plain.clone()
    };
    let mut job = LayoutJob::default();
    job.append(&text[..word.start], 0.0, plain.clone());
    job.append(&text[word.clone()], 0.0, lit);
    job.append(&text[word.end..], 0.0, plain);
    job
}

fn cut_to(ui: &Ui, mut job: LayoutJob, width: f32, lines: usize) -> Arc<Galley> {
    job.wrap = TextWrapping {
        max_rows: lines,
        break_anywhere: lines == 1,
        ..TextWrapping::truncate_at_width(width.max(1.0))
    };
    job.halign = if kit::is_rtl(ui) {
        Align::Max
    } else {
        Align::Min
    };
    ui.painter().layout_job(job)
}

pub(super) fn small_line(ui: &Ui, text: &str, width: f32) -> Arc<Galley> {
    let font = FontId::proportional(SMALL_SIZE);
    let text = text.chars().take(200).collect();
    cut_to(
        ui,
        LayoutJob::simple_singleline(text, font, Color32::PLACEHOLDER),
        width,
        1,
    )
}

fn paint_small(ui: &Ui, rect: Rect, text: &str) {
    paint_weak(ui, rect, small_line(ui, text, rect.width()));
}

fn paint_weak(ui: &Ui, rect: Rect, text: Arc<Galley>) {
    kit::paint_text(ui, rect, text, ui.visuals().weak_text_color());
}

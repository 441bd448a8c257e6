//! Where the keypad's parts go, and how they look.

use std::sync::Arc;

use egui::{
    Align, Color32, FontId, Galley, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, TextStyle, Ui,
    Vec2, pos2, vec2,
};

use super::layout::PlacedKey;
use super::{KeypadLayout, KeypadOptions};
use crate::Phrase;

const DISPLAY_PADDING: f32 = 10.0;
/// The space above and below the keys.
pub(super) const SECTION_GAP: f32 = 8.0;

/// The sizes of a keypad's parts.
pub(super) struct Metrics {
    cell: Vec2,
    gap: f32,
    /// The size of all the keys together.
    keys: Vec2,
    display_height: Option<f32>,
}

impl Metrics {
    pub(super) fn new(options: &KeypadOptions, layout: &KeypadLayout) -> Self {
        let (cell, gap) = (
            vec2(options.keys.width, options.keys.height),
            options.keys.gap,
        );
        let counts = vec2(layout.column_count() as f32, layout.row_count() as f32);
        let display = &options.display;
        Self {
            cell,
            gap,
            keys: counts * (cell + Vec2::splat(gap)) - Vec2::splat(gap),
            display_height: display.shown.then(|| (display.font_size * 1.85).round()),
        }
    }

    /// The size of the display and the keys.
    pub(super) fn size(&self) -> Vec2 {
        self.keys + vec2(0.0, self.keys_top())
    }

    pub(super) fn display_rect(&self, origin: Pos2) -> Option<Rect> {
        let height = self.display_height?;
        Some(Rect::from_min_size(origin, vec2(self.keys.x, height)))
    }

    /// Keys are not mirrored for right-to-left locales, whose phones and calculators keep this order.
    pub(super) fn key_rect(&self, origin: Pos2, placed: &PlacedKey) -> Rect {
        let pitch = self.cell + Vec2::splat(self.gap);
        let [row, column] = placed.cell.map(|index| index as f32);
        let span = vec2(
            placed.key.column_span() as f32,
            placed.key.row_span() as f32,
        );
        let min = origin + vec2(0.0, self.keys_top()) + vec2(column, row) * pitch;
        Rect::from_min_size(min, span * pitch - Vec2::splat(self.gap))
    }

    fn keys_top(&self) -> f32 {
        self.display_height
            .map_or(0.0, |height| height + SECTION_GAP)
    }
}

/// How a key is drawn.
pub(super) struct KeyLook {
    /// `None` draws the Backspace symbol.
    pub(super) label: Option<Phrase>,
    pub(super) font_size: f32,
    pub(super) is_digit: bool,
    pub(super) hovered: bool,
    pub(super) down: bool,
}

pub(super) fn key(ui: &Ui, rect: Rect, look: &KeyLook) {
    let visuals = ui.visuals();
    let widget = if look.hovered {
        &visuals.widgets.hovered
    } else {
        &visuals.widgets.inactive
    };
    let accent = visuals.selection.bg_fill;
    let (fill, ink) = if look.down {
        (accent, visuals.selection.stroke.color)
    } else if look.is_digit {
        (widget.weak_bg_fill, widget.text_color())
    } else {
        (
            widget.weak_bg_fill.lerp_to_gamma(accent, 0.16),
            widget.text_color(),
        )
    };
    let painter = ui.painter();
    painter.rect(
        rect,
        widget.corner_radius,
        fill,
        widget.bg_stroke,
        StrokeKind::Inside,
    );
    let size = look.font_size.min(rect.height() * 0.8);
    match &look.label {
        Some(label) => {
            // A lone separator is a speck at the size of a digit.
            let is_mark = matches!(&**label, "." | "," | "\u{66b}");
            let (size, lift) = if is_mark {
                (size * 1.5, size * 0.3)
            } else {
                (size, 0.0)
            };
            let galley = fitted(painter, label, size, rect.width() - 8.0, ink);
            painter.galley(
                rect.center() - galley.size() / 2.0 - vec2(0.0, lift),
                galley,
                ink,
            );
        }
        None => backspace(painter, rect.center(), size.min(rect.width() * 0.6), ink),
    }
}

/// Drawn from lines, since an app's fonts may lack U+232B.
fn backspace(painter: &Painter, center: Pos2, size: f32, ink: Color32) {
    let at = |x: f32, y: f32| center + vec2(x, y) * size;
    let stroke = Stroke::new((size / 12.0).max(1.0), ink);
    let outline = [
        (-0.62, 0.0),
        (-0.26, -0.4),
        (0.56, -0.4),
        (0.56, 0.4),
        (-0.26, 0.4),
    ];
    painter.add(Shape::closed_line(
        outline.map(|(x, y)| at(x, y)).to_vec(),
        stroke,
    ));
    painter.line_segment([at(-0.06, -0.17), at(0.28, 0.17)], stroke);
    painter.line_segment([at(-0.06, 0.17), at(0.28, -0.17)], stroke);
}

/// How the display is drawn.
pub(super) struct DisplayLook<'a> {
    pub(super) text: &'a str,
    pub(super) font_size: f32,
    /// Whether the next key replaces the entry.
    pub(super) selected: bool,
    pub(super) refused: bool,
}

pub(super) fn display(ui: &Ui, rect: Rect, look: &DisplayLook<'_>) {
    let (visuals, painter) = (ui.visuals(), ui.painter());
    let widget = &visuals.widgets.inactive;
    let border = if look.refused {
        Stroke::new(2.0, visuals.error_fg_color)
    } else if widget.bg_stroke.is_empty() {
        visuals.widgets.noninteractive.bg_stroke
    } else {
        widget.bg_stroke
    };
    let fill = visuals.text_edit_bg_color();
    painter.rect(rect, widget.corner_radius, fill, border, StrokeKind::Inside);
    if look.text.is_empty() {
        return;
    }
    let ink = if look.selected {
        visuals.selection.stroke.color
    } else {
        widget.text_color()
    };
    let room = rect.width() - 2.0 * DISPLAY_PADDING;
    let galley = fitted(painter, look.text, look.font_size, room, ink);
    let corner = pos2(
        rect.right() - DISPLAY_PADDING - galley.size().x,
        rect.center().y - galley.size().y / 2.0,
    );
    if look.selected {
        let text_rect = Rect::from_min_size(corner, galley.size());
        painter.rect_filled(
            text_rect.expand2(vec2(3.0, 1.0)),
            3,
            visuals.selection.bg_fill,
        );
    }
    painter.galley(corner, galley, ink);
}

/// The message under the keys, centred on x = 0, in lines of about equal length.
pub(super) fn message(ui: &Ui, text: &str, width: f32, color: Color32) -> Arc<Galley> {
    let font = TextStyle::Body.resolve(ui.style());
    let lay_out = |width| {
        let mut job = egui::text::LayoutJob::simple(text.to_owned(), font.clone(), color, width);
        job.halign = Align::Center;
        ui.painter().layout_job(job)
    };
    let widest = lay_out(width);
    if widest.rows.len() < 2 {
        return widest;
    }
    let mut narrower = [0.6, 0.7, 0.8, 0.9]
        .into_iter()
        .map(|share| lay_out(width * share));
    let rows = widest.rows.len();
    narrower
        .find(|galley| galley.rows.len() == rows)
        .unwrap_or(widest)
}

/// One line of text, made smaller if it would be wider than `width`.
fn fitted(painter: &Painter, text: &str, size: f32, width: f32, ink: Color32) -> Arc<Galley> {
    let lay_out = |size| painter.layout_no_wrap(text.to_owned(), FontId::proportional(size), ink);
    let galley = lay_out(size);
    if galley.size().x <= width {
        return galley;
    }
    // Whole sizes keep the number of glyph sets in the font atlas small.
    lay_out((size * width / galley.size().x).floor().max(1.0))
}

//! The regions as a bar, with a pointer at the value.

use egui::{Rect, Sense, Shape, Stroke, StrokeKind, Ui, pos2, vec2};

use super::Stretch;

/// The width of a region that holds a single value, and the gap beside every region.
const POINT: f32 = 8.0;
const GAP: f32 = 2.0;
/// How far a number control's track is from its edge.
const INSET: f32 = 42.0;

pub(super) struct Chart<'a> {
    pub stretches: &'a [Stretch],
    pub range: (f64, f64),
    pub value: f64,
    /// The index of the region that holds the value.
    pub current: Option<usize>,
    pub rtl: bool,
}

impl Chart<'_> {
    /// Draws the bar under a number control of this `width`, in line with its track.
    pub fn show(&self, ui: &mut Ui, width: f32) {
        let (room, _) = ui.allocate_exact_size(vec2(width, 46.0), Sense::empty());
        let bar = Rect::from_min_max(room.min + vec2(INSET, 16.0), room.max - vec2(INSET, 10.0));
        let (min, max) = self.range;
        let x = |value: f64| {
            let share = if min < max {
                ((value - min) / (max - min)) as f32
            } else {
                0.5
            };
            egui::lerp(bar.x_range(), if self.rtl { 1.0 - share } else { share })
        };
        let (painter, visuals) = (ui.painter(), ui.visuals());
        let outline = Stroke::new(1.0, visuals.weak_text_color());
        // Single values are drawn last, over their neighbours.
        let (points, spans): (Vec<_>, Vec<_>) = self
            .stretches
            .iter()
            .partition(|stretch| stretch.low.value == stretch.high.value);
        for stretch in spans.into_iter().chain(points) {
            let rect = Rect::from_two_pos(
                pos2(x(stretch.low.value), bar.top()),
                pos2(x(stretch.high.value), bar.bottom()),
            );
            let rect = if rect.width() < POINT {
                Rect::from_center_size(rect.center(), vec2(POINT, bar.height() + 8.0))
            } else {
                rect.shrink2(vec2(GAP / 2.0, 0.0))
            };
            let is_current = self.current == Some(stretch.index);
            let fill = if is_current {
                visuals.selection.bg_fill
            } else {
                visuals.widgets.inactive.weak_bg_fill
            };
            painter.rect(rect, 3, fill, outline, StrokeKind::Inside);
        }
        let tip = pos2(x(self.value), bar.top() - 5.0);
        let pointer = vec![tip + vec2(-6.0, -9.0), tip + vec2(6.0, -9.0), tip];
        painter.add(Shape::convex_polygon(
            pointer,
            visuals.text_color(),
            Stroke::NONE,
        ));
    }
}

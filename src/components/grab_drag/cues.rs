//! The hints drawn beside an object, and the ring round a grabbed one.

use egui::{
    Align, Id, LayerId, Order, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, TextStyle, Ui, Vec2,
    vec2,
};

use super::{CueOptions, CueSide, DragAxis, GrabDragModel, MoveDirection};
use crate::Locale;
use crate::components::theme::{focus_stroke, mark_focus_painted};

const PADDING: Vec2 = vec2(10.0, 6.0);
const WIDEST_TEXT: f32 = 220.0;
/// The side of one drawn arrow key.
const KEY: f32 = 22.0;
const KEY_GAP: f32 = 3.0;

/// Draws whichever cue is due, for an object at `rect` that has keyboard focus.
pub(super) fn paint_cue(ui: &Ui, id: Id, rect: Rect, model: &GrabDragModel, locale: &Locale) {
    let options = model.options();
    if model.is_grabbed() {
        if options.cues.drag.shown && !model.has_learned_drag() {
            paint_arrows(ui, id, rect, &options.cues.drag, options.axis, locale);
        }
    } else if options.cues.grab.shown && !model.has_learned_grab() {
        paint_words(ui, id, rect, &options.cues.grab, locale);
    }
}

/// Dashed, where the ring of an idle object is solid, so that the two differ without colour.
pub(super) fn paint_grabbed_ring(ui: &Ui, rect: Rect) {
    let ring = rect.expand(4.0);
    let stroke = focus_stroke(ui.visuals());
    let stroke = Stroke::new(stroke.width + 1.0, stroke.color);
    let corners = [
        ring.left_top(),
        ring.right_top(),
        ring.right_bottom(),
        ring.left_bottom(),
    ];
    for (index, from) in corners.into_iter().enumerate() {
        // Each side starts and ends with a dash, so that the corners are square.
        let to = corners[(index + 1) % 4];
        let reach = (to - from).normalized() * stroke.width / 2.0;
        let (from, to) = (from - reach, to + reach);
        let dashes = (from.distance(to) / 13.0).round().clamp(2.0, 200.0);
        let period = 1.0 / (dashes - 0.4);
        for dash in 0..dashes as usize {
            let start = dash as f32 * period;
            let ends = [start, start + 0.6 * period].map(|share| from.lerp(to, share));
            ui.painter().line_segment(ends, stroke);
        }
    }
    mark_focus_painted(ui.ctx());
}

/// A painter above whatever the app draws after this object.
fn overlay(ui: &Ui, id: Id) -> Painter {
    let layer = LayerId::new(Order::Foreground, id.with("cue"));
    let transform = ui.ctx().layer_transform_to_global(ui.layer_id());
    ui.ctx()
        .set_transform_layer(layer, transform.unwrap_or_default());
    ui.painter().clone().with_layer_id(layer)
}

fn paint_words(ui: &Ui, id: Id, object: Rect, options: &CueOptions, locale: &Locale) {
    let (painter, selection) = (overlay(ui, id), ui.visuals().selection);
    let width = WIDEST_TEXT
        .min(ui.clip_rect().width() - 2.0 * PADDING.x)
        .max(KEY);
    let text = locale.text("grab-drag-cue").to_string();
    let font = TextStyle::Body.resolve(ui.style());
    let mut job = egui::text::LayoutJob::simple(text, font, selection.stroke.color, width);
    job.halign = Align::Center;
    let galley = painter.layout_job(job);
    let (rect, outward) = place(ui, object, galley.size() + 2.0 * PADDING, options, locale);
    painter.rect_filled(rect, 6, selection.bg_fill);
    let base = rect
        .shrink2(outward.rot90().abs() * 12.0)
        .clamp(object.center())
        + outward;
    triangle(
        &painter,
        base - outward * 3.0,
        -outward,
        6.0,
        selection.bg_fill,
    );
    painter.galley(
        rect.center_top() + vec2(0.0, PADDING.y),
        galley,
        selection.stroke.color,
    );
}

fn paint_arrows(
    ui: &Ui,
    id: Id,
    object: Rect,
    options: &CueOptions,
    axis: DragAxis,
    locale: &Locale,
) {
    let (painter, visuals) = (overlay(ui, id), ui.visuals());
    let pitch = KEY + KEY_GAP;
    // On one side, the keys sit as they do on a keyboard.
    let cells = match axis {
        DragAxis::Both => vec2(3.0, 2.0),
        DragAxis::Horizontal => vec2(2.0, 1.0),
        DragAxis::Vertical => vec2(1.0, 2.0),
    };
    let size = cells * pitch - Vec2::splat(KEY_GAP);
    let cluster = place(ui, object, size, options, locale).0;
    for direction in MoveDirection::ALL
        .into_iter()
        .filter(|way| axis.allows(*way))
    {
        let unit = Vec2::from(direction.unit().map(|part| part as f32));
        let centre = if options.side == CueSide::Auto {
            let reach = object.size() / 2.0 + Vec2::splat(options.offset + KEY / 2.0);
            object.center() + unit * reach
        } else {
            let row = if direction == MoveDirection::Up {
                -1.0
            } else {
                1.0
            };
            cluster.center() + vec2(unit.x, row) * (size - Vec2::splat(KEY)) / 2.0
        };
        let key = Rect::from_center_size(centre, Vec2::splat(KEY));
        // A key that would be cut off points at an edge that is already near.
        if ui.clip_rect().contains_rect(key) {
            let selection = visuals.selection;
            painter.rect(key, 5, selection.bg_fill, Stroke::NONE, StrokeKind::Inside);
            triangle(&painter, centre, unit, 8.0, selection.stroke.color);
        }
    }
}

fn triangle(painter: &Painter, centre: Pos2, way: Vec2, size: f32, color: egui::Color32) {
    let (tip, half_base) = (way * size / 2.0, way.rot90() * size * 0.75);
    let points = vec![
        centre + tip,
        centre - tip - half_base,
        centre - tip + half_base,
    ];
    painter.add(Shape::convex_polygon(points, color, Stroke::NONE));
}

/// Where a cue of `size` goes, kept in view, and the way from the object to it.
fn place(ui: &Ui, object: Rect, size: Vec2, options: &CueOptions, locale: &Locale) -> (Rect, Vec2) {
    let reading = if locale.is_rtl() {
        Vec2::LEFT
    } else {
        Vec2::RIGHT
    };
    let wanted = match options.side {
        CueSide::Top => Vec2::UP,
        CueSide::Auto | CueSide::Bottom => Vec2::DOWN,
        CueSide::Start => -reading,
        CueSide::End => reading,
    };
    let view = ui.clip_rect().shrink(2.0);
    let towards = |way: Vec2| {
        let reach = (object.size() + size) / 2.0 + Vec2::splat(options.offset);
        let rect = Rect::from_center_size(object.center() + way * reach, size);
        let push = (view.min - rect.min).max(Vec2::ZERO) + (view.max - rect.max).min(Vec2::ZERO);
        let fits = push.dot(way) == 0.0;
        (rect.translate(push), way, fits)
    };
    let fitting = [wanted, -wanted, Vec2::DOWN, Vec2::UP].map(towards);
    let (rect, way, _) = fitting
        .into_iter()
        .find(|(.., fits)| *fits)
        .unwrap_or(fitting[0]);
    (rect, way)
}

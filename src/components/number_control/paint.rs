//! Draws the built-in parts of a number control, in the colours of the current style.

use egui::{
    Align2, Color32, Galley, LayerId, Order, Rect, Response, Shape, Stroke, StrokeKind, TextStyle,
    Ui, Vec2, vec2,
};

use super::layout::{LABEL_GAP, line};
use super::view::{Controls, NumberControlPart, Pass};
use crate::paint_focus_ring;

impl Pass<'_> {
    /// Drawn apart from the rest, since the text field goes on top of it.
    pub fn paint_readout_frame(&self, ui: &Ui, controls: &Controls) {
        let Some(rect) = self.own(NumberControlPart::NumberDisplay) else {
            return;
        };
        if !self.model.options.number_display.readout.framed && self.model.draft.is_none() {
            return;
        }
        let visuals = ui.visuals();
        let hovered = controls.readout.as_ref().is_some_and(Response::hovered);
        let stroke = match &self.model.draft {
            Some(draft) if draft.refused => Stroke::new(2.0, visuals.error_fg_color),
            _ if hovered && self.can_type() => Stroke::new(1.0, visuals.text_color()),
            _ => outline(ui),
        };
        let radius = visuals.widgets.inactive.corner_radius;
        let fill = visuals.text_edit_bg_color();
        ui.painter()
            .rect(rect, radius, fill, stroke, StrokeKind::Inside);
    }

    pub fn paint(&self, ui: &Ui, controls: &Controls, editing: bool) {
        if !ui.is_rect_visible(self.placed.rect) {
            return;
        }
        let color = ui.visuals().text_color();
        if let Some(rect) = self.own(NumberControlPart::Title) {
            let align = match self.placed.rtl {
                true => Align2::RIGHT_CENTER,
                false => Align2::LEFT_CENTER,
            };
            paint_text(ui, &self.placed.title, align, rect, color);
        }
        if let Some(rect) = self.own(NumberControlPart::NumberDisplay) {
            if !editing {
                let padding = self.model.options.number_display.readout.padding;
                let text = match self.model.value == self.start {
                    true => self.placed.display.clone(),
                    false => line(ui, &self.wording.display, &self.placed.readout_font),
                };
                let inner = rect.shrink2(vec2(padding, 0.0));
                paint_text(ui, &text, self.readout_align(), inner, color);
            } else if ui.memory(|memory| memory.has_focus(self.editor_id())) {
                paint_focus_ring(ui, rect);
            }
            self.paint_refusal(ui, rect);
        }
        let mut focus_rect = self.placed.axis.band;
        if self.own(NumberControlPart::Slider).is_some() {
            self.paint_track(ui);
            self.paint_ticks(ui);
            focus_rect = self.paint_thumb(ui, &controls.slider);
        }
        self.paint_button(ui, NumberControlPart::Decrement, &controls.decrement);
        self.paint_button(ui, NumberControlPart::Increment, &controls.increment);
        if ui.memory(|memory| memory.has_focus(controls.slider.id)) {
            paint_focus_ring(ui, focus_rect);
        }
    }

    fn paint_track(&self, ui: &Ui) {
        let (options, scale) = (&self.model.options, &self.model.scale);
        let (axis, track) = (&self.placed.axis, &options.slider.track);
        let stretch = |from: f64, to: f64, thickness: f32| {
            Rect::from_two_pos(axis.point(from), axis.point(to)).expand(thickness / 2.0)
        };
        let (painter, visuals) = (ui.painter(), ui.visuals());
        if scale.low > options.min || scale.high < options.max {
            // A thin line, so that what cannot be chosen differs by more than its colour.
            let whole = stretch(options.min, options.max, 1.0);
            painter.rect_filled(whole, 0.0, outline(ui).color);
        }
        let radius = track.thickness / 3.0;
        let enabled = stretch(scale.low, scale.high, track.thickness);
        let fill = visuals.widgets.inactive.bg_fill;
        painter.rect(enabled, radius, fill, outline(ui), StrokeKind::Inside);
        if track.filled {
            let filled = stretch(scale.low, self.model.value, track.thickness);
            painter.rect_filled(filled, radius, visuals.selection.bg_fill);
        }
    }

    fn paint_ticks(&self, ui: &Ui) {
        let (slider, scale) = (&self.model.options.slider, &self.model.scale);
        let axis = &self.placed.axis;
        let (out, align) = match (axis.vertical, self.placed.rtl) {
            (false, _) => (Vec2::DOWN, Align2::CENTER_TOP),
            (true, false) => (Vec2::RIGHT, Align2::LEFT_CENTER),
            (true, true) => (Vec2::LEFT, Align2::RIGHT_CENTER),
        };
        let root = |value: f64| axis.point(value) + out * axis.band.size() / 2.0;
        for (ticks, length) in [
            (&scale.minor_ticks, slider.minor_ticks.length),
            (&scale.major_ticks, slider.major_ticks.length),
        ] {
            for &value in ticks {
                let ends = [root(value), root(value) + out * length];
                ui.painter().line_segment(ends, outline(ui));
            }
        }

        // The last label goes first, so that both ends keep theirs when room is short.
        let mut labels = scale.major_ticks.iter().zip(&self.placed.tick_labels);
        let last = labels.next_back();
        let mut taken = [Rect::NOTHING; 2];
        let bounds = self.label_bounds();
        for (index, (&value, label)) in last.into_iter().chain(labels).enumerate() {
            let anchor = root(value) + out * (slider.major_ticks.length + LABEL_GAP);
            let rect = align.anchor_size(anchor, label.size());
            let shift =
                (bounds.min - rect.min).max(Vec2::ZERO) + (bounds.max - rect.max).min(Vec2::ZERO);
            let rect = rect.translate(shift);
            if taken.iter().all(|other| !other.intersects(rect)) {
                taken[index.min(1)] = rect.expand2(vec2(4.0, 0.0));
                paint_text(ui, label, align, rect, ui.visuals().text_color());
            }
        }
    }

    /// Tick labels stay inside the control, and in one row clear of the title and the readout.
    fn label_bounds(&self) -> Rect {
        let mut bounds = self.placed.rect;
        if self.model.options.layout == super::NumberControlLayout::Row
            && !self.placed.axis.vertical
        {
            let band = self.placed.axis.band;
            (bounds.min.x, bounds.max.x) = (band.min.x, band.max.x);
        }
        bounds
    }

    fn paint_thumb(&self, ui: &Ui, slider: &Response) -> Rect {
        let thumb = self.placed.axis.thumb(self.model.value);
        let visuals = ui.visuals();
        let active = slider.hovered() || slider.is_pointer_button_down_on();
        let inside = thumb.shrink(if active { 3.0 } else { 2.0 });
        paint_pill(ui.painter(), thumb, visuals.text_color());
        // The middle does not fade with a disabled control, or the track would show through it.
        let mut opaque = ui.painter().clone();
        if !ui.is_enabled() {
            opaque.set_opacity((ui.opacity() / visuals.disabled_alpha()).min(1.0));
        }
        paint_pill(&opaque, inside, visuals.text_edit_bg_color());
        thumb
    }

    fn paint_button(&self, ui: &Ui, part: NumberControlPart, response: &Option<Response>) {
        let (Some(rect), Some(response)) = (self.own(part), response) else {
            return;
        };
        let mut painter = ui.painter().clone();
        let mut look = ui.style().interact(response);
        if !self.has_room(part) {
            look = &ui.visuals().widgets.inactive;
            if ui.is_enabled() {
                painter.multiply_opacity(ui.visuals().disabled_alpha());
            }
        }
        let (radius, fill) = (look.corner_radius, look.weak_bg_fill);
        painter.rect(rect, radius, fill, look.bg_stroke, StrokeKind::Inside);

        let more = match (self.placed.upright_buttons, self.placed.rtl) {
            (true, _) => Vec2::UP,
            (false, true) => Vec2::LEFT,
            (false, false) => Vec2::RIGHT,
        };
        let size = rect.width() * 0.19;
        let forward = match part {
            NumberControlPart::Increment => more * size,
            _ => -more * size,
        };
        let base = rect.center() - forward * 0.7;
        let side = forward.rot90() * 1.1;
        let points = vec![rect.center() + forward, base - side, base + side];
        painter.add(Shape::convex_polygon(
            points,
            look.text_color(),
            Stroke::NONE,
        ));
    }

    /// Shows under the readout why its text was refused.
    fn paint_refusal(&self, ui: &Ui, readout: Rect) {
        let Some(reason) = self.refusal() else {
            return;
        };
        let (visuals, control) = (ui.visuals(), self.placed.rect);
        let margin = vec2(8.0, 5.0);
        let font = TextStyle::Body.resolve(ui.style());
        let width = control.width().max(200.0) - 2.0 * margin.x;
        let painter = ui.painter().clone();
        let painter = painter.with_layer_id(LayerId::new(Order::Tooltip, self.id));
        let text = painter.layout(reason.to_string(), font, visuals.text_color(), width);
        let size = text.size() + 2.0 * margin;
        let room = ui
            .clip_rect()
            .intersect(control.expand((size.x - control.width()).max(0.0)));
        let left = (readout.center().x - size.x / 2.0).min(room.max.x - size.x);
        let corner = egui::pos2(left.max(room.min.x), readout.max.y + 6.0);
        let mut rect = Rect::from_min_size(corner, size);
        let band = self.placed.axis.band;
        if !self.placed.axis.vertical && band.top() >= readout.bottom() {
            // It stands in for the rows below, so that none of them is left half covered.
            rect = rect.union(control.with_min_y(band.top() - 1.0));
        }
        let (radius, stroke) = (
            visuals.widgets.inactive.corner_radius,
            Stroke::new(1.0, visuals.error_fg_color),
        );
        painter.rect(
            rect,
            radius,
            visuals.window_fill,
            stroke,
            StrokeKind::Inside,
        );
        painter.galley(
            rect.center() - text.size() / 2.0,
            text,
            visuals.text_color(),
        );
    }
}

/// egui draws a filled circle as one textured square, at a tenth of a rounded rectangle's cost.
fn paint_pill(painter: &egui::Painter, rect: Rect, color: Color32) {
    if (rect.width() - rect.height()).abs() < 0.01 {
        painter.circle_filled(rect.center(), rect.width() / 2.0, color);
    } else if rect.is_positive() {
        painter.rect_filled(rect, u8::MAX, color);
    }
}

/// The edge of the track and the readout. egui's own styles give idle widgets none.
fn outline(ui: &Ui) -> Stroke {
    let stroke = ui.visuals().widgets.inactive.bg_stroke;
    if stroke.is_empty() {
        Stroke::new(1.0, ui.visuals().weak_text_color())
    } else {
        stroke
    }
}

fn paint_text(ui: &Ui, text: &std::sync::Arc<Galley>, align: Align2, within: Rect, color: Color32) {
    let rect = align.align_size_within_rect(text.size(), within);
    let position = rect.min - text.rect.min.to_vec2();
    ui.painter().galley(position, text.clone(), color);
}

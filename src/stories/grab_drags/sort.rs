//! Several objects, and the boxes in which they belong.

use std::time::Duration;

use egui::{
    Align, Color32, Label, Layout, Painter, Rect, Shape, Stroke, StrokeKind, Ui, UiBuilder, Vec2,
    pos2, vec2,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, DragBounds, DragPoint, Elements, Error, GrabDrag, GrabDragEvent,
    GrabDragKeyboardOptions, GrabDragModel, GrabDragOptions, Locale, Phrase, Priority,
    ReleaseCause, Story, StoryInfo, Utterance,
};

const ID: &str = "grab-drag-sort";
const SHAPES: [&str; 3] = ["circle", "square", "triangle"];
const SHAPE_SIZE: f32 = 48.0;
/// Where a shape's centre may go, at one point to the unit.
const AREA: Vec2 = vec2(360.0, 200.0);
/// The x of each shape at first, and of each box.
const COLUMNS: [f64; 3] = [40.0, 180.0, 320.0];
const START_Y: f64 = 20.0;
const BOX_HALF_WIDTH: f64 = 62.0;
const BOX_TOP: f64 = 130.0;
/// Where a shape settles in its box.
const RESTING_Y: f64 = 180.0;
const USAGE: &str = r#"square.share_cues_with(&circle);

// In each frame, for each object:
let shown = GrabDrag::new("circle", &mut circle, &mut aloud)
    .with_area(table)
    .with_position_phrase(|x, y, locale| box_at(x, y).map(|id| locale.text(id)))
    .show(ui, |ui, _state| paint_circle(ui));
for event in shown.inner {
    if let GrabDragEvent::Released { .. } = event {
        drop_into(box_at(circle.x(), circle.y()));
    }
}"#;

/// Settings of the shapes.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Options {
    /// How keys move a shape.
    keyboard: GrabDragKeyboardOptions,
    /// Whether learning the keys with one shape retires the cues of all.
    share_cues: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            keyboard: GrabDragKeyboardOptions {
                step: 20.0,
                ..GrabDragKeyboardOptions::default()
            },
            share_cues: true,
        }
    }
}

pub(super) struct SortStory {
    shapes: Vec<GrabDragModel>,
    /// The shape that belongs in each box, from the left. No box is straight below its shape.
    boxes: [usize; 3],
}

impl Story for SortStory {
    type Options = Options;

    fn info() -> StoryInfo {
        super::grab_drag_info(ID)
            .with_preset(
                "long-steps",
                json!({ "keyboard": { "step": 140, "shift_step": 20 } }),
            )
            .with_preset("separate-cues", json!({ "share_cues": false }))
            .with_usage(USAGE)
    }

    fn new(options: &Options, seed: u64) -> Result<Self, Error> {
        let mut shapes: Vec<GrabDragModel> = Vec::new();
        for (name, x) in SHAPES.into_iter().zip(COLUMNS) {
            let mut shape = GrabDragModel::new(GrabDragOptions {
                name: format!("{ID}-{name}"),
                bounds: DragBounds::new(0.0..=AREA.x.into(), 0.0..=AREA.y.into()),
                start: DragPoint::new(x, START_Y),
                keyboard: options.keyboard.clone(),
                ..GrabDragOptions::default()
            })?;
            if let Some(first) = shapes.first().filter(|_| options.share_cues) {
                shape.share_cues_with(first);
            }
            shapes.push(shape);
        }
        let boxes = if seed.is_multiple_of(2) {
            [1, 2, 0]
        } else {
            [2, 0, 1]
        };
        Ok(Self { shapes, boxes })
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        ui.with_layout(Layout::top_down(Align::Center), |ui| {
            let (_, table) = ui.allocate_space(AREA + vec2(72.0, 104.0));
            let area = Rect::from_min_size(table.min + vec2(36.0, 30.0), AREA);
            super::paint_table(ui, table);
            for column in 0..COLUMNS.len() {
                self.show_box(ui, area, column, aloud.locale());
            }
            for index in 0..SHAPES.len() {
                self.show_shape(ui, area, index, aloud);
            }
            ui.label(self.progress(aloud.locale()));
            let reset = ui.button(aloud.locale().text("grab-drag-sort-reset"));
            aloud.tag(ui.ctx(), reset.id, &format!("{ID}.reset"));
            if reset.clicked() {
                self.shapes.iter_mut().for_each(GrabDragModel::reset);
                say(aloud, aloud.locale().text("grab-drag-sort-restarted"));
                ui.ctx().request_repaint();
            }
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements
            .add(ID, "Sorting", "Three shapes, and a box for each.")
            .read_only(
                "sorted",
                "How many shapes rest in their own box.",
                self.sorted(),
            );
        for (name, shape) in SHAPES.into_iter().zip(&mut self.shapes) {
            shape.elements(&format!("{ID}.{name}"), elements);
        }
    }
}

impl SortStory {
    fn sorted(&self) -> usize {
        let is_home = |(index, shape): &(usize, &GrabDragModel)| {
            !shape.is_grabbed() && box_under(shape).is_some_and(|at| self.boxes[at] == *index)
        };
        self.shapes.iter().enumerate().filter(is_home).count()
    }

    fn progress(&self, locale: &Locale) -> Phrase {
        match self.sorted() {
            count if count == SHAPES.len() => locale.text("grab-drag-sort-done"),
            count => {
                let arguments = [("count", count.into()), ("total", SHAPES.len().into())];
                locale.format("grab-drag-sort-progress", &arguments)
            }
        }
    }

    fn show_box(&self, ui: &mut Ui, area: Rect, column: usize, locale: &Locale) {
        let x = area.left() + COLUMNS[column] as f32;
        let reach = BOX_HALF_WIDTH as f32;
        let rect = Rect::from_min_max(
            pos2(x - reach, area.top() + BOX_TOP as f32),
            pos2(x + reach, area.bottom() + 62.0),
        );
        let is_target =
            |shape: &GrabDragModel| shape.is_grabbed() && box_under(shape) == Some(column);
        let visuals = ui.visuals();
        let border = if self.shapes.iter().any(is_target) {
            Stroke::new(3.0, visuals.selection.bg_fill)
        } else {
            visuals.widgets.inactive.bg_stroke
        };
        ui.painter().rect(
            rect,
            8,
            visuals.extreme_bg_color,
            border,
            StrokeKind::Inside,
        );
        let slot = pos2(x, area.top() + RESTING_Y as f32);
        let slot = Rect::from_center_size(slot, Vec2::splat(SHAPE_SIZE));
        let outline = Stroke::new(1.5, visuals.weak_text_color());
        paint_shape(
            ui.painter(),
            self.boxes[column],
            slot,
            Color32::TRANSPARENT,
            outline,
        );

        let caption = rect.shrink2(vec2(5.0, 14.0));
        let layout = Layout::bottom_up(Align::Center);
        let mut caption = ui.new_child(UiBuilder::new().max_rect(caption).layout(layout));
        caption.add(Label::new(box_name(self.boxes[column], locale)).wrap());
    }

    fn show_shape(&mut self, ui: &mut Ui, area: Rect, index: usize, aloud: &mut Aloud) {
        let (boxes, is_grabbed) = (self.boxes, self.shapes[index].is_grabbed());
        let step = self.shapes[index].options().keyboard.step;
        let position = move |x, y: f64, locale: &Locale| {
            let name = box_name(boxes[column_at(x)?], locale);
            let id = match (y >= BOX_TOP, is_grabbed) {
                (true, true) => "grab-drag-sort-over",
                (true, false) => "grab-drag-sort-inside",
                (false, _) => "grab-drag-sort-above",
            };
            let steps = ((BOX_TOP - y) / step).ceil();
            Some(locale.format(id, &[("box", name.into()), ("steps", steps.into())]))
        };
        let element = format!("{ID}.{}", SHAPES[index]);
        let shown = GrabDrag::new(&element, &mut self.shapes[index], aloud)
            .with_area(area)
            .with_size(Vec2::splat(SHAPE_SIZE))
            .with_position_phrase(position)
            .show(ui, |ui, _| {
                let fill = ui.visuals().selection.bg_fill;
                paint_shape(
                    ui.painter(),
                    index,
                    ui.max_rect(),
                    fill,
                    Stroke::new(1.5, fill),
                );
            });
        let is_drop = |event: &GrabDragEvent| matches!(event, GrabDragEvent::Released { cause, .. } if *cause != ReleaseCause::Reset);
        if shown.inner.iter().any(is_drop) {
            self.settle(index, aloud);
        }
        if !shown.inner.is_empty() {
            // The boxes were drawn before the shape moved.
            ui.ctx().request_repaint();
        }
    }

    /// A shape that is dropped in a box stays if it belongs there, and goes back if not.
    fn settle(&mut self, index: usize, aloud: &mut Aloud) {
        let Some(column) = box_under(&self.shapes[index]) else {
            return;
        };
        let belongs = self.boxes[column] == index;
        let (x, y) = if belongs {
            (COLUMNS[column], RESTING_Y)
        } else {
            (COLUMNS[index], START_Y)
        };
        if self.shapes[index].set_position(x, y).is_err() {
            return;
        }
        let locale = aloud.locale();
        let verdict = if belongs {
            locale.format(
                "grab-drag-sort-right",
                &[("progress", self.progress(locale).into())],
            )
        } else {
            let shape = locale.label(&self.shapes[index].options().name);
            let name = box_name(self.boxes[column], locale);
            locale.format(
                "grab-drag-sort-wrong",
                &[("shape", shape.into()), ("box", name.into())],
            )
        };
        say(aloud, verdict);
    }
}

/// Follows "Released", and takes the place of a position that is still waiting.
fn say(aloud: &mut Aloud, text: Phrase) {
    let utterance = Utterance::new(format!("{ID}.verdict"), text)
        .with_source(ID)
        .with_stable_delay(Duration::ZERO)
        .with_priority(Priority::MEDIUM)
        .with_cancels_others(false);
    aloud.say(utterance);
}

fn column_at(x: f64) -> Option<usize> {
    COLUMNS
        .iter()
        .position(|centre| (x - centre).abs() <= BOX_HALF_WIDTH)
}

fn box_under(shape: &GrabDragModel) -> Option<usize> {
    column_at(shape.x()).filter(|_| shape.y() >= BOX_TOP)
}

fn box_name(shape: usize, locale: &Locale) -> Phrase {
    locale.text(&format!("{ID}-{}s", SHAPES[shape]))
}

fn paint_shape(painter: &Painter, shape: usize, rect: Rect, fill: Color32, stroke: Stroke) {
    let rect = rect.shrink(3.0);
    painter.add(match SHAPES[shape] {
        "circle" => egui::epaint::CircleShape {
            center: rect.center(),
            radius: rect.width() / 2.0,
            fill,
            stroke,
        }
        .into(),
        "square" => {
            egui::epaint::RectShape::new(rect.shrink(1.0), 4, fill, stroke, StrokeKind::Middle)
                .into()
        }
        _ => {
            let corners = vec![rect.center_top(), rect.right_bottom(), rect.left_bottom()];
            Shape::convex_polygon(corners, fill, stroke)
        }
    });
}

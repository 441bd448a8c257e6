//! One object on a table.

use egui::{Align, Layout, Rect, Ui, Vec2, pos2, vec2};
use serde_json::json;

use crate::{Aloud, Elements, Error, GrabDrag, GrabDragModel, GrabDragOptions, Story, StoryInfo};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const ID: &str = "grab-drag";
const BALL: f32 = 48.0;
/// The size at which the default bounds are one point to the unit. Other bounds are scaled to fit.
const AREA: Vec2 = vec2(360.0, 280.0);
const USAGE: &str = r#"let mut options = GrabDragOptions::default();
options.name = "magnet".to_owned();
let mut magnet = GrabDragModel::new(options)?;

// In each frame:
let shown = GrabDrag::new("magnet", &mut magnet, &mut aloud)
    .with_size(egui::vec2(80.0, 30.0))
    .show(ui, |ui, _state| {
        ui.painter().rect_filled(ui.max_rect(), 4, egui::Color32::RED);
    });
for event in shown.inner {
    println!("{event:?}");
}"#;

/// Settings of the object.
#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub(super) struct Options(GrabDragOptions);

impl Default for Options {
    fn default() -> Self {
        Self(GrabDragOptions {
            name: "grab-drag-ball".to_owned(),
            ..GrabDragOptions::default()
        })
    }
}

pub(super) struct BallStory(GrabDragModel);

impl Story for BallStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let grid = json!({ "snap": 40, "start": { "x": 160, "y": 120 } });
        let cues = json!({ "cues": { "grab": { "side": "top" }, "drag": { "side": "end", "offset": 20 } } });
        super::grab_drag_info(ID)
            .with_preset("snap-to-grid", grid)
            .with_preset("horizontal", json!({ "axis": "horizontal" }))
            .with_preset("at-a-speed", json!({ "keyboard": { "motion": "speed" } }))
            .with_preset("cues-elsewhere", cues)
            .with_preset("words-only", json!({ "speech": { "coordinates": false } }))
            .with_preset("disabled", json!({ "enabled": false }))
            .with_usage(USAGE)
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        GrabDragModel::new(options.0.clone()).map(Self)
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        self.0.set_options(options.0.clone())
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        ui.with_layout(Layout::top_down(Align::Center), |ui| {
            ui.add_space(16.0);
            let (_, table) = ui.allocate_space(AREA + Vec2::splat(BALL + 8.0));
            let bounds = &self.0.options().bounds;
            let units = vec2(
                (bounds.max_x - bounds.min_x) as f32,
                (bounds.max_y - bounds.min_y) as f32,
            );
            let scale = (AREA / units.max(Vec2::splat(1e-6))).min_elem();
            let area = Rect::from_center_size(table.center(), units * scale);
            super::paint_table(ui, area.expand(BALL / 2.0 + 4.0));
            paint_grid(ui, area, self.0.options());
            let ball = GrabDrag::new(ID, &mut self.0, aloud);
            ui.add(ball.with_area(area).with_size(Vec2::splat(BALL)));
            ui.add_space(10.0);
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.0.elements(ID, elements);
    }
}

/// Dots where the ball snaps, or every 20 units, which make a small move easy to see.
fn paint_grid(ui: &Ui, area: Rect, options: &GrabDragOptions) {
    const MOST_DOTS: f64 = 40.0;
    let pitch = if options.snap > 0.0 {
        options.snap
    } else {
        20.0
    };
    let shares = |min: f64, max: f64| -> Vec<f32> {
        if max <= min || (max - min) / pitch > MOST_DOTS {
            return Vec::new();
        }
        let multiples = (min / pitch).ceil() as i64..=(max / pitch).floor() as i64;
        multiples
            .map(|n| ((n as f64 * pitch - min) / (max - min)) as f32)
            .collect()
    };
    let bounds = &options.bounds;
    let color = ui.visuals().weak_text_color().gamma_multiply(0.45);
    for y in shares(bounds.min_y, bounds.max_y) {
        for x in shares(bounds.min_x, bounds.max_x) {
            let dot = pos2(
                area.left() + x * area.width(),
                area.top() + y * area.height(),
            );
            ui.painter()
                .rect_filled(Rect::from_center_size(dot, Vec2::splat(2.0)), 0, color);
        }
    }
}

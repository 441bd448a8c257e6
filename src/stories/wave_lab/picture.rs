//! The lab as it is seen: the waves, the things in the tank, and the plot.

use super::scene::Scene;
use super::tank::{HEIGHT, SOURCE_COLUMN, Setup, Tank, WIDTH};
use crate::egui::{
    Align2, Color32, ColorImage, FontId, Pos2, Rect, Shape, Stroke, StrokeKind, Ui, Vec2, pos2,
    vec2,
};
use crate::{GrabState, Phrase};

/// The length of the scale bar, in cells.
pub const SCALE_BAR: usize = 20;
/// Things in the tank are white on near black, so they stand out on crest and trough alike.
const INK: Color32 = Color32::from_rgb(12, 16, 24);
const MARKER: Color32 = Color32::from_rgb(255, 214, 64);

type Rgb = [f32; 3];

/// The heights as an image of one pixel a cell.
pub fn waves(tank: &Tank, scene: Scene, frequency: f64) -> ColorImage {
    let stops: [Rgb; 3] = match scene {
        Scene::Water => [
            [4.0, 28.0, 84.0],
            [20.0, 112.0, 184.0],
            [190.0, 240.0, 255.0],
        ],
        Scene::Sound => [
            [22.0, 10.0, 48.0],
            [124.0, 66.0, 132.0],
            [255.0, 214.0, 170.0],
        ],
        Scene::Light => {
            let colour = spectrum(frequency as f32);
            [
                [0.0; 3],
                colour.map(|c| c * 0.36),
                colour.map(|c| c * 0.85 + 38.0),
            ]
        }
    };
    let palette: Vec<Color32> = (0..=u8::MAX)
        .map(|level| {
            let [r, g, b] = blend(&stops, f32::from(level) / 127.5);
            Color32::from_rgb(r as u8, g as u8, b as u8)
        })
        .collect();
    // A soft limit shows faint waves far away without burning out those at a source.
    let colour = |height: &f32| {
        let limited = height / (0.3 + height * height).sqrt();
        palette[usize::from((128.0 + 128.0 * limited) as u8)]
    };
    ColorImage::new(
        [WIDTH, HEIGHT],
        tank.lattice.now.iter().map(colour).collect(),
    )
}

/// The colour of light from 400 to 750 THz.
fn spectrum(terahertz: f32) -> Rgb {
    let stops = [
        [220.0, 0.0, 0.0],
        [255.0, 20.0, 0.0],
        [255.0, 170.0, 0.0],
        [70.0, 255.0, 20.0],
        [0.0, 220.0, 190.0],
        [20.0, 90.0, 255.0],
        [130.0, 30.0, 255.0],
        [160.0, 0.0, 220.0],
    ];
    blend(&stops, (terahertz - 400.0) / 50.0)
}

/// The colour at `place`, where each stop stands at its index.
fn blend(stops: &[Rgb], place: f32) -> Rgb {
    let index = (place as usize).min(stops.len() - 2);
    let share = (place - index as f32).clamp(0.0, 1.0);
    [0, 1, 2].map(|c| stops[index][c] + (stops[index + 1][c] - stops[index][c]) * share)
}

/// Where the tank is on screen.
#[derive(Clone, Copy)]
pub struct Frame(pub Rect);

impl Frame {
    fn cell(self) -> f32 {
        self.0.width() / WIDTH as f32
    }

    /// The middle of a cell.
    pub fn point(self, column: f64, row: f64) -> Pos2 {
        self.0.min + vec2(column as f32 + 0.5, row as f32 + 0.5) * self.cell()
    }

    pub fn paint_apparatus(self, ui: &Ui, setup: &Setup) {
        let painter = ui.painter().with_clip_rect(self.0);
        for row in setup.source_rows() {
            let centre = self.point(SOURCE_COLUMN as f64, row as f64);
            painter.circle(centre, 5.0, Color32::WHITE, Stroke::new(2.0, INK));
        }
        let column = setup.barrier_column as f64;
        for run in setup.wall_rows().chunk_by(|a, b| a + 1 == *b) {
            let (top, bottom) = (run[0] as f64 - 0.5, run[run.len() - 1] as f64 + 0.5);
            let wall = Rect::from_min_max(self.point(column, top), self.point(column, bottom));
            let (wall, edge) = (wall.expand2(vec2(3.5, 0.0)), Stroke::new(1.5, INK));
            painter.rect(wall, 1.0, Color32::WHITE, edge, StrokeKind::Inside);
        }
    }

    pub fn paint_scale(self, ui: &Ui, length: &Phrase) {
        let painter = ui.painter();
        let font = FontId::proportional(11.0);
        let text = painter.layout_no_wrap(length.to_string(), font, Color32::WHITE);
        let bar = SCALE_BAR as f32 * self.cell();
        let size = vec2(bar.max(text.size().x) + 12.0, text.size().y + 10.0);
        let plate = Align2::RIGHT_BOTTOM.anchor_size(self.0.max - Vec2::splat(5.0), size);
        painter.rect_filled(plate, 4.0, INK);
        let (middle, y) = (plate.center().x, plate.bottom() - 5.0);
        let (left, right) = (middle - bar / 2.0, middle + bar / 2.0);
        let points = vec![
            pos2(left, y - 4.0),
            pos2(left, y),
            pos2(right, y),
            pos2(right, y - 4.0),
        ];
        painter.line(points, Stroke::new(1.0, Color32::WHITE));
        let corner = pos2(middle - text.size().x / 2.0, plate.top() + 2.0);
        painter.galley(corner, text, Color32::WHITE);
    }
}

/// Shows a widget whose focus ring is white on a dark band, since a theme's may be lost in the waves.
pub fn over_waves(ui: &mut Ui, show: impl FnOnce(&mut Ui) -> crate::egui::Response) {
    let band = ui.painter().add(Shape::Noop);
    let style = ui.style().clone();
    ui.visuals_mut().text_cursor.stroke.color = Color32::WHITE;
    let response = show(ui);
    ui.set_style(style);
    if ui.memory(|memory| memory.has_focus(response.id)) {
        let (rect, stroke) = (response.rect.expand(1.0), Stroke::new(7.0, INK));
        ui.painter().set(
            band,
            Shape::rect_stroke(rect, 4.0, stroke, StrokeKind::Outside),
        );
    }
}

pub fn paint_probe(ui: &mut Ui, state: GrabState) {
    let (painter, centre) = (ui.painter(), ui.max_rect().center());
    let radius = if state == GrabState::Grabbed {
        10.0
    } else {
        8.5
    };
    for stroke in [Stroke::new(5.0, INK), Stroke::new(2.5, MARKER)] {
        // egui strokes a circle on its outside.
        painter.circle_stroke(centre, radius - stroke.width / 2.0, stroke);
    }
    painter.circle(centre, 1.5, MARKER, Stroke::new(1.0, INK));
}

/// The grip at the top of the barrier, whose whole height can be dragged.
pub fn paint_grip(ui: &mut Ui, _: GrabState) {
    let centre = ui.max_rect().center_top() + vec2(0.0, 10.0);
    let plate = Rect::from_center_size(centre, vec2(24.0, 16.0));
    let painter = ui.painter();
    painter.rect(
        plate,
        5.0,
        MARKER,
        Stroke::new(1.5, INK),
        StrokeKind::Inside,
    );
    for way in [-1.0, 1.0] {
        let points = [vec2(8.0, 0.0), vec2(2.0, 4.0), vec2(2.0, -4.0)];
        let points = points.map(|offset| centre + offset * way).to_vec();
        painter.add(Shape::convex_polygon(points, INK, Stroke::NONE));
    }
}

/// The probe's heights over time, newest on the right. `full` is the height that fills the plot.
pub fn paint_plot(ui: &Ui, rect: Rect, heights: &[f32], full: f32, span: &Phrase) {
    let (painter, visuals) = (ui.painter(), ui.visuals());
    let edge = visuals.widgets.noninteractive.bg_stroke;
    painter.rect(
        rect,
        6.0,
        visuals.text_edit_bg_color(),
        edge,
        StrokeKind::Inside,
    );
    let font = FontId::proportional(11.0);
    let corner = rect.center_bottom() - vec2(0.0, 2.0);
    let label = painter.text(
        corner,
        Align2::CENTER_BOTTOM,
        span,
        font,
        visuals.text_color(),
    );
    let mut graph = rect.shrink2(vec2(8.0, 5.0));
    graph.max.y = label.top() - 1.0;
    painter.hline(graph.x_range(), graph.center().y, edge);

    let full = heights
        .iter()
        .fold(full, |most, height| most.max(height.abs()));
    let last = (heights.len().max(2) - 1) as f32;
    let point = |(index, height): (usize, &f32)| {
        graph.lerp_inside(vec2(index as f32 / last, 0.5 - 0.5 * height / full))
    };
    let points: Vec<Pos2> = heights.iter().enumerate().map(point).collect();
    let newest = points.last().copied();
    painter.line(points, Stroke::new(2.0, visuals.selection.bg_fill));
    if let Some(newest) = newest {
        painter.circle(newest, 3.0, MARKER, Stroke::new(1.0, INK));
    }
}

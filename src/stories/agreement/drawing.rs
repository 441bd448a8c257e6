//! The dogs, houses and tables that the sentence counts.

use egui::{Color32, Pos2, Rect, Sense, Shape, Stroke, Ui, vec2};

use super::{Colour, Noun};

const HEIGHT: f32 = 84.0;
/// The most things that are drawn. The sentence goes on counting.
const MOST: usize = 120;

/// Convex parts from back to front, on a square 20 units wide.
type Figure = &'static [&'static [(u8, u8)]];

const DOG: Figure = &[
    &[(1, 4), (2, 4), (5, 9), (3, 10)],
    &[(3, 11), (6, 11), (5, 18), (3, 18)],
    &[(11, 11), (14, 11), (14, 18), (12, 18)],
    &[(3, 8), (14, 8), (14, 13), (3, 13)],
    &[(12, 4), (16, 4), (20, 7), (19, 9), (12, 9)],
    &[(12, 1), (15, 4), (12, 5)],
];
const HOUSE: Figure = &[
    &[(3, 9), (17, 9), (17, 18), (3, 18)],
    &[(10, 1), (19, 9), (1, 9)],
    &[(8, 12), (12, 12), (12, 18), (8, 18)],
];
const TABLE: Figure = &[
    &[(3, 8), (5, 8), (5, 18), (3, 18)],
    &[(15, 8), (17, 8), (17, 18), (15, 18)],
    &[(1, 5), (19, 5), (19, 8), (1, 8)],
];

/// Draws `count` things as large as they fit, in rows that fill in reading order.
pub(super) fn show(ui: &mut Ui, count: usize, noun: Noun, colour: Colour, rtl: bool) {
    let (room, _) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::empty());
    let count = count.min(MOST);
    let cell_for =
        |rows: usize| (HEIGHT / rows as f32).min(room.width() / count.div_ceil(rows).max(1) as f32);
    let rows = (1..=6)
        .rev()
        .max_by(|a, b| cell_for(*a).total_cmp(&cell_for(*b)))
        .unwrap_or(1);
    let (columns, cell) = (count.div_ceil(rows).max(1), cell_for(rows).min(64.0));
    let grid = Rect::from_center_size(room.center(), cell * vec2(columns as f32, rows as f32));

    let figure = match noun {
        Noun::Dog => DOG,
        Noun::House => HOUSE,
        Noun::Table => TABLE,
    };
    let fill = match colour {
        Colour::Yellow => Color32::from_rgb(250, 204, 21),
        Colour::Green => Color32::from_rgb(52, 168, 83),
        Colour::Blue => Color32::from_rgb(59, 130, 246),
    };
    let outline = Stroke::new((cell / 40.0).clamp(0.6, 1.2), ui.visuals().text_color());
    for index in 0..count {
        let corner = cell * vec2((index % columns) as f32, (index / columns) as f32);
        let place = |(x, y): &(u8, u8)| {
            let offset = corner + cell / 24.0 * vec2(f32::from(x + 2), f32::from(y + 2));
            let x = if rtl {
                grid.right() - offset.x
            } else {
                grid.left() + offset.x
            };
            Pos2::new(x, grid.top() + offset.y)
        };
        for part in figure {
            let mut points: Vec<Pos2> = part.iter().map(place).collect();
            if rtl {
                // Smooth edges need the points in clockwise order.
                points.reverse();
            }
            ui.painter()
                .add(Shape::convex_polygon(points, fill, outline));
        }
    }
}

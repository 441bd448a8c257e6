//! Icons drawn from lines, so that they need no font and are sharp at any zoom.

use std::f32::consts::PI;

use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, Ui, Vec2, vec2};

/// A picture 16 points square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    Check,
    Close,
    /// Points the way of reading.
    Collapsed,
    Copy,
    Expanded,
    Export,
    Filter,
    Folder,
    Info,
    Muted,
    Pause,
    Play,
    Record,
    Reset,
    Search,
    Speaker,
    Step,
    Stop,
    Trash,
    Warning,
}

impl Icon {
    /// The width and height of every icon.
    pub const SIZE: f32 = 16.0;

    /// Paints the icon in the middle of `rect`.
    pub fn paint(self, ui: &Ui, rect: Rect, color: Color32) {
        let pen = Pen {
            painter: ui.painter(),
            origin: (rect.center() - Vec2::splat(Self::SIZE / 2.0)).round(),
            stroke: Stroke::new(1.5, color),
        };
        match self {
            Self::Check => pen.line(&[(3., 8.5), (6.5, 12.), (13., 4.5)]),
            Self::Close => pen.cross((8., 8.), 4.),
            Self::Collapsed if super::is_rtl(ui) => pen.line(&[(10., 4.), (6., 8.), (10., 12.)]),
            Self::Collapsed => pen.line(&[(6., 4.), (10., 8.), (6., 12.)]),
            Self::Expanded => pen.line(&[(4., 6.), (8., 10.), (12., 6.)]),
            Self::Copy => {
                pen.outline(&[(5.5, 5.5), (13.5, 5.5), (13.5, 14.), (5.5, 14.)]);
                pen.line(&[(2.5, 11.), (2.5, 2.5), (10.5, 2.5)]);
            }
            Self::Export => {
                pen.line(&[(2.5, 10.), (2.5, 13.5), (13.5, 13.5), (13.5, 10.)]);
                pen.line(&[(8., 2.), (8., 10.)]);
                pen.line(&[(5., 7.), (8., 10.), (11., 7.)]);
            }
            Self::Filter => {
                pen.line(&[(2., 4.), (14., 4.)]);
                pen.line(&[(4., 8.), (12., 8.)]);
                pen.line(&[(6., 12.), (10., 12.)]);
            }
            Self::Folder => {
                pen.outline(&[
                    (2., 3.),
                    (6., 3.),
                    (8., 5.),
                    (14., 5.),
                    (14., 13.),
                    (2., 13.),
                ]);
            }
            Self::Info => {
                pen.arc((8., 8.), 6.5, 0., 2.);
                pen.line(&[(8., 7.), (8., 11.5)]);
                pen.dot((8., 5.), 1.);
            }
            Self::Muted => {
                pen.loudspeaker();
                pen.cross((12.5, 8.), 2.);
            }
            Self::Speaker => {
                pen.loudspeaker();
                pen.arc((8., 8.), 3.5, -0.25, 0.25);
                pen.arc((8., 8.), 6.5, -0.27, 0.27);
            }
            Self::Pause => {
                pen.fill(&[(4., 3.), (7., 3.), (7., 13.), (4., 13.)]);
                pen.fill(&[(9., 3.), (12., 3.), (12., 13.), (9., 13.)]);
            }
            Self::Play => pen.fill(&[(4., 2.5), (13.5, 8.), (4., 13.5)]),
            Self::Record => pen.dot((8., 8.), 5.),
            Self::Reset => {
                pen.arc((8., 8.), 5.3, -0.85, 0.85);
                pen.line(&[(2.8, 2.), (2.8, 6.), (6.8, 6.)]);
            }
            Self::Search => {
                pen.arc((7., 7.), 4.3, 0., 2.);
                pen.line(&[(10., 10.), (14., 14.)]);
            }
            Self::Step => {
                pen.fill(&[(3., 3.), (10.5, 8.), (3., 13.)]);
                pen.fill(&[(11., 3.), (13., 3.), (13., 13.), (11., 13.)]);
            }
            Self::Stop => pen.fill(&[(3.5, 3.5), (12.5, 3.5), (12.5, 12.5), (3.5, 12.5)]),
            Self::Trash => {
                pen.line(&[(2., 4.5), (14., 4.5)]);
                pen.line(&[(6., 4.), (6., 2.), (10., 2.), (10., 4.)]);
                pen.line(&[(3.8, 4.5), (4.6, 14.), (11.4, 14.), (12.2, 4.5)]);
            }
            Self::Warning => {
                pen.outline(&[(8., 2.), (14.5, 13.8), (1.5, 13.8)]);
                pen.line(&[(8., 6.), (8., 9.8)]);
                pen.dot((8., 11.6), 0.9);
            }
        }
    }
}

type Point = (f32, f32);

struct Pen<'a> {
    painter: &'a Painter,
    origin: Pos2,
    stroke: Stroke,
}

impl Pen<'_> {
    fn at(&self, (x, y): Point) -> Pos2 {
        self.origin + vec2(x, y)
    }

    fn path(&self, points: &[Point]) -> Vec<Pos2> {
        points.iter().map(|&point| self.at(point)).collect()
    }

    fn line(&self, points: &[Point]) {
        self.painter
            .add(Shape::line(self.path(points), self.stroke));
    }

    fn outline(&self, points: &[Point]) {
        self.painter
            .add(Shape::closed_line(self.path(points), self.stroke));
    }

    fn fill(&self, points: &[Point]) {
        let shape = Shape::convex_polygon(self.path(points), self.stroke.color, Stroke::NONE);
        self.painter.add(shape);
    }

    fn dot(&self, centre: Point, radius: f32) {
        self.painter
            .circle_filled(self.at(centre), radius, self.stroke.color);
    }

    fn cross(&self, (x, y): Point, arm: f32) {
        self.line(&[(x - arm, y - arm), (x + arm, y + arm)]);
        self.line(&[(x + arm, y - arm), (x - arm, y + arm)]);
    }

    /// `from` and `to` are in half turns, clockwise from the right.
    fn arc(&self, centre: Point, radius: f32, from: f32, to: f32) {
        let points = (0..=20).map(|step| {
            let angle = egui::lerp(from..=to, step as f32 / 20.0) * PI;
            self.at(centre) + radius * Vec2::angled(angle)
        });
        self.painter.add(Shape::line(points.collect(), self.stroke));
    }

    fn loudspeaker(&self) {
        self.fill(&[(1., 5.5), (5., 5.5), (5., 10.5), (1., 10.5)]);
        self.fill(&[(4., 5.5), (8.5, 2.), (8.5, 14.), (4., 10.5)]);
    }
}

//! Triangles, row by row. A pixel belongs to the triangle that holds its centre; a centre on an
//! edge belongs to the triangle to its right or below it, so neighbours never overlap.

use super::canvas::{Area, Canvas};
use super::color::Wide;
use super::mesh::{Corner, ONE, first_pixel};
use super::texture::{Sampler, Texture};

/// Fraction bits of an edge's slope.
const SLOPE_BITS: u32 = 24;

/// Fraction bits of a corner's weight.
const WEIGHT_BITS: u32 = 44;

/// Extra fraction bits of a texture position while it is interpolated.
const TEXEL_BITS: u32 = 24;

#[inline(always)]
fn least(a: i64, b: i64) -> i64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greatest(a: i64, b: i64) -> i64 {
    if a > b { a } else { b }
}

/// An edge, always measured from its upper end so that both triangles along it agree.
#[derive(Clone, Copy)]
struct Edge {
    x: i64,
    y: i64,
    slope: i64,
}

impl Edge {
    /// `lower` must lie below `upper`.
    #[inline(always)]
    fn new(upper: &Corner, lower: &Corner) -> Self {
        let run = lower.x - upper.x;
        Self {
            x: ((upper.x + ONE) << SLOPE_BITS) - 1,
            y: upper.y,
            slope: if run == 0 {
                0
            } else {
                (run << SLOPE_BITS) / (lower.y - upper.y)
            },
        }
    }

    /// The first pixel of `row` whose centre is on the edge or to its right.
    #[inline(always)]
    fn column(self, row: i64) -> i64 {
        (self.x + self.slope * (row * ONE - self.y)) >> (SLOPE_BITS + 8)
    }
}

/// A fixed-point value that changes evenly across the canvas.
///
/// Far from its triangle the arithmetic wraps around, and inside it comes back into range.
#[derive(Clone, Copy)]
struct Plane {
    at_origin: i64,
    per_column: i64,
    per_row: i64,
}

impl Plane {
    const ZERO: Self = Self {
        at_origin: 0,
        per_column: 0,
        per_row: 0,
    };

    /// The plane that has `value` at `corner`, and these slopes per 1/256 of a pixel.
    #[inline(always)]
    fn through(corner: &Corner, value: i64, [per_x, per_y]: [f64; 2]) -> Self {
        let (per_x, per_y) = (per_x as i64, per_y as i64);
        let offset = per_x
            .wrapping_mul(corner.x)
            .wrapping_add(per_y.wrapping_mul(corner.y));
        Self {
            at_origin: value.wrapping_sub(offset),
            per_column: per_x.wrapping_mul(ONE),
            per_row: per_y.wrapping_mul(ONE),
        }
    }

    /// The share of `corner` in a pixel: 1 at that corner and 0 along the opposite edge.
    #[inline(always)]
    fn weight_of(corner: &Corner, from: &Corner, to: &Corner) -> Self {
        let (dx, dy) = ((to.x - from.x) as f64, (to.y - from.y) as f64);
        let area = dx * (corner.y - from.y) as f64 - dy * (corner.x - from.x) as f64;
        let scale = (1_i64 << WEIGHT_BITS) as f64 / area;
        Self::through(from, 1 << (WEIGHT_BITS - 9), [-dy * scale, dx * scale])
    }

    #[inline(always)]
    fn at(self, x: i64, y: i64) -> i64 {
        let along = self.per_column.wrapping_mul(x);
        self.at_origin
            .wrapping_add(along)
            .wrapping_add(self.per_row.wrapping_mul(y))
    }

    /// A weight at a pixel, in 256ths, and no more than `most`.
    #[inline(always)]
    fn weight_at(self, x: i64, y: i64, most: u64) -> u64 {
        least(greatest(self.at(x, y) >> (WEIGHT_BITS - 8), 0), most as i64) as u64
    }
}

/// Colours that vary across a triangle.
struct Gradient {
    colors: [Wide; 3],
    second: Plane,
    third: Plane,
}

impl Gradient {
    #[inline(always)]
    fn new([a, b, c]: [&Corner; 3]) -> Self {
        // Where two corners share a colour, as in every anti-aliased edge, one weight is enough.
        let [a, b, c] = if a.color.is(b.color) {
            [b, c, a]
        } else if b.color.is(c.color) {
            [c, a, b]
        } else {
            [a, b, c]
        };
        Self {
            colors: [a.color, b.color, c.color],
            second: Plane::weight_of(b, c, a),
            third: if a.color.is(c.color) {
                Plane::ZERO
            } else {
                Plane::weight_of(c, a, b)
            },
        }
    }

    #[inline(always)]
    fn at(&self, x: i64, y: i64) -> Wide {
        let [a, b, c] = self.colors;
        let second = self.second.weight_at(x, y, 256);
        if a.is(c) {
            a.mix(b, second)
        } else {
            a.mix_two(b, second, c, self.third.weight_at(x, y, 256 - second))
        }
    }

    #[inline(always)]
    fn is_level(&self) -> bool {
        self.second.per_column == 0 && self.third.per_column == 0
    }
}

/// A triangle that may cover pixels inside its clip area.
pub(super) struct Triangle<'a> {
    corners: [&'a Corner; 3],
    /// The same corners from top to bottom.
    sorted: [&'a Corner; 3],
    area: Area,
}

impl<'a> Triangle<'a> {
    #[inline(always)]
    pub fn new(corners: [&'a Corner; 3], clip: Area) -> Option<Self> {
        let [a, b, c] = corners;
        let area = Area {
            left: greatest(clip.left, first_pixel(least(a.x, least(b.x, c.x)))),
            top: greatest(clip.top, first_pixel(least(a.y, least(b.y, c.y)))),
            right: least(clip.right, first_pixel(greatest(a.x, greatest(b.x, c.x)))),
            bottom: least(clip.bottom, first_pixel(greatest(a.y, greatest(b.y, c.y)))),
        };
        if area.right <= area.left || area.bottom <= area.top {
            return None;
        }
        let (a, b) = if a.y <= b.y { (a, b) } else { (b, a) };
        let (b, c) = if b.y <= c.y { (b, c) } else { (c, b) };
        let (a, b) = if a.y <= b.y { (a, b) } else { (b, a) };
        Some(Self {
            corners,
            sorted: [a, b, c],
            area,
        })
    }

    /// Calls `span` with the row, the first column and the end of each run of covered pixels.
    #[inline(always)]
    fn for_each_span(&self, mut span: impl FnMut(i64, i64, i64)) {
        let [top, middle, bottom] = self.sorted;
        let area = self.area;
        let long = Edge::new(top, bottom);
        let bend = least(greatest(first_pixel(middle.y), area.top), area.bottom);
        let mut y = area.top;
        while y < area.bottom {
            let (short, end) = if y < bend {
                (Edge::new(top, middle), bend)
            } else {
                (Edge::new(middle, bottom), area.bottom)
            };
            while y < end {
                let (one, other) = (long.column(y), short.column(y));
                let left = greatest(least(one, other), area.left);
                let right = least(greatest(one, other), area.right);
                if left < right {
                    span(y, left, right);
                }
                y += 1;
            }
        }
    }

    /// Draws the corners' colours with no texture.
    pub fn draw_plain(&self, canvas: &mut Canvas) {
        let [a, b, c] = self.corners;
        if a.color.is(b.color) && a.color.is(c.color) {
            if !a.color.is(Wide::TRANSPARENT) {
                self.for_each_span(|y, left, right| canvas.fill(y, left, right, a.color));
            }
            return;
        }
        let gradient = Gradient::new(self.corners);
        // The faded side of a shape that sits on whole pixels touches one column and leaves no mark.
        if self.area.width() == 1
            && gradient.second.per_row == 0
            && gradient.third.per_row == 0
            && gradient.at(self.area.left, 0).is(Wide::TRANSPARENT)
        {
            return;
        }
        if gradient.is_level() {
            self.for_each_span(|y, left, right| canvas.fill(y, left, right, gradient.at(left, y)));
            return;
        }
        self.for_each_span(|y, left, right| {
            let pixels = canvas.span(y, left, right);
            let mut index = 0;
            while index < pixels.len() {
                gradient
                    .at(left + index as i64, y)
                    .paint(&mut pixels[index]);
                index += 1;
            }
        });
    }

    /// Draws the texture between three texture positions, tinted by the corners' colours.
    pub fn draw_textured(&self, canvas: &mut Canvas, texture: &Texture, texels: [[i64; 2]; 3]) {
        let [a, b, c] = self.corners;
        let to_b = [(b.x - a.x) as f64, (b.y - a.y) as f64];
        let to_c = [(c.x - a.x) as f64, (c.y - a.y) as f64];
        let area = to_b[0] * to_c[1] - to_b[1] * to_c[0];
        let [u, v] = [0, 1].map(|axis| {
            let at_b = (texels[1][axis] - texels[0][axis]) as f64;
            let at_c = (texels[2][axis] - texels[0][axis]) as f64;
            let per_x = (at_b * to_c[1] - at_c * to_b[1]) / area;
            let per_y = (at_c * to_b[0] - at_b * to_c[0]) / area;
            let at_a = (texels[0][axis] << TEXEL_BITS) + (1 << (TEXEL_BITS - 1));
            Plane::through(
                a,
                at_a,
                [per_x, per_y].map(|slope| slope * f64::from(1 << TEXEL_BITS)),
            )
        });
        let gradient = Gradient::new(self.corners);
        let untinted = gradient.colors.iter().all(|color| color.is(Wide::WHITE));
        let mut sampler = Sampler::new(texture);
        self.for_each_span(|y, left, right| {
            let pixels = canvas.span(y, left, right);
            let mut index = 0;
            while index < pixels.len() {
                let x = left + index as i64;
                let texel = sampler.sample(u.at(x, y) >> TEXEL_BITS, v.at(x, y) >> TEXEL_BITS);
                if untinted && texel.alpha() == 255 {
                    pixels[index] = texel.pixel();
                } else {
                    gradient.at(x, y).tint(texel).paint(&mut pixels[index]);
                }
                index += 1;
            }
        });
    }
}

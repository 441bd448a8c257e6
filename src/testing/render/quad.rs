//! Fast paths for upright rectangles of one colour: fills, glyphs and images.

use egui::Pos2;

use super::canvas::{Area, Canvas};
use super::color::Wide;
use super::mesh::{Corner, ONE, first_pixel};
use super::texture::{Taps, Texture};

/// How a rectangle maps pixels to texels along one axis, all in fixed point.
#[derive(Clone, Copy)]
struct Axis {
    start: i64,
    end: i64,
    texel_start: i64,
    texel_end: i64,
}

impl Axis {
    fn is_constant(self) -> bool {
        self.texel_start == self.texel_end
    }

    /// The texture position under the centre of `pixel`.
    fn position(self, pixel: i64) -> i64 {
        let along =
            i128::from(pixel * ONE - self.start) * i128::from(self.texel_end - self.texel_start);
        self.texel_start + along.div_euclid(i128::from(self.end - self.start)) as i64
    }

    /// What to add to a pixel to get its texel, if each pixel centre lies on the centre of the
    /// next texel of a texture `size` texels long.
    fn offset(self, size: usize) -> Option<i64> {
        let shift = self.texel_start - self.start - ONE / 2;
        let aligned =
            self.end - self.start == self.texel_end - self.texel_start && shift % ONE == 0;
        let inside = 0 <= self.texel_start && self.texel_end <= size as i64 * ONE;
        (aligned && inside).then_some(shift / ONE)
    }
}

pub(super) struct Quad {
    across: Axis,
    down: Axis,
    color: Wide,
}

impl Quad {
    /// The rectangle with these corners (top left, top right, bottom left, bottom right), if it
    /// and its part of the texture are upright and it has one colour.
    pub fn upright([a, b, c, d]: [&Corner; 4], uv: [Pos2; 4], texture: &Texture) -> Option<Self> {
        let upright =
            a.y == b.y && c.y == d.y && a.x == c.x && b.x == d.x && a.x < d.x && a.y < d.y;
        let one_color = a.color.is(b.color) && a.color.is(c.color) && a.color.is(d.color);
        let upright_uv =
            uv[0].y == uv[1].y && uv[2].y == uv[3].y && uv[0].x == uv[2].x && uv[1].x == uv[3].x;
        if !(upright && one_color && upright_uv) {
            return None;
        }
        let (from, to) = (texture.position(uv[0]), texture.position(uv[3]));
        Some(Self {
            across: Axis {
                start: a.x,
                end: d.x,
                texel_start: from[0],
                texel_end: to[0],
            },
            down: Axis {
                start: a.y,
                end: d.y,
                texel_start: from[1],
                texel_end: to[1],
            },
            color: a.color,
        })
    }

    pub fn draw(&self, canvas: &mut Canvas, clip: Area, texture: &Texture) {
        let Self {
            across,
            down,
            color,
        } = *self;
        let area = clip.and(Area {
            left: first_pixel(across.start),
            top: first_pixel(down.start),
            right: first_pixel(across.end),
            bottom: first_pixel(down.end),
        });
        if area.is_empty() {
            return;
        }
        let [width, height] = texture.size();
        if across.is_constant() && down.is_constant() {
            let color = color.tint(texture.sample([across.texel_start, down.texel_start]));
            for y in area.top..area.bottom {
                canvas.fill(y, area.left, area.right, color);
            }
        } else if let (Some(dx), Some(dy)) = (across.offset(width), down.offset(height)) {
            self.copy(canvas, area, texture, [dx, dy]);
        } else {
            self.stretch(canvas, area, texture);
        }
    }

    /// One texel to a pixel, which is how all ordinary text is drawn.
    fn copy(&self, canvas: &mut Canvas, area: Area, texture: &Texture, [dx, dy]: [i64; 2]) {
        let columns = (area.left + dx) as usize..(area.right + dx) as usize;
        for y in area.top..area.bottom {
            let texels = &texture.row((y + dy) as usize)[columns.clone()];
            let pixels = canvas.span(y, area.left, area.right);
            let mut x = 0;
            while x < texels.len() {
                self.color.tint(Wide::of(texels[x])).paint(&mut pixels[x]);
                x += 1;
            }
        }
    }

    /// Any other scale. Each row of texels is stretched once, however many rows of pixels use it.
    fn stretch(&self, canvas: &mut Canvas, area: Area, texture: &Texture) {
        let columns: Vec<Taps> = (area.left..area.right)
            .map(|x| texture.taps(0, self.across.position(x)))
            .collect();
        let (mut upper, mut lower) = (StretchedRow::default(), StretchedRow::default());
        for y in area.top..area.bottom {
            let taps = texture.taps(1, self.down.position(y));
            if lower.index == Some(taps.first) {
                std::mem::swap(&mut upper, &mut lower);
            }
            let above = upper.get(texture, taps.first, &columns);
            let below = lower.get(texture, taps.second, &columns);
            let pixels = canvas.span(y, area.left, area.right);
            let untinted = self.color.is(Wide::WHITE);
            let mut x = 0;
            while x < pixels.len() {
                let texel = above[x].mix(below[x], taps.weight);
                if untinted && texel.alpha() == 255 {
                    pixels[x] = texel.pixel();
                } else {
                    self.color.tint(texel).paint(&mut pixels[x]);
                }
                x += 1;
            }
        }
    }
}

#[derive(Default)]
struct StretchedRow {
    index: Option<usize>,
    texels: Vec<Wide>,
}

impl StretchedRow {
    fn get(&mut self, texture: &Texture, index: usize, columns: &[Taps]) -> &[Wide] {
        if self.index != Some(index) {
            let row = texture.row(index);
            self.index = Some(index);
            self.texels.clear();
            self.texels.extend(columns.iter().map(|taps| taps.mix(row)));
        }
        &self.texels
    }
}

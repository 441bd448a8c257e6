//! Fast paths for upright rectangles of one colour: fills, glyphs and images.

use egui::{Pos2, pos2};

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
    /// From two ends in either order, each a coordinate and its texture position.
    fn between(one: (i64, i64), other: (i64, i64)) -> Self {
        let ((start, texel_start), (end, texel_end)) = if one.0 <= other.0 {
            (one, other)
        } else {
            (other, one)
        };
        Self {
            start,
            end,
            texel_start,
            texel_end,
        }
    }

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
    /// The rectangle in which the first corner faces the last, if it and its part of the texture
    /// are upright and it has one colour.
    #[inline(always)]
    pub fn upright([a, b, c, d]: [&Corner; 4], uv: [Pos2; 4], texture: &Texture) -> Option<Self> {
        let (beside, below) = if a.y == b.y { (1, 2) } else { (2, 1) };
        let (b, c) = if beside == 1 { (b, c) } else { (c, b) };
        let upright = a.y == b.y && c.y == d.y && a.x == c.x && b.x == d.x;
        let one_color =
            upright && a.color.is(b.color) && a.color.is(c.color) && a.color.is(d.color);
        if !one_color || uv[beside] != pos2(uv[3].x, uv[0].y) || uv[below] != pos2(uv[0].x, uv[3].y)
        {
            return None;
        }
        let (from, to) = (texture.position(uv[0]), texture.position(uv[3]));
        Some(Self {
            across: Axis::between((a.x, from[0]), (d.x, to[0])),
            down: Axis::between((a.y, from[1]), (d.y, to[1])),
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
            upper.load(texture, taps.first, &columns);
            lower.load(texture, taps.second, &columns);
            let replaces = upper.opaque && lower.opaque && self.color.is(Wide::WHITE);
            let pixels = canvas.span(y, area.left, area.right);
            let (above, below) = (&upper.texels[..pixels.len()], &lower.texels[..pixels.len()]);
            let mut x = 0;
            // Two loops, so that the common one has no branch and is vectorised.
            while replaces && x < pixels.len() {
                pixels[x] = above[x].mix(below[x], taps.weight).pixel();
                x += 1;
            }
            while x < pixels.len() {
                self.color
                    .tint(above[x].mix(below[x], taps.weight))
                    .paint(&mut pixels[x]);
                x += 1;
            }
        }
    }
}

#[derive(Default)]
struct StretchedRow {
    index: Option<usize>,
    texels: Vec<Wide>,
    opaque: bool,
}

impl StretchedRow {
    fn load(&mut self, texture: &Texture, index: usize, columns: &[Taps]) {
        if self.index == Some(index) {
            return;
        }
        let row = texture.row(index);
        self.index = Some(index);
        self.texels.resize(columns.len(), Wide::TRANSPARENT);
        let texels = &mut self.texels[..columns.len()];
        let (mut x, mut alpha) = (0, 255);
        while x < columns.len() {
            texels[x] = columns[x].mix(row);
            alpha &= texels[x].alpha();
            x += 1;
        }
        self.opaque = alpha == 255;
    }
}

//! The textures egui has uploaded, and sampling from them.

use std::collections::HashMap;
use std::sync::Arc;

use egui::epaint::{ImageData, ImageDelta};
use egui::{Color32, ColorImage, Pos2, TextureFilter, TextureId, TextureOptions};
use egui::{TextureWrapMode, TexturesDelta};

use super::color::Wide;
use super::mesh::{ONE, snap};

#[derive(Default)]
pub(super) struct Textures {
    live: HashMap<TextureId, Texture>,
    /// Freed by the latest frame, which may still paint them.
    freed: Vec<TextureId>,
}

impl Textures {
    pub fn get(&self, id: TextureId) -> Option<&Texture> {
        self.live.get(&id)
    }

    pub fn apply(&mut self, delta: &mut TexturesDelta) {
        for id in self.freed.drain(..) {
            self.live.remove(&id);
        }
        for (id, changes) in delta.set.drain() {
            for change in changes {
                self.set(id, change);
            }
        }
        self.freed.extend(delta.free.drain());
    }

    fn set(&mut self, id: TextureId, change: ImageDelta) {
        let ImageData::Color(image) = change.image;
        let options = change.options;
        let [width, height] = image.size;
        let usable =
            !image.pixels.is_empty() && width.checked_mul(height) == Some(image.pixels.len());
        match change.pos {
            None => {
                let blank = || Arc::new(ColorImage::filled([1, 1], Color32::TRANSPARENT));
                let image = if usable { image } else { blank() };
                self.live.insert(id, Texture { image, options });
            }
            Some(corner) => {
                if usable && let Some(texture) = self.live.get_mut(&id) {
                    texture.options = options;
                    texture.patch(corner, &image);
                }
            }
        }
    }
}

/// An image of at least one texel.
pub(super) struct Texture {
    image: Arc<ColorImage>,
    options: TextureOptions,
}

/// The two texels that a sample mixes along one axis, and the second one's share of 256.
#[derive(Clone, Copy)]
pub(super) struct Taps {
    pub first: usize,
    pub second: usize,
    pub weight: u64,
}

impl Texture {
    /// Copies `patch` in at `corner`, leaving out whatever falls outside.
    fn patch(&mut self, [left, top]: [usize; 2], patch: &ColorImage) {
        let image = Arc::make_mut(&mut self.image);
        let width = image.width();
        if left >= width {
            return;
        }
        let columns = patch.width().min(width - left);
        let rows = image.pixels.chunks_exact_mut(width).skip(top);
        for (row, new) in rows.zip(patch.pixels.chunks_exact(patch.width())) {
            row[left..left + columns].copy_from_slice(&new[..columns]);
        }
    }

    pub fn size(&self) -> [usize; 2] {
        self.image.size
    }

    #[inline(always)]
    pub fn row(&self, y: usize) -> &[Color32] {
        let width = self.image.size[0];
        &self.image.pixels[y * width..(y + 1) * width]
    }

    /// Texture coordinates in 1/256 of a texel. Working from these whole numbers makes a glyph
    /// look the same wherever it lies in the font atlas.
    pub fn position(&self, uv: Pos2) -> [i64; 2] {
        let [width, height] = self.image.size;
        let along = |unit: f32, size: usize| snap(f64::from(unit) * size as f64 * ONE as f64);
        [along(uv.x, width), along(uv.y, height)]
    }

    /// The first texel that a sample at `position` takes, and the next one's share of 256.
    ///
    /// The magnification filter serves at every scale, as it does in `egui_kittest`.
    #[inline(always)]
    fn split(&self, position: i64) -> (i64, u64) {
        match self.options.magnification {
            TextureFilter::Nearest => (position >> 8, 0),
            TextureFilter::Linear => (
                (position - ONE / 2) >> 8,
                (position - ONE / 2) as u64 & 0xFF,
            ),
        }
    }

    /// The taps at `position` along `axis` (0 across, 1 down).
    #[inline(always)]
    pub fn taps(&self, axis: usize, position: i64) -> Taps {
        let size = self.image.size[axis] as i64;
        let (texel, weight) = self.split(position);
        Taps {
            first: self.wrap(texel, size),
            second: self.wrap(texel + 1, size),
            weight,
        }
    }

    #[inline(always)]
    fn wrap(&self, texel: i64, size: i64) -> usize {
        if 0 <= texel && texel < size {
            return texel as usize;
        }
        let inside = match self.options.wrap_mode {
            TextureWrapMode::ClampToEdge => texel.clamp(0, size - 1),
            TextureWrapMode::Repeat => texel.rem_euclid(size),
            TextureWrapMode::MirroredRepeat => {
                let phase = texel.rem_euclid(2 * size);
                phase.min(2 * size - 1 - phase)
            }
        };
        inside as usize
    }

    pub fn sample(&self, [u, v]: [i64; 2]) -> Wide {
        Sampler::new(self).sample(u, v)
    }
}

/// Samples a texture, keeping the last four texels: an enlarged image takes the same ones for
/// several pixels in a row.
pub(super) struct Sampler<'a> {
    texture: &'a Texture,
    cell: (i64, i64),
    texels: [Wide; 4],
}

impl<'a> Sampler<'a> {
    pub fn new(texture: &'a Texture) -> Self {
        Self {
            texture,
            cell: (i64::MAX, i64::MAX),
            texels: [Wide::TRANSPARENT; 4],
        }
    }

    #[inline(always)]
    pub fn sample(&mut self, u: i64, v: i64) -> Wide {
        let texture = self.texture;
        let ((column, across), (row, down)) = (texture.split(u), texture.split(v));
        if column != self.cell.0 || row != self.cell.1 {
            let (columns, rows) = (texture.taps(0, u), texture.taps(1, v));
            let (upper, lower) = (texture.row(rows.first), texture.row(rows.second));
            self.cell = (column, row);
            self.texels = [
                Wide::of(upper[columns.first]),
                Wide::of(upper[columns.second]),
                Wide::of(lower[columns.first]),
                Wide::of(lower[columns.second]),
            ];
        }
        let [a, b, c, d] = self.texels;
        a.mix(b, across).mix(c.mix(d, across), down)
    }
}

impl Taps {
    #[inline(always)]
    pub fn mix(self, row: &[Color32]) -> Wide {
        Wide::of(row[self.first]).mix(Wide::of(row[self.second]), self.weight)
    }
}

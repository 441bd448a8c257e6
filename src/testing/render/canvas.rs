//! The pixels being drawn, and runs of one colour on them.

use egui::{Color32, Rect};

use super::Picture;
use super::color::{Pixel, Wide};

/// A rectangle of whole pixels; `right` and `bottom` are just outside it.
#[derive(Clone, Copy)]
pub(super) struct Area {
    pub left: i64,
    pub top: i64,
    pub right: i64,
    pub bottom: i64,
}

impl Area {
    /// Rounds each side to a pixel, as egui's back ends round a scissor rectangle.
    pub fn from_points(rect: Rect, pixels_per_point: f32) -> Self {
        let pixel = |points: f32| i64::from((points * pixels_per_point).round() as i32);
        Self {
            left: pixel(rect.min.x),
            top: pixel(rect.min.y),
            right: pixel(rect.max.x),
            bottom: pixel(rect.max.y),
        }
    }

    pub fn width(self) -> i64 {
        self.right - self.left
    }

    pub fn height(self) -> i64 {
        self.bottom - self.top
    }

    pub fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    /// What the two areas share.
    pub fn and(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// The part inside `frame`, measured from the frame's corner.
    pub fn within(self, frame: Self) -> Self {
        let shared = self.and(frame);
        Self {
            left: shared.left - frame.left,
            top: shared.top - frame.top,
            right: shared.right - frame.left,
            bottom: shared.bottom - frame.top,
        }
    }
}

/// Runs up to this long are painted pixel by pixel.
const SHORT_RUN: usize = 4;

pub(super) struct Canvas {
    width: usize,
    height: usize,
    pixels: Vec<Pixel>,
    /// A run of `swatch_color` to copy from, since copying is fast even in a debug build.
    swatch: Vec<Pixel>,
    swatch_color: Wide,
}

impl Canvas {
    pub fn new(width: usize, height: usize, background: Color32) -> Self {
        Self {
            width,
            height,
            pixels: [background.to_array()].repeat(width * height),
            swatch: vec![[0; 4]],
            swatch_color: Wide::TRANSPARENT,
        }
    }

    /// The pixels of row `y` from `left` up to `right`, all of which must be on the canvas.
    #[inline(always)]
    pub fn span(&mut self, y: i64, left: i64, right: i64) -> &mut [Pixel] {
        let row = y as usize * self.width;
        &mut self.pixels[row + left as usize..row + right as usize]
    }

    /// Paints one colour over a span.
    #[inline(always)]
    pub fn fill(&mut self, y: i64, left: i64, right: i64, color: Wide) {
        if color.is(Wide::TRANSPARENT) {
            return;
        }
        let length = (right - left) as usize;
        let start = y as usize * self.width + left as usize;
        if length == 1 {
            color.paint(&mut self.pixels[start]);
        } else if length <= SHORT_RUN {
            for pixel in &mut self.pixels[start..start + length] {
                color.paint(pixel);
            }
        } else if color.alpha() == 255 {
            if !color.is(self.swatch_color) || self.swatch.len() < length {
                self.prepare_swatch(color, length);
            }
            self.pixels[start..start + length].copy_from_slice(&self.swatch[..length]);
        } else {
            blend_run(&mut self.pixels[start..start + length], color);
        }
    }

    fn prepare_swatch(&mut self, color: Wide, length: usize) {
        if !color.is(self.swatch_color) {
            self.swatch_color = color;
            self.swatch.clear();
            self.swatch.extend_from_slice(&[color.pixel(); 32]);
        }
        while self.swatch.len() < length {
            self.swatch.extend_from_within(..);
        }
    }

    /// Covers `area` with the chequered pattern that stands for something only a GPU can draw.
    pub fn mark(&mut self, area: Area) {
        const SQUARE: usize = 8;
        if area.is_empty() {
            return;
        }
        for (row, y) in (area.top..area.bottom).enumerate() {
            for (column, pixel) in self.span(y, area.left, area.right).iter_mut().enumerate() {
                let even = (row / SQUARE + column / SQUARE).is_multiple_of(2);
                *pixel = if even {
                    Color32::MAGENTA
                } else {
                    Color32::BLACK
                }
                .to_array();
            }
        }
    }

    pub fn into_picture(self) -> Picture {
        Picture::from_rgba(
            self.width as u32,
            self.height as u32,
            self.pixels.into_flattened(),
        )
    }
}

/// Paints a translucent colour, four pixels at a time. What lies beneath is mostly flat, so a
/// block that equals the one before it takes that one's result.
fn blend_run(run: &mut [Pixel], color: Wide) {
    let (blocks, rest) = run.as_chunks_mut::<4>();
    let mut previous = None;
    for block in blocks {
        match previous {
            Some((before, after)) if before == *block => *block = after,
            _ => {
                let before = *block;
                block.iter_mut().for_each(|pixel| color.paint(pixel));
                previous = Some((before, *block));
            }
        }
    }
    rest.iter_mut().for_each(|pixel| color.paint(pixel));
}

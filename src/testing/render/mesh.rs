//! Takes a mesh apart into upright rectangles and triangles, in pixel coordinates.

use egui::epaint::{Mesh, Vertex, WHITE_UV};

use super::canvas::{Area, Canvas};
use super::color::Wide;
use super::quad::Quad;
use super::texture::Texture;
use super::triangle::Triangle;
use crate::Error;

/// One pixel, or one texel, in fixed point.
pub(super) const ONE: i64 = 256;

/// Fixed-point coordinates stop here, 67 million pixels out, so that products fit 64 bits.
const REACH: i64 = 1 << 34;

/// What [`snap`] makes of NaN.
const NOT_A_NUMBER: i64 = -2 * REACH;

/// Rounds to the nearest whole number within reach.
#[inline(always)]
pub(super) fn snap(value: f64) -> i64 {
    // A cast rounds towards zero, so the value is made positive first.
    (value.clamp(-REACH as f64, REACH as f64) + (2 * REACH) as f64 + 0.5) as i64 - 2 * REACH
}

/// The first pixel whose centre is at or after a fixed-point coordinate.
#[inline(always)]
pub(super) fn first_pixel(coordinate: i64) -> i64 {
    (coordinate + ONE - 1) >> 8
}

/// A vertex on the canvas. The centre of pixel (x, y) is at (x × [`ONE`], y × [`ONE`]).
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub x: i64,
    pub y: i64,
    pub color: Wide,
}

/// From points on the screen to fixed point on the canvas.
pub(super) struct Projection {
    scale: f64,
    origin: [i64; 2],
}

impl Projection {
    pub fn new(pixels_per_point: f32, frame: Area) -> Self {
        Self {
            scale: f64::from(pixels_per_point) * ONE as f64,
            origin: [frame.left * ONE + ONE / 2, frame.top * ONE + ONE / 2],
        }
    }

    /// `None` for a vertex that is nowhere, whose triangles a GPU drops too.
    #[inline(always)]
    fn corner(&self, vertex: &Vertex) -> Option<Corner> {
        let x = snap(vertex.pos.x as f64 * self.scale - self.origin[0] as f64);
        let y = snap(vertex.pos.y as f64 * self.scale - self.origin[1] as f64);
        let color = Wide::of(vertex.color);
        if x == NOT_A_NUMBER || y == NOT_A_NUMBER {
            return None;
        }
        Some(Corner { x, y, color })
    }
}

pub(super) fn draw(
    canvas: &mut Canvas,
    clip: Area,
    projection: &Projection,
    mesh: &Mesh,
    texture: &Texture,
) -> Result<(), Error> {
    let vertices = mesh.vertices.as_slice();
    let corners: Vec<_> = vertices.iter().map(|v| projection.corner(v)).collect();
    let corners = corners.as_slice();
    let plain = texture.sample(texture.position(WHITE_UV)).is(Wide::WHITE);
    let is_plain = |v: &Vertex| v.uv.x == WHITE_UV.x && v.uv.y == WHITE_UV.y;

    let mut indices = mesh.indices.as_slice();
    while let [a, b, c, rest @ ..] = indices {
        indices = rest;
        let (a, b, c) = (*a as usize, *b as usize, *c as usize);
        if a >= vertices.len() || b >= vertices.len() || c >= vertices.len() {
            return Err(Error::new(format!(
                "a mesh of {} vertices has a triangle with the vertices {a}, {b} and {c}",
                vertices.len()
            )));
        }
        let (Some(first), Some(second), Some(third)) = (&corners[a], &corners[b], &corners[c])
        else {
            continue;
        };
        // egui writes a glyph, an image or a square-cornered fill as a, b, c, c, b, d.
        if let [c_again, b_again, d, rest @ ..] = rest
            && *c_again as usize == c
            && *b_again as usize == b
            && let Some(Some(fourth)) = corners.get(*d as usize)
            && let Some(quad) = Quad::upright(
                [first, second, third, fourth],
                [
                    vertices[a].uv,
                    vertices[b].uv,
                    vertices[c].uv,
                    vertices[*d as usize].uv,
                ],
                texture,
            )
        {
            quad.draw(canvas, clip, texture);
            indices = rest;
        } else if let Some(triangle) = Triangle::new([first, second, third], clip) {
            if plain && is_plain(&vertices[a]) && is_plain(&vertices[b]) && is_plain(&vertices[c]) {
                triangle.draw_plain(canvas);
            } else {
                let texels = [a, b, c].map(|index| texture.position(vertices[index].uv));
                triangle.draw_textured(canvas, texture, texels);
            }
        }
    }
    Ok(())
}

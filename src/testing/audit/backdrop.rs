//! Finds the colour behind a piece of text from the shapes painted before it.

use std::cell::OnceCell;

use egui::emath::TSTransform;
use egui::epaint::{ClippedShape, Mesh, Primitive, TextShape, WHITE_UV};
use egui::{Color32, Pos2, Rect, Shape, TextureId, Vec2};

/// A later shape this opaque hides the text beneath it.
const HIDING_ALPHA: u8 = 64;

/// The colour of a texture at a texture coordinate, where that is known.
pub(super) type Texels<'a> = &'a dyn Fn(TextureId, Pos2) -> Option<Color32>;

/// One shape, out of any list that it was in.
pub(super) struct Layer<'a> {
    pub shape: &'a Shape,
    pub clip: Rect,
    /// Where it can leave a mark.
    pub extent: Rect,
    meshes: OnceCell<Vec<Mesh>>,
}

/// A frame's shapes in the order they are painted.
pub(super) struct Backdrop<'a> {
    pub layers: Vec<Layer<'a>>,
    ctx: &'a egui::Context,
    texels: Texels<'a>,
}

impl<'a> Backdrop<'a> {
    pub fn new(ctx: &'a egui::Context, shapes: &'a [ClippedShape], texels: Texels<'a>) -> Self {
        let mut layers = Vec::new();
        // What is still scaling into place is judged once it has arrived.
        let at_rest = shapes
            .iter()
            .filter(|clipped| clipped.transform_after_tessellation == TSTransform::IDENTITY);
        let mut pending: Vec<_> = at_rest
            .rev()
            .map(|clipped| (&clipped.shape, clipped.clip_rect))
            .collect();
        while let Some((shape, clip)) = pending.pop() {
            match shape {
                Shape::Noop => {}
                Shape::Vec(inner) => pending.extend(inner.iter().rev().map(|shape| (shape, clip))),
                _ => {
                    let extent = shape.visual_bounding_rect().intersect(clip);
                    layers.push(Layer {
                        shape,
                        clip,
                        extent,
                        meshes: OnceCell::new(),
                    });
                }
            }
        }
        Self {
            layers,
            ctx,
            texels,
        }
    }

    /// The layers that touch `area`, by index.
    pub fn touching(&self, area: Rect) -> Vec<usize> {
        (0..self.layers.len())
            .filter(|&index| self.layers[index].extent.intersects(area))
            .collect()
    }

    /// Whether a filled rectangle among `layers`, such as a pop-up, covers `point`.
    pub fn hides(&self, layers: &[usize], point: Pos2) -> bool {
        layers
            .iter()
            .map(|&index| &self.layers[index])
            .any(|layer| match layer.shape {
                Shape::Rect(rect) => {
                    rect.fill.a() >= HIDING_ALPHA
                        && rect.rect.contains(point)
                        && layer.clip.contains(point)
                }
                _ => false,
            })
    }

    /// What `layers` leave at `point` on top of `base`, or `None` if an unknown texture shows there.
    pub fn color(&self, layers: &[usize], point: Pos2, base: Color32) -> Option<Color32> {
        let mut color = Color32::TRANSPARENT;
        for layer in layers.iter().rev().map(|&index| &self.layers[index]) {
            if layer.extent.contains(point) {
                color = self.paint_at(layer, point)?.blend(color);
                if color.is_opaque() {
                    return Some(color);
                }
            }
        }
        Some(base.blend(color))
    }

    fn paint_at(&self, layer: &Layer<'_>, point: Pos2) -> Option<Color32> {
        match layer.shape {
            Shape::Callback(_) => None,
            Shape::Text(text) => Some(highlight_at(text, point)),
            // A thin line that crosses a letter is not its background.
            Shape::LineSegment { stroke, .. } if stroke.width < 4.0 => Some(Color32::TRANSPARENT),
            Shape::Rect(rect)
                if rect.brush.is_none() && rect.angle == 0.0 && rect.blur_width == 0.0 =>
            {
                Some(if rect.rect.contains(point) {
                    rect.fill
                } else {
                    Color32::TRANSPARENT
                })
            }
            shape => {
                let meshes = layer
                    .meshes
                    .get_or_init(|| self.tessellate(shape, layer.clip));
                meshes.iter().try_fold(Color32::TRANSPARENT, |under, mesh| {
                    Some(under.blend(mesh_at(mesh, point, self.texels)?))
                })
            }
        }
    }

    fn tessellate(&self, shape: &Shape, clip_rect: Rect) -> Vec<Mesh> {
        let shapes = vec![ClippedShape::new(clip_rect, shape.clone())];
        let primitives = self
            .ctx
            .tessellate(shapes, self.ctx.pixels_per_point())
            .into_iter();
        let meshes = primitives.filter_map(|clipped| match clipped.primitive {
            Primitive::Mesh(mesh) => Some(mesh),
            Primitive::Callback(_) => None,
        });
        meshes.collect()
    }
}

/// The background that a text carries itself: a selection, or the tint behind code.
fn highlight_at(text: &TextShape, point: Pos2) -> Color32 {
    let mut color = Color32::TRANSPARENT;
    for row in text
        .galley
        .rows
        .iter()
        .filter(|row| row.visuals.glyph_index_start > 0)
    {
        let local = point - text.pos.to_vec2() - row.pos.to_vec2();
        let mesh = &row.visuals.mesh;
        let behind = mesh
            .indices
            .get(..row.visuals.glyph_index_start)
            .unwrap_or_default();
        if let Some(paint) = triangles_at(mesh, behind, local, &|_, _| None) {
            color = color.blend(paint);
        }
    }
    color
}

fn mesh_at(mesh: &Mesh, point: Pos2, texels: Texels<'_>) -> Option<Color32> {
    triangles_at(mesh, &mesh.indices, point, texels)
}

/// The colour of the last of these triangles to hold `point`.
fn triangles_at(mesh: &Mesh, indices: &[u32], point: Pos2, texels: Texels<'_>) -> Option<Color32> {
    let cross = |a: Vec2, b: Vec2| a.x * b.y - a.y * b.x;
    for triangle in indices.as_chunks::<3>().0.iter().rev() {
        let [a, b, c] = triangle.map(|index| mesh.vertices.get(index as usize));
        let (a, b, c) = (a?, b?, c?);
        let area = cross(b.pos - a.pos, c.pos - a.pos);
        let (to_b, to_c) = (
            cross(point - a.pos, c.pos - a.pos) / area,
            cross(b.pos - a.pos, point - a.pos) / area,
        );
        if !(to_b >= 0.0 && to_c >= 0.0 && to_b + to_c <= 1.0) {
            continue;
        }
        let [red, green, blue, alpha] = [0, 1, 2, 3].map(|channel| {
            let [a, b, c] = [a, b, c].map(|vertex| f32::from(vertex.color[channel]));
            (a + (b - a) * to_b + (c - a) * to_c).round() as u8
        });
        let color = Color32::from_rgba_premultiplied(red, green, blue, alpha);
        let uv = a.uv + (b.uv - a.uv) * to_b + (c.uv - a.uv) * to_c;
        if mesh.texture_id == TextureId::default() && uv == WHITE_UV {
            return Some(color);
        }
        return Some(color * texels(mesh.texture_id, uv)?);
    }
    Some(Color32::TRANSPARENT)
}

//! Draws egui's meshes on the CPU.
//!
//! Vertices snap to 1/256 of a pixel and pixels are shaded in integers. The only floating-point
//! operations are the four that IEEE 754 defines exactly, so the bytes are the same on every
//! processor and at every optimisation level.

mod canvas;
mod color;
mod mesh;
mod picture;
mod quad;
mod texture;
mod triangle;

use egui::epaint::{ClippedPrimitive, Primitive};
use egui::{Color32, Rect, TextureId, TexturesDelta};

use crate::Error;
use canvas::{Area, Canvas};
use mesh::Projection;
pub use picture::Picture;
pub(crate) use picture::checked_size;
use texture::Textures;

/// Draws egui's output with no GPU, graphics driver or display, to the same bytes on every machine.
///
/// It clips, filters and blends as `egui_kittest`'s wgpu renderer does. What only a GPU could
/// draw, a paint callback or a native texture, becomes a magenta and black chequered box.
///
/// ```
/// let mut harness = egui_kittest::Harness::builder()
///     .with_size([120.0, 40.0])
///     .renderer(aloud::CpuRenderer::default())
///     .build_ui(|ui| {
///         ui.label("No GPU needed");
///     });
/// assert_eq!(harness.render()?.dimensions(), (120, 40));
/// # Ok::<(), String>(())
/// ```
#[derive(Default)]
pub struct CpuRenderer {
    textures: Textures,
}

impl CpuRenderer {
    /// Draws the part of the screen inside `crop`, which is in points, over `background`.
    pub(crate) fn draw(
        &self,
        primitives: &[ClippedPrimitive],
        pixels_per_point: f32,
        crop: Rect,
        background: Color32,
    ) -> Result<Picture, Error> {
        let frame = Area::from_points(crop, pixels_per_point);
        let (width, height) = checked_size(frame.width(), frame.height())?;
        let mut canvas = Canvas::new(width, height, background);
        let projection = Projection::new(pixels_per_point, frame);
        let on_canvas = |rect| Area::from_points(rect, pixels_per_point).within(frame);

        for clipped in primitives {
            let clip = on_canvas(clipped.clip_rect);
            if clip.is_empty() {
                continue;
            }
            match &clipped.primitive {
                Primitive::Callback(callback) => canvas.mark(on_canvas(callback.rect).and(clip)),
                Primitive::Mesh(shape) => {
                    match (self.textures.get(shape.texture_id), shape.texture_id) {
                        (Some(texture), _) => {
                            mesh::draw(&mut canvas, clip, &projection, shape, texture)?
                        }
                        (None, TextureId::User(_)) => {
                            canvas.mark(on_canvas(shape.calc_bounds()).and(clip))
                        }
                        (None, TextureId::Managed(id)) => {
                            return Err(Error::new(format!(
                                "texture {id} is painted, but it was freed or never given to the renderer"
                            )));
                        }
                    }
                }
            }
        }
        Ok(canvas.into_picture())
    }

    /// The colour of a texture at `uv`, if the renderer holds that texture.
    pub(crate) fn texel(&self, texture: TextureId, uv: egui::Pos2) -> Option<Color32> {
        let texture = self.textures.get(texture)?;
        let [red, green, blue, alpha] = texture.sample(texture.position(uv)).pixel();
        Some(Color32::from_rgba_premultiplied(red, green, blue, alpha))
    }
}

impl egui_kittest::TestRenderer for CpuRenderer {
    fn handle_delta(&mut self, delta: &mut TexturesDelta) {
        self.textures.apply(delta);
    }

    fn render(
        &mut self,
        ctx: &egui::Context,
        output: &egui::FullOutput,
    ) -> Result<image::RgbaImage, String> {
        let scale = ctx.pixels_per_point();
        let screen = Rect::from_min_size(egui::Pos2::ZERO, ctx.content_rect().size());
        let primitives = ctx.tessellate(output.shapes.clone(), scale);
        let picture = self
            .draw(&primitives, scale, screen, Color32::TRANSPARENT)
            .map_err(|error| error.to_string())?;
        image::RgbaImage::from_raw(picture.width(), picture.height(), picture.into_rgba())
            .ok_or_else(|| "the picture does not match its own size".to_owned())
    }
}

impl std::fmt::Debug for CpuRenderer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("CpuRenderer").finish_non_exhaustive()
    }
}

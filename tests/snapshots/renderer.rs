//! The CPU renderer, through `egui_kittest` as any egui project would use it.

use std::sync::Arc;

use aloud::CpuRenderer;
use aloud::egui::epaint::{Mesh, PaintCallback, Vertex};
use aloud::egui::{self, Color32, ColorImage, Pos2, Rect, Shape, TextureOptions, pos2, vec2};
use egui_kittest::TestRenderer as _;
use image::RgbaImage;

const WHOLE: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
const CLEAR: [u8; 4] = [0; 4];

/// A context and its renderer, on a transparent screen.
struct Screen {
    ctx: egui::Context,
    renderer: CpuRenderer,
    size: egui::Vec2,
    scale: f32,
}

impl Screen {
    fn new(width: f32, height: f32) -> Self {
        let ctx = egui::Context::default();
        Self {
            ctx,
            renderer: CpuRenderer::default(),
            size: vec2(width, height),
            scale: 1.0,
        }
    }

    fn try_paint(&mut self, mut paint: impl FnMut(&egui::Painter)) -> Result<RgbaImage, String> {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, self.size));
        let mut input = egui::RawInput {
            screen_rect,
            ..Default::default()
        };
        let viewport = input.viewports.entry(egui::ViewportId::ROOT).or_default();
        viewport.native_pixels_per_point = Some(self.scale);
        let mut output = self.ctx.run_ui(input, |ui| paint(ui.painter()));
        self.renderer.handle_delta(&mut output.textures_delta);
        self.renderer.render(&self.ctx, &output)
    }

    fn paint(&mut self, paint: impl FnMut(&egui::Painter)) -> RgbaImage {
        self.try_paint(paint).unwrap()
    }

    /// A texture of one row of grays.
    fn grays(&self, grays: &[u8], options: TextureOptions) -> egui::TextureHandle {
        self.ctx.load_texture(
            "grays",
            ColorImage::from_gray([grays.len(), 1], grays),
            options,
        )
    }
}

fn rect(x: f32, y: f32, width: f32, height: f32) -> Rect {
    Rect::from_min_size(pos2(x, y), vec2(width, height))
}

fn block(painter: &egui::Painter, rect: Rect, color: Color32) {
    let mut mesh = Mesh::default();
    mesh.add_colored_rect(rect, color);
    painter.add(mesh);
}

fn triangle(painter: &egui::Painter, corners: [(Pos2, Color32); 3]) {
    let vertices = corners
        .map(|(pos, color)| Vertex::untextured(pos, color))
        .to_vec();
    painter.add(Mesh {
        vertices,
        indices: vec![0, 1, 2],
        ..Default::default()
    });
}

fn reds(image: &RgbaImage) -> Vec<u8> {
    (0..image.width()).map(|x| image[(x, 0)][0]).collect()
}

#[test]
fn a_clip_rectangle_rounds_to_whole_pixels_at_any_scale() {
    for (scale, columns) in [(1.0, 2..6), (1.5, 4..8), (2.0, 5..11)] {
        let mut screen = Screen {
            scale,
            ..Screen::new(8.0, 2.0)
        };
        let image = screen.paint(|painter| {
            let clipped = painter.with_clip_rect(rect(2.4, 0.0, 3.2, 2.0));
            block(&clipped, rect(-5.0, -5.0, 50.0, 50.0), Color32::RED);
        });
        assert_eq!(image.width(), (8.0 * scale) as u32);
        let expected: Vec<u8> = (0..image.width())
            .map(|x| if columns.contains(&x) { 255 } else { 0 })
            .collect();
        assert_eq!(reds(&image), expected, "at scale {scale}");
    }
}

#[test]
fn blending_is_premultiplied_in_gamma_space_and_saturates() {
    let mut rng = fastrand::Rng::with_seed(6);
    let mut screen = Screen::new(23.0, 1.0);
    for _ in 0..200 {
        let mut color =
            || Color32::from_rgba_premultiplied(rng.u8(..), rng.u8(..), rng.u8(..), rng.u8(..));
        let (under, over) = (color(), color());
        let width = rng.u32(1..=23);
        let image = screen.paint(|painter| {
            block(painter, rect(0.0, 0.0, 23.0, 1.0), under);
            block(painter, rect(0.0, 0.0, width as f32, 1.0), over);
        });
        let kept = 1.0 - f64::from(over.a()) / 255.0;
        let blended =
            [0, 1, 2, 3].map(|c| (f64::from(over[c]) + f64::from(under[c]) * kept).round() as u8);
        for (x, _, pixel) in image.enumerate_pixels() {
            assert_eq!(
                pixel.0,
                if x < width { blended } else { under.to_array() },
                "{over:?} on {under:?}"
            );
        }
    }
}

#[test]
fn triangles_that_share_edges_paint_each_pixel_once() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut screen = Screen::new(32.0, 32.0);
    let veil = Color32::from_black_alpha(100);
    let rim = [
        pos2(-9.0, -3.0),
        pos2(40.5, -7.5),
        pos2(35.0, 41.0),
        pos2(-4.5, 36.5),
    ];
    for round in 0..100 {
        // Every other hub lies exactly on a pixel centre, where the tie rule decides.
        let mut along = || {
            if round % 2 == 0 {
                rng.f32() * 32.0
            } else {
                f32::from(rng.u8(..32)) + 0.5
            }
        };
        let hub = pos2(along(), along());
        let image = screen.paint(|painter| {
            for side in 0..4 {
                triangle(
                    painter,
                    [hub, rim[side], rim[(side + 1) % 4]].map(|pos| (pos, veil)),
                );
            }
        });
        assert!(
            image.pixels().all(|pixel| pixel.0 == veil.to_array()),
            "with the hub at {hub:?}"
        );
    }
}

#[test]
fn corner_colours_are_interpolated() {
    let image = Screen::new(64.0, 64.0).paint(|painter| {
        let corners = [pos2(0.0, 0.0), pos2(64.0, 0.0), pos2(0.0, 64.0)];
        triangle(
            painter,
            [
                (corners[0], Color32::RED),
                (corners[1], Color32::GREEN),
                (corners[2], Color32::BLUE),
            ],
        );
    });
    for (x, y, pixel) in image.enumerate_pixels().filter(|(x, y, _)| x + y < 63) {
        let (green, blue) = ((x as f32 + 0.5) / 64.0, (y as f32 + 0.5) / 64.0);
        for (channel, share) in [1.0 - green - blue, green, blue].into_iter().enumerate() {
            assert!(
                (f32::from(pixel[channel]) - share * 255.0).abs() <= 1.0,
                "{pixel:?} at {x}, {y}"
            );
        }
    }
}

#[test]
fn textures_are_filtered_and_wrapped_as_their_options_say() {
    let twice = Rect::from_min_max(Pos2::ZERO, pos2(2.0, 1.0));
    for (options, uv, expected) in [
        (TextureOptions::NEAREST, WHOLE, [0, 0, 200, 200]),
        (TextureOptions::LINEAR, WHOLE, [0, 50, 150, 200]),
        (TextureOptions::LINEAR_REPEAT, WHOLE, [50, 50, 150, 150]),
        (TextureOptions::NEAREST, twice, [0, 200, 200, 200]),
        (TextureOptions::NEAREST_REPEAT, twice, [0, 200, 0, 200]),
        (
            TextureOptions::NEAREST_MIRRORED_REPEAT,
            twice,
            [0, 200, 200, 0],
        ),
    ] {
        let mut screen = Screen::new(4.0, 1.0);
        let texture = screen.grays(&[0, 200], options);
        let mut mesh = Mesh::with_texture(texture.id());
        mesh.add_rect_with_uv(rect(0.0, 0.0, 4.0, 1.0), uv, Color32::WHITE);
        assert_eq!(
            reds(&screen.paint(|painter| _ = painter.add(mesh.clone()))),
            expected,
            "{options:?}"
        );
        // In another order the same triangles miss the fast path for rectangles.
        mesh.indices.rotate_left(3);
        assert_eq!(
            reds(&screen.paint(|painter| _ = painter.add(mesh.clone()))),
            expected,
            "{options:?}"
        );
    }
}

#[test]
fn textures_follow_partial_updates_and_are_freed_after_their_last_frame() {
    let mut screen = Screen::new(3.0, 1.0);
    let mut texture = screen.grays(&[10, 20, 30], TextureOptions::NEAREST);
    let id = texture.id();
    let show = |painter: &egui::Painter| {
        _ = painter.image(id, rect(0.0, 0.0, 3.0, 1.0), WHOLE, Color32::WHITE)
    };
    assert_eq!(reds(&screen.paint(show)), [10, 20, 30]);
    texture.set_partial(
        [1, 0],
        ColorImage::from_gray([1, 1], &[99]),
        TextureOptions::NEAREST,
    );
    assert_eq!(reds(&screen.paint(show)), [10, 99, 30]);
    drop(texture);
    assert_eq!(reds(&screen.paint(show)), [10, 99, 30]);
    assert!(screen.try_paint(show).unwrap_err().contains("freed"));
}

#[test]
fn what_needs_a_gpu_becomes_a_marked_box() {
    let area = rect(4.0, 4.0, 16.0, 8.0);
    let callback = Shape::Callback(PaintCallback {
        rect: area,
        callback: Arc::new(()),
    });
    let native = Shape::image(egui::TextureId::User(1), area, WHOLE, Color32::WHITE);
    for shape in [callback, native] {
        let image = Screen::new(24.0, 16.0).paint(|painter| _ = painter.add(shape.clone()));
        let seen = [(3, 4), (4, 4), (12, 4), (20, 4)].map(|at| image[at].0);
        assert_eq!(seen, [CLEAR, [255, 0, 255, 255], [0, 0, 0, 255], CLEAR]);
    }
}

#[test]
fn wild_coordinates_are_drawn_or_dropped() {
    let far = [
        0.0,
        7.3,
        -1e-30,
        1e7,
        -1e7,
        3e38,
        -3e38,
        f32::INFINITY,
        f32::NEG_INFINITY,
    ];
    let mut rng = fastrand::Rng::with_seed(8);
    let mut screen = Screen::new(16.0, 16.0);
    let texture = screen.grays(&[0, 200], TextureOptions::LINEAR_MIRRORED_REPEAT);
    for _ in 0..300 {
        let mut point = || pos2(rng.choice(far).unwrap(), rng.choice(far).unwrap());
        let mut mesh = Mesh::with_texture(texture.id());
        mesh.add_rect_with_uv(
            Rect {
                min: point(),
                max: point(),
            },
            Rect {
                min: point(),
                max: point(),
            },
            Color32::RED,
        );
        mesh.vertices.push(Vertex {
            pos: point(),
            uv: point(),
            color: Color32::BLUE,
        });
        mesh.add_triangle(0, 3, 4);
        let corners = [Color32::RED, Color32::GREEN, Color32::BLUE].map(|color| (point(), color));
        screen.paint(|painter| {
            painter.add(mesh.clone());
            triangle(painter, corners);
        });
    }
    let huge = [pos2(-1e7, -1e7), pos2(1e7, -1e7), pos2(0.0, 1e7)];
    let image = screen.paint(|painter| triangle(painter, huge.map(|pos| (pos, Color32::RED))));
    assert!(image.pixels().all(|pixel| pixel.0 == [255, 0, 0, 255]));
}

#[test]
fn a_picture_past_the_limit_is_refused() {
    for (width, height) in [(16_385.0, 1.0), (4_097.0, 4_096.0)] {
        let error = Screen::new(width, height).try_paint(|_| {}).unwrap_err();
        assert!(error.contains("past the limit"), "{error}");
    }
    assert_eq!(Screen::new(16_384.0, 1.0).paint(|_| {}).width(), 16_384);
}

#[test]
fn text_looks_the_same_wherever_its_glyphs_lie_in_the_atlas() {
    let picture = |earlier: &str| {
        let mut screen = Screen {
            scale: 1.5,
            ..Screen::new(160.0, 60.0)
        };
        aloud::install_fonts(&screen.ctx);
        let write = |painter: &egui::Painter, text: &str, size| {
            for (y, italics) in [(0.3, false), (25.0, true)] {
                let font_id = egui::FontId::proportional(size);
                let format = egui::TextFormat {
                    font_id,
                    italics,
                    ..Default::default()
                };
                let galley =
                    painter.layout_job(egui::text::LayoutJob::single_section(text.into(), format));
                painter.galley(pos2(3.3, y), galley, Color32::WHITE);
            }
            painter.circle_filled(pos2(150.2, 9.7), 3.3, Color32::WHITE);
        };
        screen.paint(|painter| write(painter, earlier, 90.0));
        screen.paint(|painter| write(painter, "Quiet line 2,6", 17.0))
    };
    let fresh = picture("");
    assert!(fresh.pixels().filter(|pixel| pixel[3] > 0).count() > 500);
    assert!(fresh == picture("ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz"));
}

/// Baselines that users have committed stay valid only while this sum holds, on every processor and
/// in every build. The scene is raw meshes, so that it depends on nothing in egui but their format.
#[test]
fn the_same_meshes_give_the_same_bytes_everywhere() {
    let mut state = 1_u32;
    let mut next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        state.to_be_bytes()
    };
    let mut screen = Screen {
        scale: 1.5,
        ..Screen::new(128.0, 128.0)
    };
    let texels = (0..64).flat_map(|_| next()).collect::<Vec<_>>();
    let image = ColorImage::from_rgba_premultiplied([8, 8], &texels);
    let texture = screen
        .ctx
        .load_texture("noise", image, TextureOptions::LINEAR_REPEAT);
    let mut vertex = || {
        let ([x, y, u, v], [red, green, blue, alpha]) = (next().map(f32::from), next());
        let color = Color32::from_rgba_premultiplied(
            red.min(alpha),
            green.min(alpha),
            blue.min(alpha),
            alpha,
        );
        Vertex {
            pos: pos2(x * 0.7 - 25.0, y * 0.7 - 25.0),
            uv: pos2(u / 99.0, v / 99.0),
            color,
        }
    };
    let mut meshes = Vec::new();
    for _ in 0..12 {
        let [a, b] = [vertex(), vertex()];
        let mut textured = Mesh::with_texture(texture.id());
        textured.add_rect_with_uv(
            Rect::from_two_pos(a.pos, b.pos),
            Rect {
                min: a.uv,
                max: b.uv,
            },
            a.color,
        );
        textured.vertices.extend([vertex(), vertex(), vertex()]);
        textured.add_triangle(4, 5, 6);
        let vertices = [vertex(), vertex(), vertex()]
            .map(|corner| Vertex::untextured(corner.pos, corner.color));
        meshes.extend([
            textured,
            Mesh {
                vertices: vertices.to_vec(),
                indices: vec![0, 1, 2],
                ..Default::default()
            },
        ]);
    }
    let image = screen.paint(|painter| painter.extend(meshes.iter().cloned().map(Shape::mesh)));
    let fnv = image.iter().fold(0xcbf2_9ce4_8422_2325_u64, |sum, byte| {
        (sum ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3)
    });
    assert_eq!(fnv, 2_437_888_798_483_681_704);
}

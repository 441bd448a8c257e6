//! The CPU renderer against `egui_kittest`'s wgpu renderer, on the very same frames.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

use aloud::{CpuRenderer, Runner, Scenario, Theme, egui};
use egui_demo_lib::View as _;
use egui_kittest::wgpu::WgpuTestRenderer;
use egui_kittest::{Harness, TestRenderer};
use image::RgbaImage;

const SCALES: [f32; 3] = [1.0, 1.5, 2.0];

/// The share of pixels that must be within 2 of 255 in every channel.
const REQUIRED: f64 = 0.999;

/// Gives both renderers the same textures, and renders the distance between their pictures.
#[derive(Default)]
struct Difference {
    ours: CpuRenderer,
    theirs: WgpuTestRenderer,
}

impl TestRenderer for Difference {
    fn handle_delta(&mut self, delta: &mut egui::TexturesDelta) {
        self.ours.handle_delta(&mut delta.clone());
        self.theirs.handle_delta(delta);
    }

    fn render(
        &mut self,
        ctx: &egui::Context,
        output: &egui::FullOutput,
    ) -> Result<RgbaImage, String> {
        let (mut ours, theirs) = (
            self.ours.render(ctx, output)?,
            self.theirs.render(ctx, output)?,
        );
        assert_eq!(ours.dimensions(), theirs.dimensions());
        let shades: std::collections::HashSet<u8> = theirs.iter().step_by(4).copied().collect();
        assert!(shades.len() > 16, "the frame is all but blank");
        for (our, their) in ours.iter_mut().zip(theirs.iter()) {
            *our = our.abs_diff(*their);
        }
        Ok(ours)
    }
}

fn assert_close(name: &str, difference: &RgbaImage) {
    let pixels = difference.as_raw().as_chunks::<4>().0;
    let far = pixels
        .iter()
        .filter(|[r, g, b, a]| *r > 2 || *g > 2 || *b > 2 || *a > 2)
        .count();
    let share = 1.0 - far as f64 / pixels.len() as f64;
    println!(
        "{name}: {:.4}% within 2 ({far} pixels are not)",
        share * 100.0
    );
    assert!(
        share >= REQUIRED,
        "{name}: only {share} of the pixels are within 2"
    );
}

fn compare_demo(name: &str, size: [f32; 2], mut ui: impl FnMut(&mut egui::Ui)) {
    for scale in SCALES {
        let mut harness = Harness::builder()
            .with_size(size)
            .with_pixels_per_point(scale)
            .with_context_setup(aloud::install_fonts)
            .allow_missing_glyphs()
            .with_accessibility_check(false)
            .renderer(Difference::default())
            .build_ui(&mut ui);
        for theme in [egui::Theme::Dark, egui::Theme::Light] {
            harness.ctx.set_theme(theme);
            harness.run_steps(3);
            assert_close(
                &format!("{name}, {theme:?}, ×{scale}"),
                &harness.render().unwrap(),
            );
        }
    }
}

#[test]
#[ignore = "needs a Vulkan driver, such as Debian's mesa-vulkan-drivers"]
fn slow_widget_gallery_matches_wgpu() {
    let mut gallery = egui_demo_lib::WidgetGallery::default();
    compare_demo("widget gallery", [420.0, 640.0], |ui| gallery.ui(ui));
}

/// egui's own test card for back ends: gradients, blending, textures and pixel alignment.
#[test]
#[ignore = "needs a Vulkan driver, such as Debian's mesa-vulkan-drivers"]
fn slow_rendering_test_card_matches_wgpu() {
    let mut card = egui_demo_lib::ColorTest::default();
    compare_demo("test card", [700.0, 1000.0], |ui| {
        // The card keeps textures, which belong to one context.
        if ui.ctx().cumulative_pass_nr() == 0 {
            card = egui_demo_lib::ColorTest::default();
        }
        // Its gradients and blends come last.
        egui::ScrollArea::vertical()
            .stick_to_bottom(true)
            .show(ui, |ui| card.ui(ui));
    });
}

#[test]
#[ignore = "needs a Vulkan driver, such as Debian's mesa-vulkan-drivers"]
fn slow_our_stories_match_wgpu() {
    let stories = aloud::builtin_stories();
    let looks = [
        ("en", Theme::Light),
        ("ar", Theme::Dark),
        ("de", Theme::HighContrast),
    ];
    for (id, (locale, theme)) in stories
        .iter()
        .flat_map(|story| looks.map(|look| (story.id(), look)))
    {
        let scenario = Scenario::parse(id, &format!("story = \"{id}\""))
            .unwrap()
            .with_locale(locale)
            .with_theme(theme);
        // A window no larger than the story, so that empty background does not flatter the share.
        let picture = Runner::for_scenario(&stories, &scenario)
            .unwrap()
            .picture()
            .unwrap();
        for scale in SCALES {
            let builder = Harness::builder()
                .with_size([picture.width() as f32, picture.height() as f32])
                .with_pixels_per_point(scale)
                .renderer(Difference::default());
            let mut harness = scenario.harness(&stories, builder).unwrap();
            harness.key_press(egui::Key::Tab);
            harness.run_steps(2);
            assert_close(
                &format!("{id}, {locale}, {theme}, ×{scale}"),
                &harness.render().unwrap(),
            );
        }
    }
}

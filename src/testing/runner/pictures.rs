//! Lets a runner's story come to rest, and draws it.

use egui::epaint::ClippedShape;
use egui::{Context, Rect};

use crate::{CpuRenderer, Error, Picture, Runner};

/// Frames within which a story must stop asking for the next one before it is pictured.
const SETTLE_FRAMES: u32 = 120;
/// Frames within which egui's own fades end.
const FADE_FRAMES: u32 = 20;

impl Runner {
    /// Lets fades and layout settle, and draws the story.
    ///
    /// # Errors
    /// The story panicked, keeps asking for frames, or paints a texture that it has freed.
    pub fn picture(&mut self) -> Result<Picture, Error> {
        self.settle()?;
        self.last_picture()
    }

    /// Draws the last frame as it is, for a story that is in motion.
    ///
    /// # Errors
    /// The story paints a texture that it has freed.
    pub fn last_picture(&mut self) -> Result<Picture, Error> {
        let scale = self.ctx.pixels_per_point();
        let meshes = self.ctx.tessellate(self.shapes.clone(), scale);
        let background = self.ctx.global_style().visuals.panel_fill;
        self.renderer
            .draw(&meshes, scale, self.picture_rect(), background)
    }

    /// Waits out egui's own fades, and tells whether the story is still in motion after them.
    pub(crate) fn is_moving_after_fades(&mut self) -> Result<bool, Error> {
        Ok(!self.settles_within(FADE_FRAMES)?)
    }

    fn settles_within(&mut self, frames: u32) -> Result<bool, Error> {
        for _ in 0..frames {
            if self.due > self.now {
                break;
            }
            self.frame(Vec::new());
        }
        self.stopped().map(|()| self.due > self.now)
    }

    /// Runs frames until none is wanted at once.
    pub(crate) fn settle(&mut self) -> Result<(), Error> {
        if self.settles_within(SETTLE_FRAMES)? {
            return Ok(());
        }
        Err(Error::new(format!(
            "the story never settles: it still asks for frames after {SETTLE_FRAMES}"
        )))
    }

    /// What the last frame painted.
    pub(crate) fn shapes(&self) -> &[ClippedShape] {
        &self.shapes
    }

    /// The part of the window that a picture shows, in points: the story, and whatever it paints
    /// outside the room that it took.
    pub(crate) fn picture_rect(&self) -> Rect {
        let marks = self.shapes.iter().map(|clipped| {
            clipped
                .shape
                .visual_bounding_rect()
                .intersect(clipped.clip_rect)
        });
        let all = marks
            .filter(Rect::is_positive)
            .fold(self.surface.picture_rect(&self.ctx), Rect::union);
        Rect::from_min_max(all.min.floor(), all.max.ceil()).intersect(self.ctx.viewport_rect())
    }

    pub(crate) fn renderer(&self) -> &CpuRenderer {
        &self.renderer
    }
}

/// Takes out of `ctx` what would differ between systems, between builds, or from moment to moment.
pub(super) fn make_repeatable(ctx: &Context) {
    ctx.set_os(egui::os::OperatingSystem::Nix);
    ctx.options_mut(|options| options.warn_on_id_clash = true);
    ctx.all_styles_mut(|style| {
        style.visuals.text_cursor.blink = false;
        #[cfg(debug_assertions)]
        {
            style.debug.show_unaligned = false;
        }
    });
}

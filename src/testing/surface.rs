//! What a runner drives: one story alone, or the whole workbench.

use egui::{Context, Rect, Ui};

use crate::story::Stage;
use crate::{Aloud, Error, Languages, LogRecord, Tree};

/// The room around a story that runs alone, in points.
pub(crate) const MARGIN: f32 = 16.0;

/// Something with a story in it that can run without a window.
pub(crate) trait Surface: std::any::Any {
    /// Runs one frame: ticks speech, draws, announces.
    fn frame(&mut self, ui: &mut Ui);

    fn stage(&self) -> &Stage;

    fn aloud(&self) -> &Aloud;

    fn parts(&mut self) -> (&mut Stage, &mut Aloud);

    fn set_locale(&mut self, tag: &str) -> Result<(), Error>;

    /// What was handed to an announcer since the last call.
    fn take_spoken(&mut self) -> Vec<LogRecord>;

    /// The tree in which targets are found.
    fn tree(&self, ctx: &Context) -> Tree {
        Tree::latest(ctx)
    }

    /// The area that a picture shows.
    fn picture_rect(&self, ctx: &Context) -> Rect {
        ctx.viewport_rect()
    }
}

/// One story on a plain background.
pub(crate) struct Canvas {
    pub(crate) stage: Stage,
    pub(crate) aloud: Aloud,
    pub(crate) languages: Languages,
}

impl Surface for Canvas {
    fn frame(&mut self, ui: &mut Ui) {
        self.aloud.tick(ui.ctx());
        let inside = egui::UiBuilder::new().max_rect(ui.max_rect().shrink(MARGIN));
        self.stage.ui(&mut ui.new_child(inside), &mut self.aloud);
        self.aloud.announce(ui);
    }

    fn stage(&self) -> &Stage {
        &self.stage
    }

    fn aloud(&self) -> &Aloud {
        &self.aloud
    }

    fn parts(&mut self) -> (&mut Stage, &mut Aloud) {
        (&mut self.stage, &mut self.aloud)
    }

    fn set_locale(&mut self, tag: &str) -> Result<(), Error> {
        self.aloud.set_locale(self.languages.locale(tag)?);
        Ok(())
    }

    fn take_spoken(&mut self) -> Vec<LogRecord> {
        let speech = self.aloud.speech_mut();
        speech.take_records();
        speech.take_handed()
    }

    fn tree(&self, ctx: &Context) -> Tree {
        self.stage.tree(ctx)
    }

    fn picture_rect(&self, ctx: &Context) -> Rect {
        story_rect(&self.stage, ctx)
    }
}

/// The story and its pop-ups with a margin, in whole points and within the window.
pub(crate) fn story_rect(stage: &Stage, ctx: &Context) -> Rect {
    let tree = stage.tree(ctx);
    let nodes = tree
        .nodes()
        .filter(|node| node.is_control() || !node.name().is_empty());
    let used = nodes
        .filter_map(crate::TreeNode::rect)
        .filter(Rect::is_finite)
        .fold(stage.rect(), Rect::union);
    let used = used.expand(MARGIN);
    let used = Rect::from_min_max(used.min.floor(), used.max.ceil()).intersect(ctx.viewport_rect());
    if used.is_positive() {
        used
    } else {
        ctx.viewport_rect()
    }
}

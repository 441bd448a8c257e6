//! What a runner drives: one story alone, or the whole workbench.

use egui::{Context, Rect, Ui};
use egui_kittest::{Harness, HarnessBuilder};

use crate::story::Stage;
use crate::{
    Aloud, Error, Languages, LogRecord, Scenario, Speech, Stories, StoryState, Theme, Tree,
    install_fonts,
};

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

impl Canvas {
    pub(crate) fn new(
        stories: &Stories,
        scenario: &Scenario,
        state: Option<&StoryState>,
    ) -> Result<Self, Error> {
        let (stage, locale) = scenario.stage(stories, state)?;
        Ok(Self {
            stage,
            aloud: Aloud::new(locale, Speech::captions()),
            languages: stories.languages().clone(),
        })
    }
}

impl Scenario {
    /// Starts the story in an `egui_kittest` harness, for that crate's queries and renderers.
    ///
    /// The story has this scenario's locale, theme, seed and options; no step is played. `builder`
    /// gives the size, the scale and the renderer, and its theme and context setup are replaced.
    ///
    /// ```
    /// use egui_kittest::{Harness, kittest::Queryable as _};
    ///
    /// let scenario = aloud::Scenario::parse("slider", r#"story = "number-control""#)?;
    /// let harness = scenario.harness(&aloud::builtin_stories(), Harness::builder())?;
    /// harness.get_by_role(aloud::egui::accesskit::Role::Slider);
    /// # Ok::<(), aloud::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Runner::for_scenario`](crate::Runner::for_scenario).
    pub fn harness(
        &self,
        stories: &Stories,
        builder: HarnessBuilder,
    ) -> Result<Harness<'static>, Error> {
        let mut canvas = Canvas::new(stories, self, None)?;
        let theme = canvas.stage.setup().theme;
        let base = if theme == Theme::Light {
            egui::Theme::Light
        } else {
            egui::Theme::Dark
        };
        let builder = builder.with_theme(base).with_context_setup(move |ctx| {
            install_fonts(ctx);
            theme.apply(ctx);
        });
        Ok(builder.build_ui(move |ui| {
            let window = ui.ctx().content_rect();
            ui.painter().rect_filled(window, 0, ui.visuals().panel_fill);
            canvas.frame(&mut ui.new_child(egui::UiBuilder::new().max_rect(window)));
        }))
    }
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

//! The whole window under the headless runner.

use egui::{Context, Ui, Vec2};

use super::{
    layout::{SIZE, backdrop},
    start::{self, Launch, Setting},
    window::Window,
};
use crate::{
    Aloud, EngineKind, Error, LogRecord, Runner, Stories, VERSION, components::text::install_fonts,
    story::Stage, testing::Surface,
};

impl Runner {
    /// Drives the whole workbench, 1024 by 640 points, showing the first of `stories` in English.
    ///
    /// Speech goes to the captions engine and no settings are read or written. A path field stands
    /// in for file dialogs, and takes only paths in the temporary folder. The window's own parts
    /// have targets such as `workbench.search`, `workbench.menu.file` and `workbench.tab.state`.
    ///
    /// ```
    /// let mut runner = aloud::Runner::for_workbench(&aloud::builtin_stories())?;
    /// runner.click("workbench.tab.description")?;
    /// assert_eq!(runner.tree().find("workbench.panel")?.name(), "Description");
    /// # Ok::<(), aloud::Error>(())
    /// ```
    ///
    /// # Errors
    /// There are no stories, or the first refuses its default options.
    pub fn for_workbench(stories: &Stories) -> Result<Self, Error> {
        Self::for_workbench_sized(stories, SIZE.into())
    }

    /// As [`Runner::for_workbench`], in a window of `size` points.
    ///
    /// # Errors
    /// As [`Runner::for_workbench`], or a side that is not from 200 to 4096 points.
    pub fn for_workbench_sized(stories: &Stories, size: [f32; 2]) -> Result<Self, Error> {
        if !size.iter().all(|side| (200.0..=4096.0).contains(side)) {
            return Err(Error::field(
                "size",
                "each side must be from 200 to 4096 points",
            ));
        }
        let launch = Launch {
            stories: stories.clone(),
            languages: stories.languages().clone(),
            locales_dir: None,
            story: None,
            locale: Some("en".to_owned()),
            engine: Some(EngineKind::Captions),
            state: None,
            transcript: None,
            host: None,
            version: VERSION.to_owned(),
        };
        let mut window = start::window(launch, Setting::Headless)?;
        window.spoken = Some(Vec::new());
        let context = Context::default();
        install_fonts(&context);
        window.attach(&context);
        Ok(Self::with_surface(
            context,
            Box::new(window),
            Vec2::from(size),
        ))
    }
}

impl Surface for Window {
    fn frame(&mut self, ui: &mut Ui) {
        ui.painter()
            .rect_filled(ui.max_rect(), 0, backdrop(ui.visuals()));
        self.logic(ui);
        self.ui(ui);
        // An engine starts at the next tick, so one chosen from the Voice menu never does.
        self.bench
            .aloud
            .speech_mut()
            .speaker_mut()
            .set_engine(EngineKind::Captions);
    }

    fn stage(&self) -> &Stage {
        &self.bench.stage
    }

    fn aloud(&self) -> &Aloud {
        &self.bench.aloud
    }

    fn parts(&mut self) -> (&mut Stage, &mut Aloud) {
        (&mut self.bench.stage, &mut self.bench.aloud)
    }

    fn set_locale(&mut self, tag: &str) -> Result<(), Error> {
        self.bench.set_locale(tag)
    }

    fn take_spoken(&mut self) -> Vec<LogRecord> {
        self.spoken.as_mut().map(std::mem::take).unwrap_or_default()
    }
}

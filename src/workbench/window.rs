//! One frame of the window: what is read, drawn and handed on, in order.

mod speech;

use std::path::PathBuf;

use egui::{Context, CursorIcon, Rect, Sense, SurrenderFocusOn, Ui, UiBuilder, vec2};

use super::{
    bench::Bench,
    canvas,
    commands::{self, Command},
    focus::{FocusKeeper, Region},
    help::{Brand, HelpDialog},
    inspector::Inspector,
    kit::{self, Tone},
    layout::Places,
    menu_bar::{Menu, MenuBar},
    menus::Items,
    replay::Replay,
    settings::SettingsFile,
    status_bar,
    story_list::StoryList,
    toolbar::{self, Toolbar},
    transcript::Transcript,
    voice_menu::VoiceMenu,
};
use crate::{
    EngineKind, Languages, LogRecord, Theme, Tree, language::FolderWatcher,
    testing::recorder::Recorder,
};

/// The workbench, apart from any particular way of showing it.
pub(super) struct Window {
    pub(super) bench: Bench,
    pub(super) keeper: FocusKeeper,
    pub(super) menu_bar: MenuBar,
    pub(super) story_list: StoryList,
    pub(super) help: Option<HelpDialog>,
    pub(super) recorder: Option<Recorder>,
    pub(super) replay: Option<Replay>,
    /// The story to show next, once the one on show has seen focus leave it.
    pub(super) next_story: Option<String>,
    /// Whether the story on show has had its frame without focus.
    pub(super) is_leaving_story: bool,
    /// Whether focus goes into the story once it is on show.
    pub(super) enters_story: bool,
    /// The translations beneath those of a locales folder.
    pub(super) base_languages: Languages,
    pub(super) folder_to_open: Option<PathBuf>,
    pub(super) watcher: Option<FolderWatcher>,
    /// How wide the panels were in the last frame.
    pub(super) panel_width: f32,
    /// What was handed to an announcer, kept only for a runner.
    pub(super) spoken: Option<Vec<LogRecord>>,
    sheet: canvas::Sheet,
    voice_menu: VoiceMenu,
    inspector: Inspector,
    brand: Brand,
    settings_file: Option<SettingsFile>,
    transcript: Option<Transcript>,
    /// The engine that was last asked for, on the command line or in the Voice menu.
    engine: Option<EngineKind>,
    /// Whether the engine has spoken, or the user has been told what it lacks.
    is_engine_known: bool,
    theme: Option<Theme>,
    title: String,
    /// The strips above the story.
    toolbars: Rect,
    was_failed: bool,
}

impl Window {
    pub(super) fn new(
        bench: Bench,
        brand: Brand,
        settings_file: Option<SettingsFile>,
        transcript: Option<Transcript>,
        base_languages: Languages,
    ) -> Self {
        Self {
            engine: bench.aloud.speech().speaker().engine_kind(),
            bench,
            keeper: FocusKeeper::default(),
            menu_bar: MenuBar::default(),
            story_list: StoryList::default(),
            help: None,
            recorder: None,
            replay: None,
            next_story: None,
            is_leaving_story: false,
            enters_story: false,
            base_languages,
            folder_to_open: None,
            watcher: None,
            panel_width: 0.0,
            spoken: None,
            sheet: canvas::Sheet::default(),
            voice_menu: VoiceMenu::default(),
            inspector: Inspector::default(),
            brand,
            settings_file,
            transcript,
            is_engine_known: false,
            theme: None,
            title: String::new(),
            toolbars: Rect::NOTHING,
            was_failed: false,
        }
    }

    /// Call once, before the first frame.
    pub(super) fn attach(&mut self, context: &Context) {
        context.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.zoom_factor = self.bench.settings.zoom;
        });
        self.follow_theme(context);
    }

    pub(super) fn title(&self) -> String {
        let story = (
            "story",
            self.bench.stage.info().title(self.bench.locale()).into(),
        );
        match &self.brand.host {
            Some(host) => self.bench.format(
                "workbench-title-hosted",
                &[story, ("host", host.as_str().into())],
            ),
            None => self.bench.format("workbench-title", &[story]),
        }
        .into()
    }

    /// Whether a key pressed now would arrive before the last one has had its effect.
    pub(super) fn is_busy(&self, context: &Context) -> bool {
        self.keeper.is_moving(context)
            || self.menu_bar.is_entering()
            || self.bench.dialogs.is_opening()
            || self.help.as_ref().is_some_and(|help| help.is_new)
            || self.next_story.is_some()
            || self.enters_story
            || self.bench.stage.is_restoring()
    }

    /// Moves speech on. It runs before each frame, and while the window is hidden.
    pub(super) fn logic(&mut self, context: &Context) {
        self.bench.aloud.tick(context);
        self.follow_locales(context);
        if self.recorder.is_some() && context.input(|input| input.viewport().close_requested()) {
            self.run(context, Command::Quit);
        }
        self.hand_on_speech();
    }

    pub(super) fn ui(&mut self, ui: &mut Ui) {
        let context = &ui.ctx().clone();
        self.begin_frame(context);
        let story_width = self.bench.stage.info().size.x;
        let working = self.keeper.working_region();
        let places = Places::new(
            context,
            ui.max_rect(),
            &self.bench.settings,
            story_width,
            working,
        );
        self.panel_width = places.panels.width();
        places.paint(ui);

        let mut commands = Vec::new();
        self.menus(ui, &places, &mut commands);
        if let Some(rect) = places.stories {
            let mut ui = Region::Stories.ui(ui, rect, &self.bench.text("workbench-stories"));
            let inside = UiBuilder::new().max_rect(rect.shrink2(vec2(6.0, 8.0)));
            self.story_list
                .ui(&mut ui.new_child(inside), &self.bench, &mut commands);
        }
        self.canvas(ui, places.canvas, &mut commands);
        let name = self.bench.text("workbench-panels");
        self.inspector.ui(
            &mut Region::Panels.ui(ui, places.panels, &name),
            &mut self.bench,
        );
        self.splitter(ui, &places, &mut commands);
        status_bar::show(ui, places.status, &self.bench);
        places.paint_lines(ui);
        if let Some(rect) = self.bench.outline.take() {
            canvas::outline(ui, rect, places.canvas);
        }
        canvas::drop_hint(ui, &self.bench);
        self.show_dialogs(context);

        self.keeper.end_frame(context);
        for command in commands {
            self.run(context, command);
        }
        self.switch_story(context);
        self.bench.aloud.announce(ui);
        self.end_frame(context);
    }

    /// Call once, when the window closes.
    pub(super) fn close(&mut self) {
        self.bench.aloud.speech_mut().cancel_all();
        self.hand_on_speech();
        if let Some(Err(error)) = self
            .settings_file
            .as_mut()
            .map(|file| file.write(&self.bench.settings))
        {
            eprintln!("{}", error.report());
        }
    }

    fn has_dialog(&self) -> bool {
        self.help.is_some() || self.bench.dialogs.is_field_open()
    }

    fn begin_frame(&mut self, context: &Context) {
        Tree::watch(context, false);
        kit::set_rtl(context, self.bench.locale().is_rtl());
        self.bench.tree = self.bench.stage.tree(context);
        // Pausing a replay or ending a recording with the pointer must not disturb the story.
        let is_scripted = self.replay.is_some() || self.recorder.is_some();
        let on_toolbar = context
            .pointer_latest_pos()
            .is_some_and(|at| self.toolbars.contains(at));
        let rule = if is_scripted && on_toolbar {
            SurrenderFocusOn::Never
        } else {
            SurrenderFocusOn::default()
        };
        context.options_mut(|options| options.input_options.surrender_focus_on = rule);

        if !self.replay.as_ref().is_some_and(Replay::owns_input) {
            let has_dialog = self.has_dialog();
            let works_in_dialog = |command: &Command| {
                matches!(
                    command,
                    Command::Quit
                        | Command::Mute
                        | Command::ZoomIn
                        | Command::ZoomOut
                        | Command::ActualSize
                )
            };
            let dropped = context.input(|input| {
                input
                    .raw
                    .dropped_files
                    .first()
                    .map(|file| file.path().to_owned())
            });
            let asked = commands::take_shortcuts(context)
                .into_iter()
                .chain(dropped.map(Command::OpenPath));
            for command in asked.filter(|command| !has_dialog || works_in_dialog(command)) {
                if self.menu_bar.close() {
                    self.keeper.resume(context);
                }
                self.run(context, command);
            }
        }
        self.keeper.begin_frame(context, self.has_dialog());

        self.bench
            .aloud
            .set_shows_hit_areas(self.bench.settings.hit_areas);
    }

    fn menus(&mut self, ui: &mut Ui, places: &Places, commands: &mut Vec<Command>) {
        let locale = self.bench.locale().clone();
        let mut bar = Region::Menus.ui(ui, places.menus, self.brand.name());
        let inside = UiBuilder::new().max_rect(places.menus.shrink2(vec2(6.0, 4.0)));
        let (bench, is_recording) = (&mut self.bench, self.recorder.is_some());
        kit::row(&mut bar.new_child(inside), |ui| {
            self.menu_bar
                .show(ui, &locale, &mut self.keeper, |ui, menu| {
                    let mut items = Items {
                        ui,
                        bench,
                        commands,
                    };
                    match menu {
                        Menu::File => items.file(is_recording),
                        Menu::Language => items.language(),
                        Menu::Voice => self.voice_menu.ui(ui, bench),
                        Menu::View => items.view(),
                        Menu::Help => items.help(),
                    }
                });
        });
        drop(bar);
        if let Some(rect) = places.switcher {
            let parts = [
                ("stories", Region::Stories),
                ("canvas", Region::Canvas),
                ("panels", Region::Panels),
            ];
            let tabs = parts.map(|(id, _)| {
                (
                    format!("workbench.part.{id}"),
                    locale.text(&format!("workbench-{id}")),
                )
            });
            let mut shown = self.keeper.working_region() as usize - 1;
            let mut ui = ui.new_child(UiBuilder::new().max_rect(rect.shrink(5.0)));
            let name = locale.text("workbench-parts");
            if kit::tabs(
                &mut ui,
                egui::Id::unique("workbench.parts"),
                &name,
                &tabs,
                &mut shown,
            ) {
                self.keeper.work_in(parts[shown].1);
            }
        }
    }

    fn canvas(&mut self, ui: &mut Ui, rect: Rect, commands: &mut Vec<Command>) {
        let title = self.bench.stage.info().title(self.bench.locale());
        let ui = &mut Region::Canvas.ui(ui, rect, &title);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut tools = Toolbar {
            bench: &self.bench,
            commands,
        };
        canvas::header(ui, &self.bench, toolbar::WIDTH, |ui| {
            tools.story(ui, self.recorder.is_some())
        });
        if let Some(recorder) = &self.recorder {
            tools.recording(ui, recorder.len());
        } else if let Some(replay) = &self.replay {
            tools.replay(ui, replay);
        }
        self.toolbars = rect.with_max_y(ui.cursor().top());
        canvas::alert(ui, &mut self.bench);
        // What is typed into one of the window's dialogs is none of the story's business.
        let withheld = self
            .has_dialog()
            .then(|| ui.input_mut(|input| std::mem::take(&mut input.events)));
        if let Some(recorder) = &mut self.recorder {
            recorder.observe(ui, &self.bench.stage, &self.bench.aloud);
            if recorder.is_full() && !commands.contains(&Command::Record) {
                commands.push(Command::Record);
            }
        }
        canvas::story(ui, &mut self.sheet, &mut self.bench, commands);
        if let Some(events) = withheld {
            ui.input_mut(|input| input.events = events);
        }
        let is_failed = self.bench.stage.failure().is_some();
        if !std::mem::replace(&mut self.was_failed, is_failed) && is_failed {
            self.bench
                .announce(self.bench.text("workbench-story-failed"), Tone::Bad);
        }
    }

    /// The edge of the panels can be dragged; the View menu does the same for the keyboard.
    fn splitter(&self, ui: &Ui, places: &Places, commands: &mut Vec<Command>) {
        if places.switcher.is_none() {
            let edge = kit::from_start(ui, places.panels, -1.0, 6.0);
            let response = ui.interact(edge, egui::Id::unique("workbench.splitter"), Sense::DRAG);
            let response = response.on_hover_and_drag_cursor(CursorIcon::ResizeHorizontal);
            if let Some(at) = response
                .interact_pointer_pos()
                .filter(|_| response.dragged())
            {
                let outwards = if kit::is_rtl(ui) { 1.0 } else { -1.0 };
                commands.push(Command::WidenPanels((at.x - edge.center().x) * outwards));
            }
        }
    }

    fn show_dialogs(&mut self, context: &Context) {
        let locale = self.bench.locale().clone();
        if self
            .help
            .take_if(|help| !help.show(context, &locale, &self.brand))
            .is_some()
        {
            self.keeper.resume(context);
        }
        if let Some(answer) = self.bench.dialogs.show(context, &locale) {
            self.take_answer(context, answer);
        }
    }

    fn end_frame(&mut self, context: &Context) {
        self.follow_theme(context);
        self.hand_on_speech();
        if let Some(replay) = &mut self.replay {
            replay.advance(context, &mut self.bench);
        }
        let title = self.title();
        context.accesskit_node_builder(egui::accesskit_root_id(), |root| {
            root.set_label(title.as_str())
        });
        if title != self.title {
            context.send_viewport_cmd(egui::ViewportCommand::Title(title.clone()));
            self.title = title;
        }
        let bench = &mut self.bench;
        let engine = bench.aloud.speech().speaker().engine_kind();
        if std::mem::replace(&mut self.engine, engine) != engine {
            bench.settings.engine = engine.unwrap_or_default();
            self.is_engine_known = false;
        }
        bench.settings.follow(bench.aloud.speech());
        match self
            .settings_file
            .as_mut()
            .map(|file| file.keep(&bench.settings, bench.aloud.now()))
        {
            Some(Ok(Some(wait))) => context.request_repaint_after(wait),
            Some(Err(error)) => {
                self.settings_file = None;
                bench.complain(bench.text("workbench-settings-unsaved"), &error);
                context.request_repaint();
            }
            _ => {}
        }
    }

    fn follow_theme(&mut self, context: &Context) {
        let is_dark = context.system_theme() == Some(egui::Theme::Dark);
        let theme =
            (self.bench.settings.theme).unwrap_or(if is_dark { Theme::Dark } else { Theme::Light });
        if self.theme.replace(theme) != Some(theme) {
            theme.apply(context);
            context.request_repaint();
            if let Err(error) = self.bench.set_theme(theme) {
                self.bench
                    .complain(self.bench.text("workbench-failed"), &error);
            }
        }
    }
}

//! Saves and opens states, screenshots, scenarios and locales folders.

use std::path::Path;

use egui::Context;

use super::{
    bench::file_name,
    dialogs::{Answer, Errand},
    focus::Region,
    kit::Tone,
    replay::{Pace, Replay},
    window::Window,
};
use crate::{
    Error, Runner, Scenario, StateScope, StoryState, files,
    language::{FolderWatcher, Reloaded},
};

impl Window {
    pub(super) fn save_state(&mut self, context: &Context) -> Result<(), Error> {
        let state = self.state(context)?;
        let name = format!("{}.json", state.story());
        let json = state.to_json();
        // What could not be opened again is not saved.
        StoryState::parse(&json)?;
        let errand = Errand::Save {
            name,
            bytes: json.into_bytes(),
            can_reopen: true,
        };
        self.bench
            .dialogs
            .ask(self.bench.text("workbench-dialog-save"), errand);
        Ok(())
    }

    fn state(&mut self, context: &Context) -> Result<StoryState, Error> {
        let bench = &mut self.bench;
        bench
            .stage
            .state(context, bench.aloud.locale(), StateScope::Whole)
    }

    /// Draws the story as `aloud snapshot` would, so that the picture is the same on any machine.
    pub(super) fn save_screenshot(&mut self, context: &Context) -> Result<(), Error> {
        let state = self.state(context)?;
        let bench = &mut self.bench;
        let (tag, theme) = (bench.locale().tag().to_owned(), bench.theme());
        let scenario = Scenario::new(state.story())
            .with_locale(&tag)
            .with_theme(theme);
        let png = Runner::start(&bench.stories, &scenario, Some(&state))?
            .last_picture()?
            .to_png()?;
        bench.export(
            bench.text("workbench-dialog-screenshot"),
            &format!("{}-{tag}-{theme}.png", state.story()),
            png,
        );
        Ok(())
    }

    pub(super) fn take_answer(&mut self, context: &Context, answer: Answer) {
        context.request_repaint();
        let bench = &mut self.bench;
        match answer {
            Answer::NoService => bench.announce(bench.text("workbench-path-no-service"), Tone::Bad),
            Answer::Objected(text) => bench.announce(text, Tone::Bad),
            Answer::Cancelled => self.keeper.resume(context),
            Answer::Chosen(
                Errand::Save {
                    name,
                    bytes,
                    can_reopen,
                },
                path,
            ) => {
                let file = [("file", file_name(&path).into())];
                match files::write_atomic(&path, &bytes) {
                    Ok(()) => {
                        if can_reopen {
                            bench.settings.remember(&path);
                        }
                        bench.alert.take_if(|alert| alert.tone == Tone::Bad);
                        bench.notify(bench.format("workbench-saved", &file));
                        self.keeper.resume(context);
                    }
                    Err(error) => {
                        // A recording exists nowhere else, so the user gets to name another place.
                        bench.complain(bench.format("workbench-save-failed", &file), &error);
                        bench.dialogs.ask_in_field(
                            bench.text("workbench-dialog-elsewhere"),
                            Errand::Save {
                                name,
                                bytes,
                                can_reopen,
                            },
                        );
                    }
                }
            }
            Answer::Chosen(_, path) => {
                self.keeper.resume(context);
                self.open_path(context, &path);
            }
        }
    }

    /// Opens a locales folder, a scenario or a state, by what `path` is.
    pub(super) fn open_path(&mut self, context: &Context, path: &Path) {
        let file = [("file", file_name(path).into())];
        let opened = if path.is_dir() {
            self.open_locales(context, path)
        } else if is_scenario(path) {
            self.open_scenario(context, path)
        } else {
            self.open_state(context, path)
        };
        match opened {
            Ok(()) if path.is_dir() => {}
            Ok(()) => self.bench.settings.remember(path),
            Err(error) => {
                self.bench
                    .settings
                    .recent
                    .retain(|recent| recent != path || path.exists());
                self.bench
                    .complain(self.bench.format("workbench-open-failed", &file), &error);
            }
        }
    }

    fn open_state(&mut self, context: &Context, path: &Path) -> Result<(), Error> {
        let state = StoryState::load(path)?;
        self.leave_story(context)?;
        let bench = &mut self.bench;
        bench.restore(&state)?;
        if state.focus.is_some() {
            self.keeper.forget_move();
        }
        bench.aloud.speech_mut().cancel_all();
        bench.alert.take_if(|alert| alert.tone == Tone::Bad);
        bench.notify(bench.format("workbench-opened", &[("file", file_name(path).into())]));
        Ok(())
    }

    fn open_scenario(&mut self, context: &Context, path: &Path) -> Result<(), Error> {
        let scenario = Scenario::load(path)?;
        self.leave_story(context)?;
        self.replay = Some(Replay::start(
            context,
            &mut self.bench,
            scenario,
            Pace::Playing,
        )?);
        self.keeper.forget_move();
        self.keeper.work_in(Region::Canvas);
        Ok(())
    }

    fn open_locales(&mut self, context: &Context, folder: &Path) -> Result<(), Error> {
        self.watch_locales(context, folder)?;
        if self.bench.locales_errors.is_empty() {
            self.bench.notify(self.bench.format(
                "workbench-locales-opened",
                &[("folder", file_name(folder).into())],
            ));
        }
        Ok(())
    }

    fn watch_locales(&mut self, context: &Context, folder: &Path) -> Result<(), Error> {
        let waker = context.clone();
        let (watcher, loaded) = FolderWatcher::start(&self.base_languages, folder, move || {
            waker.request_repaint()
        })?;
        self.bench.locales_dir = Some(watcher.folder().to_owned());
        self.watcher = Some(watcher);
        self.take_translations(loaded)
    }

    /// Takes up translations that were saved since the last call.
    pub(super) fn follow_locales(&mut self, context: &Context) {
        let followed = if let Some(folder) = self.folder_to_open.take() {
            self.watch_locales(context, &folder)
        } else if let Some(reloaded) = self.watcher.as_ref().and_then(FolderWatcher::poll) {
            self.take_translations(reloaded).map(|()| {
                if self.bench.locales_errors.is_empty() {
                    self.bench
                        .announce(self.bench.text("workbench-locales-reloaded"), Tone::Plain);
                }
            })
        } else {
            Ok(())
        };
        if let Err(error) = followed {
            self.bench
                .complain(self.bench.text("workbench-failed"), &error);
        }
    }

    fn take_translations(&mut self, loaded: Reloaded) -> Result<(), Error> {
        let bench = &mut self.bench;
        bench.stories = std::mem::take(&mut bench.stories).with_languages(loaded.languages.clone());
        bench.languages = loaded.languages;
        bench.locales_findings = loaded.findings;
        let tag = bench.locale().tag().to_owned();
        bench.set_locale(&tag)?;
        if let Some(error) = loaded.errors.first() {
            bench.complain(bench.text("workbench-locales-broken"), error);
        } else if !bench.locales_errors.is_empty() {
            bench.alert = None;
        }
        bench.locales_errors = loaded.errors;
        Ok(())
    }
}

/// A scenario is TOML, and a state is JSON; the first character tells when the name does not.
fn is_scenario(path: &Path) -> bool {
    match path.extension().map(std::ffi::OsStr::to_ascii_lowercase) {
        Some(extension) if extension == "toml" => true,
        Some(extension) if extension == "json" => false,
        _ => files::read_text(path).is_ok_and(|text| !text.trim_start().starts_with('{')),
    }
}

//! Carries out commands.

use egui::Context;

use super::{
    commands::Command,
    dialogs::Errand,
    focus::Region,
    help::{HelpDialog, Topic},
    kit::Tone,
    replay::{Pace, Replay},
    settings::{PANEL_WIDTHS, ZOOMS},
    story_list,
    window::Window,
};
use crate::{Error, StoryInfo, testing::recorder::Recorder};

impl Window {
    pub(super) fn run(&mut self, context: &Context, command: Command) {
        context.request_repaint();
        if let Err(error) = self.try_run(context, command) {
            self.bench
                .complain(self.bench.text("workbench-failed"), &error);
        }
    }

    fn try_run(&mut self, context: &Context, command: Command) -> Result<(), Error> {
        let bench = &mut self.bench;
        let zoom = bench.settings.zoom;
        match command {
            Command::Open => bench
                .dialogs
                .ask(bench.text("workbench-dialog-open"), Errand::OpenState),
            Command::OpenPath(path) => self.open_path(context, &path),
            Command::Save => self.save_state(context)?,
            Command::SaveScreenshot => self.save_screenshot(context)?,
            Command::OpenLocales => bench.ask_for_locales(),
            Command::Record if self.recorder.is_some() => self.stop_recording()?,
            Command::Record => self.start_recording(context)?,
            Command::Replay => bench
                .dialogs
                .ask(bench.text("workbench-dialog-replay"), Errand::OpenScenario),
            Command::PauseReplay => self.drive_replay(context, Pace::Playing)?,
            Command::StepReplay => self.drive_replay(context, Pace::Stepping)?,
            Command::CloseReplay => self.close_replay(context),
            Command::Reset => self.reset(context)?,
            // The recording is offered for saving first.
            Command::Quit if self.recorder.is_some() => {
                context.send_viewport_cmd(egui::ViewportCommand::CancelClose);
                self.stop_recording()?;
            }
            Command::Quit => context.send_viewport_cmd(egui::ViewportCommand::Close),
            Command::Locale(tag) => {
                bench.set_locale(&tag)?;
                bench.settings.locale = Some(tag);
            }
            Command::Mute => {
                let is_muted = !bench.aloud.speech().is_muted();
                bench.aloud.speech_mut().set_muted(is_muted);
                bench.announce(
                    bench.text(if is_muted {
                        "workbench-muted"
                    } else {
                        "workbench-unmuted"
                    }),
                    Tone::Plain,
                );
            }
            Command::Theme(theme) => bench.settings.theme = Some(theme),
            Command::ZoomIn => self.zoom(context, ZOOMS.into_iter().find(|&step| step > zoom)),
            Command::ZoomOut => self.zoom(context, ZOOMS.into_iter().rfind(|&step| step < zoom)),
            Command::ActualSize => self.zoom(context, Some(1.0)),
            Command::StoryList => {
                bench.settings.story_list ^= true;
                if self.keeper.working_region() == Region::Stories {
                    self.keeper.enter(context, Region::Canvas);
                }
            }
            Command::WidenPanels(by) => {
                let (least, most) = PANEL_WIDTHS.into_inner();
                bench.settings.panel_width =
                    Some((self.panel_width + by).round().clamp(least, most));
            }
            Command::HitAreas => bench.settings.hit_areas ^= true,
            Command::Tab(tab) => {
                bench.settings.tab = tab;
                self.keeper.enter_later(context, Region::Panels);
            }
            Command::Story(id) => self.next_story = Some(id),
            Command::EnterStory => self.enters_story = true,
            Command::NextStory => self.step_story(1),
            Command::PreviousStory => self.step_story(-1),
            Command::Search => {
                bench.settings.story_list = true;
                self.story_list.search();
            }
            Command::NextRegion => self.keeper.cycle(context, true),
            Command::PreviousRegion => self.keeper.cycle(context, false),
            Command::Menus => self.keeper.toggle_menus(context),
            Command::Keys => self.help = Some(HelpDialog::new(context, Topic::Keys)),
            Command::About => self.help = Some(HelpDialog::new(context, Topic::About)),
        }
        Ok(())
    }

    fn zoom(&mut self, context: &Context, zoom: Option<f32>) {
        let Some(zoom) = zoom else { return };
        self.bench.settings.zoom = zoom;
        context.set_zoom_factor(zoom);
        let percent = (zoom * 100.0).round() as i64;
        self.bench.announce(
            self.bench
                .format("workbench-zoom", &[("percent", percent.into())]),
            Tone::Plain,
        );
    }

    fn step_story(&mut self, by: isize) {
        let ids: Vec<_> = story_list::in_order(&self.bench.stories)
            .map(StoryInfo::id)
            .collect();
        let current = self
            .next_story
            .as_deref()
            .unwrap_or(self.bench.stage.info().id());
        if let Some(at) = ids.iter().position(|id| *id == current) {
            self.next_story =
                Some(ids[(at as isize + by).rem_euclid(ids.len() as isize) as usize].to_owned());
            self.enters_story = true;
        }
    }

    /// Call at the end of a frame. The story that leaves is first drawn without focus, so that it
    /// lets go of whatever it holds.
    pub(super) fn switch_story(&mut self, context: &Context) {
        self.next_story
            .take_if(|id| id == self.bench.stage.info().id());
        let has_waited = std::mem::take(&mut self.is_leaving_story);
        if self.next_story.is_some() && self.bench.tree.focused().is_some() && !has_waited {
            self.is_leaving_story = true;
            let focused = context.memory(egui::Memory::focused);
            let is_story = |id: &egui::Id| self.bench.tree.by_id(id.accesskit_id()).is_some();
            focused
                .filter(is_story)
                .into_iter()
                .for_each(|id| context.memory_mut(|memory| memory.surrender_focus(id)));
            context.request_repaint();
        } else if let Some(id) = self.next_story.take() {
            let switched = self
                .leave_story(context)
                .and_then(|()| self.bench.show_story(&id));
            if let Err(error) = switched {
                self.bench
                    .complain(self.bench.text("workbench-failed"), &error);
            }
            context.request_repaint();
        } else if !self.bench.stage.is_restoring() && std::mem::take(&mut self.enters_story) {
            self.keeper.enter(context, Region::Canvas);
        }
    }

    /// Ends whatever belongs to the story as it is now. A recording is offered for saving.
    pub(super) fn leave_story(&mut self, context: &Context) -> Result<(), Error> {
        self.close_replay(context);
        self.stop_recording()
    }

    fn reset(&mut self, context: &Context) -> Result<(), Error> {
        self.leave_story(context)?;
        let bench = &mut self.bench;
        bench.stage.reset(bench.aloud.locale())?;
        bench.notify(bench.text("workbench-was-reset"));
        Ok(())
    }

    fn start_recording(&mut self, context: &Context) -> Result<(), Error> {
        self.close_replay(context);
        // The scenario begins with focus entering the story, as it will when it runs alone.
        context.memory_mut(|memory| memory.focused().map(|id| memory.surrender_focus(id)));
        let bench = &mut self.bench;
        self.recorder = Some(Recorder::start(&mut bench.stage, &mut bench.aloud)?);
        bench.announce(bench.text("workbench-record-started"), Tone::Plain);
        self.enters_story = true;
        Ok(())
    }

    fn stop_recording(&mut self) -> Result<(), Error> {
        let bench = &mut self.bench;
        let Some(recorder) = self.recorder.take() else {
            return Ok(());
        };
        let scenario = recorder.finish(&bench.stories, &mut bench.stage, &bench.aloud)?;
        let name = format!("{}.toml", scenario.story());
        let errand = Errand::Save {
            name,
            bytes: scenario.to_toml().into_bytes(),
            can_reopen: true,
        };
        bench
            .dialogs
            .ask(bench.text("workbench-dialog-recording"), errand);
        Ok(())
    }

    /// Pauses a replay that is playing; otherwise goes on at `pace`, from the start if it is over.
    fn drive_replay(&mut self, context: &Context, pace: Pace) -> Result<(), Error> {
        match &mut self.replay {
            Some(replay) if replay.is_over() => {
                *replay = Replay::start(context, &mut self.bench, replay.scenario.clone(), pace)?;
            }
            Some(replay) if replay.pace() == Pace::Playing => {
                replay.set_pace(context, Pace::Stepping)
            }
            Some(replay) => replay.set_pace(context, pace),
            None => {}
        }
        Ok(())
    }

    fn close_replay(&mut self, context: &Context) {
        if self.replay.take().is_some() {
            Replay::release(context);
        }
    }
}

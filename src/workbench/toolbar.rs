//! The buttons above the canvas, and the strip that shows a recording or a replay.

use std::path::Path;

use egui::{FontId, Label, RichText, Ui};

use super::{
    bench::{Bench, file_name},
    canvas,
    commands::{Command, Shortcut},
    kit::{self, Button, Icon, Tone},
    replay::{Pace, Replay},
};

/// The width of three icon buttons.
pub(super) const WIDTH: f32 = 3.0 * kit::TARGET + 8.0;

/// Icon buttons, which collect what is asked of them.
pub(super) struct Toolbar<'a> {
    pub(super) bench: &'a Bench,
    pub(super) commands: &'a mut Vec<Command>,
}

impl Toolbar<'_> {
    /// Record, Replay and Start again.
    pub(super) fn story(&mut self, ui: &mut Ui, is_recording: bool) {
        let (icon, id) = if is_recording {
            (Icon::Stop, "workbench-record-stop")
        } else {
            (Icon::Record, "workbench-record")
        };
        self.button(ui, icon, id, Command::Record);
        self.button(ui, Icon::Play, "workbench-replay", Command::Replay);
        self.button(ui, Icon::Reset, "workbench-reset", Command::Reset);
    }

    pub(super) fn recording(&mut self, ui: &mut Ui, steps: usize) {
        let color = Tone::Bad.color(ui.visuals());
        canvas::band(
            ui,
            ui.visuals().panel_fill.lerp_to_gamma(color, 0.07),
            canvas::SIDE,
            |ui| {
                let text = self.bench.format(
                    "workbench-recording",
                    &[
                        ("count", steps.into()),
                        ("keys", self.keys(&Command::Record).into()),
                    ],
                );
                let label = Label::new(RichText::new(text.as_str()).size(12.0).color(color)).wrap();
                kit::tag(&ui.add(label), "workbench.recording");
            },
        );
    }

    pub(super) fn replay(&mut self, ui: &mut Ui, replay: &Replay) {
        let (steps, at) = (&replay.scenario.steps, replay.position());
        let file = ("file", file_name(Path::new(replay.scenario.name())).into());
        let (tone, id) = match replay.pace() {
            Pace::Passed => (Tone::Good, "workbench-replay-status-passed"),
            Pace::Failed => (Tone::Bad, "workbench-replay-status-failed"),
            Pace::Paused => (Tone::Plain, "workbench-replay-status-paused"),
            Pace::Playing | Pace::Stepping => (Tone::Plain, "workbench-replay-status-playing"),
        };
        let numbers = [
            file,
            ("step", (at + 1).min(steps.len()).into()),
            ("steps", steps.len().into()),
        ];
        let status = self.bench.format(id, &numbers);
        canvas::band(ui, ui.visuals().faint_bg_color, canvas::SIDE, |ui| {
            let start = |ui: &mut Ui, _: &mut Self| {
                // One height throughout, or the story would move under the scenario's pointer.
                ui.set_min_height(32.0);
                ui.spacing_mut().item_spacing.y = 2.0;
                kit::tag(
                    &kit::line(
                        ui,
                        RichText::new(status.as_str()).font(kit::bold(12.0)),
                        tone,
                    ),
                    "workbench.replay.status",
                );
                if let Some(step) = steps.get(at) {
                    kit::line(
                        ui,
                        RichText::new(step.to_string()).font(FontId::monospace(11.0)),
                        Tone::Weak,
                    );
                }
            };
            kit::ends(ui, WIDTH, self, start, |ui, this| {
                let (icon, id) = match replay.pace() {
                    Pace::Playing => (Icon::Pause, "workbench-replay-pause"),
                    Pace::Paused | Pace::Stepping => (Icon::Play, "workbench-replay-continue"),
                    Pace::Passed | Pace::Failed => (Icon::Play, "workbench-replay-again"),
                };
                this.button(ui, icon, id, Command::PauseReplay);
                this.button(ui, Icon::Step, "workbench-replay-step", Command::StepReplay);
                this.button(
                    ui,
                    Icon::Close,
                    "workbench-replay-close",
                    Command::CloseReplay,
                );
            });
            let mut bar = ui.min_rect().expand2(egui::vec2(canvas::SIDE.into(), 8.0));
            bar.set_top(bar.bottom() - 3.0);
            let done = bar.width() * at as f32 / steps.len().max(1) as f32;
            ui.painter().rect_filled(
                kit::from_start(ui, bar, 0.0, done),
                0,
                ui.visuals().selection.bg_fill,
            );
        });
    }

    fn keys(&self, command: &Command) -> String {
        Shortcut::of(command)
            .map(|shortcut| shortcut.label(self.bench.locale()))
            .unwrap_or_default()
    }

    fn button(&mut self, ui: &mut Ui, icon: Icon, id: &str, command: Command) {
        let name = self.bench.text(id);
        let mut button = Button::icon(icon, &name);
        if command == Command::Record {
            button = button.with_icon_tone(Tone::Bad);
        }
        let response = ui.add(button);
        kit::tag(&response, &id.replacen('-', ".", 1));
        let keys = self.keys(&command);
        if !keys.is_empty() {
            kit::describe(&response, |node| node.set_keyboard_shortcut(keys));
        }
        if response.clicked() {
            self.commands.push(command);
        }
    }
}

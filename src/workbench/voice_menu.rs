//! The Voice menu.

mod level;
mod picker;

use std::time::Duration;

use egui::{Response, Ui};

use self::{level::Level, picker::Picker};
use super::{
    bench::{Bench, SOURCE},
    commands::{Command, Shortcut},
    focus,
    kit::{self, MenuItem},
};
use crate::{EngineKind, EngineState, QueueKind, ResponsePart, SpeechOutput, Utterance};

/// Where the text of a menu item starts.
const INDENT: f32 = 26.0;

#[derive(Default)]
pub(super) struct VoiceMenu {
    /// The list of voices, while it stands in for the menu.
    picker: Option<Picker>,
    is_back_from_picker: bool,
    last_frame: u64,
}

impl VoiceMenu {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let frame = ui.cumulative_frame_nr();
        if frame > std::mem::replace(&mut self.last_frame, frame) + 1 {
            self.picker = None;
        }
        if let Some(picker) = &mut self.picker {
            if picker.ui(ui, bench) {
                (self.picker, self.is_back_from_picker) = (None, true);
                ui.request_repaint();
            }
            return;
        }
        playback(ui, bench);
        separator(ui);
        self.sound(ui, bench);
        separator(ui);
        engines(ui, bench);
        separator(ui);
        outputs(ui, bench);
        separator(ui);
        responses(ui, bench);
    }

    fn sound(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let speaker = bench.aloud.speech().speaker();
        let (features, mut settings) = (speaker.features(), speaker.settings().clone());
        let (name, current) = (bench.text("voice-choose"), picker::current_name(bench));
        let choose = item(ui, MenuItem::new(&name).with_detail(&current), "choose");
        if std::mem::take(&mut self.is_back_from_picker) {
            focus::request(ui, choose.id);
        }
        if choose.clicked() {
            self.picker = Some(Picker::default());
            ui.request_repaint();
        }
        for (level, value, is_followed) in [
            (Level::VOLUME, &mut settings.volume, features.volume),
            (Level::RATE, &mut settings.rate, features.rate),
            (Level::PITCH, &mut settings.pitch, features.pitch),
        ] {
            ui.add_enabled_ui(is_followed, |ui| level.show(ui, bench.locale(), value));
        }
        bench
            .aloud
            .speech_mut()
            .speaker_mut()
            .set_settings(settings);
        preview_item(ui, bench);
    }
}

fn playback(ui: &mut Ui, bench: &mut Bench) {
    let (mute, pause) = (bench.text("voice-mute"), bench.text("voice-pause"));
    let keys = Shortcut::of(&Command::Mute)
        .map(|keys| keys.label(bench.locale()))
        .unwrap_or_default();
    let speech = bench.aloud.speech_mut();
    if item(
        ui,
        MenuItem::check(&mute, speech.is_muted()).with_shortcut(&keys),
        "mute",
    )
    .clicked()
    {
        speech.set_muted(!speech.is_muted());
    }
    let is_paused = speech.speaker().state() == EngineState::Paused;
    if item(ui, MenuItem::check(&pause, is_paused), "pause").clicked() {
        if is_paused {
            speech.resume()
        } else {
            speech.pause()
        }
    }
}

fn engines(ui: &mut Ui, bench: &mut Bench) {
    kit::menu_heading(ui, &bench.text("voice-engine"));
    let current = bench.aloud.speech().speaker().engine_kind();
    for &kind in EngineKind::ALL
        .iter()
        .filter(|&&kind| kind.is_built() || Some(kind) == current)
    {
        let (name, is_current) = (
            bench.text(&format!("voice-engine-{kind}")),
            Some(kind) == current,
        );
        let unavailable = bench.text("voice-engine-unavailable");
        let mut choice = MenuItem::radio(&name, is_current);
        if is_current && bench.aloud.speech().speaker().problem().is_some() {
            choice = choice.with_detail(&unavailable);
        }
        if item(ui, choice, &format!("engine.{kind}")).clicked() {
            bench.aloud.speech_mut().speaker_mut().set_engine(kind);
        }
    }
}

fn outputs(ui: &mut Ui, bench: &mut Bench) {
    kit::menu_heading(ui, &bench.text("voice-output"));
    for (output, id) in [
        (SpeechOutput::Both, "both"),
        (SpeechOutput::Voice, "voice"),
        (SpeechOutput::ScreenReader, "screen-reader"),
    ] {
        let (name, speech) = (
            bench.text(&format!("voice-output-{id}")),
            bench.aloud.speech_mut(),
        );
        if item(
            ui,
            MenuItem::radio(&name, speech.output() == output),
            &format!("output.{id}"),
        )
        .clicked()
        {
            speech.set_output(output);
        }
    }
}

fn responses(ui: &mut Ui, bench: &mut Bench) {
    kit::menu_heading(ui, &bench.text("voice-responses"));
    let mut switches = bench.aloud.speech().switches().clone();
    for (part, id) in [
        (ResponsePart::Name, "name"),
        (ResponsePart::Object, "object"),
        (ResponsePart::Context, "context"),
        (ResponsePart::Hint, "hint"),
    ] {
        let (name, is_on) = (
            bench.text(&format!("voice-response-{id}")),
            switches.is_on(part),
        );
        if item(ui, MenuItem::check(&name, is_on), &format!("response.{id}")).clicked() {
            switches.set(part, !is_on);
            bench.aloud.speech_mut().set_switches(switches.clone());
        }
    }
}

fn preview_item(ui: &mut Ui, bench: &mut Bench) {
    if item(ui, MenuItem::new(&bench.text("voice-preview")), "preview").clicked() {
        preview(bench);
    }
}

fn preview(bench: &mut Bench) {
    let sample =
        Utterance::new("workbench.preview", bench.text("voice-sample")).with_source(SOURCE);
    bench
        .aloud
        .speech_mut()
        .add(QueueKind::Voice, sample.with_stable_delay(Duration::ZERO));
}

/// Nothing here closes the menu, since settings are tried out together.
fn item(ui: &mut Ui, item: MenuItem<'_>, id: &str) -> Response {
    let response = ui.add(item.stay_open());
    kit::tag(&response, &format!("workbench.voice.{id}"));
    if response.clicked() {
        ui.request_repaint();
    }
    response
}

fn separator(ui: &mut Ui) {
    ui.add(egui::Separator::default().spacing(7.0));
}

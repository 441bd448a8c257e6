//! Four utterances to send by hand, to hear how delays and priorities play out.

mod options;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use egui::{Align, Button, Frame, Label, Layout, Margin, Response, RichText, Ui, vec2};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, Elements, Error, Locale, Phrase, Priority, QueueKind, SpokenResponse, Stories, Story,
    StoryInfo, Utterance,
};
use options::{Options, Sample, check, summary};

const USAGE: &str = r#"let value = Utterance::new("frequency", locale.format("frequency-value", &args))
    .with_stable_delay(Duration::from_millis(600))
    .with_max_delay(Duration::from_secs(2));
aloud.say(value.clone()); // both queues
aloud.speech_mut().add(QueueKind::Voice, value); // one queue"#;

const QUEUES: [QueueKind; 2] = [QueueKind::Voice, QueueKind::ScreenReader];
const HINT: &str = "queues.hint";

pub(super) fn add(stories: Stories) -> Stories {
    stories.with::<Queues>()
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Destination {
    Voice,
    ScreenReader,
    Both,
}

struct Queues {
    options: Options,
    destination: Destination,
    to_front: bool,
    /// Shared with the predicate of every utterance that is waiting.
    allowed: Arc<AtomicBool>,
    count: u32,
    /// A copy of each queue's place among the hints, so that a saved state holds it.
    next_hint: [usize; 2],
    /// The copy as the queues last saw it.
    synced_hint: Option<[usize; 2]>,
}

impl Story for Queues {
    type Options = Options;

    fn info() -> StoryInfo {
        let patient = json!({ "cancels_self": false, "cancels_others": false, "priority": 1 });
        let all_patient = json!({
            "value": patient, "description": patient, "warning": patient, "hint": patient,
        });
        StoryInfo::new("queues")
            .with_group("speech")
            .with_size(480.0, 400.0)
            .with_preset("take-turns", all_patient)
            .with_preset(
                "slow-motion",
                json!({
                    "value": { "stable_delay_ms": 3000, "max_delay_ms": 8000 },
                    "description": { "stable_delay_ms": 4000 },
                    "warning": { "stable_delay_ms": 2000 },
                    "hint": { "stable_delay_ms": 6000 },
                }),
            )
            .with_usage(USAGE)
            .with_key("Tab", "queues-key-move")
            .with_key("Space", "queues-key-press")
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        check(options)?;
        Ok(Self {
            options: options.clone(),
            destination: Destination::Both,
            to_front: false,
            allowed: Arc::new(AtomicBool::new(true)),
            count: 0,
            next_hint: [0; 2],
            synced_hint: None,
        })
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        check(options)?;
        self.options = options.clone();
        Ok(())
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        self.sync_hints(aloud);
        ui.spacing_mut().interact_size.y = 24.0;
        ui.set_max_width(ui.available_width().min(540.0));
        self.switches(ui, aloud);
        ui.add_space(4.0);
        for sample in Sample::ALL {
            Frame::group(ui.style())
                .fill(ui.visuals().faint_bg_color)
                .inner_margin(Margin::same(6))
                .show(ui, |ui| self.sample_row(ui, aloud, sample));
        }
        ui.add_space(4.0);
        across(ui, aloud.locale().is_rtl(), true, |ui| {
            if button(ui, aloud, "clear").clicked() {
                aloud.speech_mut().clear();
            }
            if button(ui, aloud, "cancel-all").clicked() {
                aloud.speech_mut().cancel_all();
            }
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        let allowed = self.allowed.load(Ordering::Relaxed);
        let allow = |allowed| {
            self.allowed.store(allowed, Ordering::Relaxed);
            Ok(())
        };
        elements
            .add("queues", "Queues", "Utterances to send by hand.")
            .field(
                "destination",
                "The queues that get them.",
                &mut self.destination,
            )
            .field(
                "to_front",
                "Whether they go first in line.",
                &mut self.to_front,
            )
            .checked("allowed", "What their predicate returns.", allowed, allow)
            .field(
                "count",
                "How often the value has been sent.",
                &mut self.count,
            )
            .field(
                "next_hint",
                "The next hint of the voice and of the screen reader.",
                &mut self.next_hint,
            );
    }
}

impl Queues {
    fn sync_hints(&mut self, aloud: &mut Aloud) {
        let speech = aloud.speech_mut();
        if self.synced_hint != Some(self.next_hint) {
            for (queue, index) in QUEUES.into_iter().zip(self.next_hint) {
                speech.set_next_alternative(queue, HINT, index);
            }
        }
        self.next_hint = QUEUES.map(|queue| speech.next_alternative(queue, HINT));
        self.synced_hint = Some(self.next_hint);
    }

    fn switches(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let locale = aloud.locale().clone();
        across(ui, locale.is_rtl(), true, |ui| {
            ui.spacing_mut().item_spacing.x = 20.0;
            for (destination, part) in [
                (Destination::Both, "both"),
                (Destination::Voice, "voice"),
                (Destination::ScreenReader, "screen-reader"),
            ] {
                let name = locale.text(&format!("queues-{part}"));
                let response = ui.radio_value(&mut self.destination, destination, &name);
                introduce(
                    aloud,
                    &response,
                    part,
                    name,
                    Some(self.destination == destination),
                );
            }
        });
        let mut allowed = self.allowed.load(Ordering::Relaxed);
        across(ui, locale.is_rtl(), true, |ui| {
            ui.spacing_mut().item_spacing.x = 20.0;
            for (on, part) in [(&mut self.to_front, "to-front"), (&mut allowed, "allowed")] {
                let name = locale.text(&format!("queues-{part}"));
                let response = ui.checkbox(on, &name);
                introduce(aloud, &response, part, name, Some(*on));
            }
        });
        self.allowed.store(allowed, Ordering::Relaxed);
    }

    fn sample_row(&mut self, ui: &mut Ui, aloud: &mut Aloud, sample: Sample) {
        let locale = aloud.locale().clone();
        let part = sample.name();
        let name = locale.text(&format!("queues-{part}"));
        let summary = summary(sample.rules(&self.options), &locale);
        let (send_width, cancel_width) = (ui.available_width() * 0.27, ui.available_width() * 0.21);
        across(ui, locale.is_rtl(), false, |ui| {
            let send = ui.add_sized([send_width, 32.0], Button::new(&name).wrap());
            ui.ctx()
                .accesskit_node_builder(send.id, |node| node.set_description(&*summary));
            introduce(aloud, &send, part, name.clone(), None);
            if send.clicked() {
                self.send(aloud, sample);
            }

            let width = ui.available_width() - cancel_width - ui.spacing().item_spacing.x;
            let side = if locale.is_rtl() {
                Align::Max
            } else {
                Align::Min
            };
            let layout = Layout::top_down(side)
                .with_main_justify(true)
                .with_main_align(Align::Center);
            ui.allocate_ui_with_layout(vec2(width, 32.0), layout, |ui| {
                ui.set_width(width);
                ui.add(Label::new(RichText::new(&*summary).size(12.0).weak()).wrap());
            });

            let cancel = Button::new(locale.text("queues-cancel")).wrap();
            let cancel = ui.add_sized([cancel_width, 32.0], cancel);
            let name = locale.format("queues-cancel-one", &[("name", name.into())]);
            ui.ctx()
                .accesskit_node_builder(cancel.id, |node| node.set_label(&*name));
            introduce(aloud, &cancel, &format!("cancel-{part}"), name, None);
            if cancel.clicked() {
                for queue in self.queues() {
                    aloud
                        .speech_mut()
                        .cancel_in(*queue, &format!("queues.{part}"));
                }
            }
        });
    }

    fn queues(&self) -> &'static [QueueKind] {
        match self.destination {
            Destination::Voice => &QUEUES[..1],
            Destination::ScreenReader => &QUEUES[1..],
            Destination::Both => &QUEUES,
        }
    }

    fn send(&mut self, aloud: &mut Aloud, sample: Sample) {
        let utterance = self.utterance(aloud.locale(), sample);
        aloud.emit(utterance.id(), "sent", || json!({ "to": self.destination }));
        for &queue in self.queues() {
            if self.to_front {
                aloud.speech_mut().add_to_front(queue, utterance.clone());
            } else {
                aloud.speech_mut().add(queue, utterance.clone());
            }
        }
    }

    fn utterance(&mut self, locale: &Locale, sample: Sample) -> Utterance {
        let id = format!("queues.{}", sample.name());
        let utterance = match sample {
            Sample::Value => {
                self.count = self.count.wrapping_add(1);
                let text = locale.format("queues-value-text", &[("count", self.count.into())]);
                Utterance::new(&id, text)
            }
            Sample::Description => Utterance::new(&id, locale.text("queues-description-text")),
            Sample::Warning => Utterance::new(&id, locale.text("queues-warning-text")),
            Sample::Hint => {
                let ids = [
                    "queues-hint-first",
                    "queues-hint-second",
                    "queues-hint-third",
                ];
                Utterance::alternatives(&id, ids.map(|id| locale.text(id)))
                    .with_looping(self.options.looping)
            }
        };
        let rules = sample.rules(&self.options);
        let millis = |ms: u32| Duration::from_millis(ms.into());
        let allowed = self.allowed.clone();
        utterance
            .with_source(id)
            .with_priority(Priority::new(rules.priority))
            .with_stable_delay(millis(rules.stable_delay_ms))
            .with_max_delay(rules.max_delay_ms.map_or(Duration::MAX, millis))
            .with_cancels_self(rules.cancels_self)
            .with_cancels_others(rules.cancels_others)
            .with_assertive(rules.assertive)
            .with_predicate(move || allowed.load(Ordering::Relaxed))
    }
}

fn across(ui: &mut Ui, is_rtl: bool, wraps: bool, add: impl FnOnce(&mut Ui)) {
    let layout = if is_rtl {
        Layout::right_to_left(Align::Min)
    } else {
        Layout::left_to_right(Align::Min)
    };
    let size = vec2(ui.available_width(), 24.0);
    ui.allocate_ui_with_layout(size, layout.with_main_wrap(wraps), add);
}

fn button(ui: &mut Ui, aloud: &mut Aloud, part: &str) -> Response {
    let name = aloud.locale().text(&format!("queues-{part}"));
    let response = ui.button(&name);
    introduce(aloud, &response, part, name, None);
    response
}

/// Speaks a control's name and state so meekly that it never displaces the utterances on trial.
fn introduce(aloud: &mut Aloud, response: &Response, part: &str, name: Phrase, on: Option<bool>) {
    let element = format!("queues.{part}");
    aloud.tag_voiced(&response.ctx, response.id, &element);
    if response.gained_focus() || (response.changed() && response.has_focus()) {
        let state = on.map(|on| {
            aloud
                .locale()
                .text(if on { "queues-on" } else { "queues-off" })
        });
        let words = SpokenResponse::new()
            .with_name(name)
            .with_object(state.unwrap_or_default());
        let utterance = Utterance::response("queues.focus", words)
            .with_source(element)
            .with_priority(Priority::LOW)
            .with_cancels_others(false);
        aloud.say(utterance);
    }
}

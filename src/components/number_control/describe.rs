//! What a number control tells assistive technology, the speech queues and the event stream.

use std::time::Duration;

use egui::accesskit::{self, Action, Node, Orientation, Role};
use egui::{Id, Rect, Response, Ui};
use serde_json::json;

use super::model::{NumberControlEvent, RangeEnd};
use super::scale::nearest;
use super::view::{Controls, NumberControlPart, Pass, Typing};
use crate::{
    Accumulator, InputKind, Locale, NumberAccumulator, Phrase, Priority, QueueKind, SpokenResponse,
    Utterance,
};

impl Pass<'_> {
    /// Fills in the accessibility nodes, after all input, so that value and text change together.
    pub fn describe(&mut self, ui: &Ui, controls: &Controls, editor: Option<&Response>) {
        let group = |node: &mut Node| node.set_bounds(bounds(self.placed.rect));
        if ui.ctx().accesskit_node_builder(self.id, group).is_none() {
            return;
        }
        self.aloud.tag_voiced(ui.ctx(), self.id, self.element_id);
        self.node(ui, controls.slider.id, "slider", Self::describe_slider);

        let readout = self.own(NumberControlPart::NumberDisplay);
        if let (Some(editor), Some(rect)) = (editor, readout) {
            self.node(ui, editor.id, "readout", |pass, node| {
                let locale = pass.aloud.locale();
                let range = || pass.model.range_phrase("number-control-type", locale);
                node.set_bounds(bounds(rect));
                node.set_label(&*pass.wording.title);
                node.set_description(&*pass.refusal().unwrap_or_else(range));
                if pass.model.draft.as_ref().is_some_and(|draft| draft.refused) {
                    node.set_invalid(accesskit::Invalid::True);
                }
            });
        } else if let (Some(response), Some(rect)) = (&controls.readout, readout) {
            self.node(ui, response.id, "readout", |pass, node| {
                node.set_role(Role::Label);
                node.set_bounds(bounds(rect));
                node.set_value(&*pass.wording.display);
                if !ui.is_enabled() {
                    node.set_disabled();
                } else if pass.can_type() {
                    node.add_action(Action::Click);
                }
            });
        }

        for (part, name, response) in [
            (
                NumberControlPart::Decrement,
                "decrement",
                &controls.decrement,
            ),
            (
                NumberControlPart::Increment,
                "increment",
                &controls.increment,
            ),
        ] {
            let (Some(response), Some(rect)) = (response, self.own(part)) else {
                continue;
            };
            self.node(ui, response.id, name, |pass, node| {
                node.set_role(Role::Button);
                node.set_bounds(bounds(rect));
                node.set_label(match part {
                    NumberControlPart::Increment => &*pass.wording.increase,
                    _ => &*pass.wording.decrease,
                });
                if ui.is_enabled() && pass.has_room(part) {
                    node.add_action(Action::Click);
                } else {
                    node.set_disabled();
                }
            });
        }
    }

    fn node(&mut self, ui: &Ui, id: Id, part: &str, fill: impl FnOnce(&Self, &mut Node)) {
        ui.ctx().accesskit_node_builder(id, |node| fill(self, node));
        let element_id = format!("{}.{part}", self.element_id);
        self.aloud.tag_voiced(ui.ctx(), id, &element_id);
    }

    fn describe_slider(&self, node: &mut Node) {
        let (model, scale) = (&self.model, &self.model.scale);
        node.set_role(Role::Slider);
        node.set_bounds(bounds(self.placed.axis.band));
        node.set_label(&*self.wording.title);
        node.set_value(&*self.wording.value_text);
        node.set_description(&*self.wording.hint);
        node.set_numeric_value(model.value);
        node.set_min_numeric_value(scale.low);
        node.set_max_numeric_value(scale.high);
        node.set_numeric_value_step(nearest(scale.step));
        node.set_numeric_value_jump(nearest(scale.page_step));
        node.set_orientation(match self.placed.axis.vertical {
            true => Orientation::Vertical,
            false => Orientation::Horizontal,
        });
        node.remove_action(Action::Click);
        if !node.is_disabled() {
            node.add_action(Action::SetValue);
            node.add_action(Action::Increment);
            node.add_action(Action::Decrement);
        }
    }

    /// Why the text in the readout was refused, while that is showing.
    pub fn refusal(&self) -> Option<Phrase> {
        let draft = self.model.draft.as_ref().filter(|draft| draft.refused)?;
        let locale = self.aloud.locale();
        Some(locale.parse_number(&draft.text).err()?.phrase(locale))
    }

    /// Reports this frame's events, and says the one thing that sums them up.
    pub fn speak(
        &mut self,
        gained_focus: bool,
        context: Option<impl FnOnce(f64, &Locale) -> Phrase>,
    ) {
        let clamped = std::mem::take(&mut self.model.clamped);
        let typing = self.typing.take();
        if !(gained_focus || clamped || typing.is_some() || !self.events.is_empty()) {
            return;
        }
        self.emit_events();
        if !self.model.options.speech.enabled {
            return;
        }
        let locale = self.aloud.locale().clone();
        let changed = self.model.value != self.start;
        let context = context.filter(|_| changed);
        let context = context.map(|describe| describe(self.model.value, &locale));
        let value = SpokenResponse::new().with_object(self.wording.value_text.clone());
        let named = value.clone().with_name(self.wording.title.clone());
        let value = if gained_focus { named.clone() } else { value };

        match typing {
            Some(Typing::Refused(reason)) => {
                let utterance = Utterance::new(format!("{}.refusal", self.element_id), reason);
                self.say(utterance.with_priority(Priority::MEDIUM));
            }
            Some(Typing::OutOfRange) => {
                let note = self
                    .model
                    .range_phrase("number-control-out-of-range", &locale);
                let response = with_context(value, Some(note), context, &locale);
                // It must outlast the next control's name, when Tab commits.
                self.say(self.utterance(response).with_priority(Priority::MEDIUM));
            }
            Some(Typing::Opened) => {
                let hint = self.model.range_phrase("number-control-type", &locale);
                self.say(self.utterance(value.with_hint(hint)));
            }
            Some(Typing::Edited) => self.echo(&locale),
            _ if typing.is_some() || !self.events.is_empty() => {
                let end = self.model.end().filter(|_| !self.events.is_empty());
                let end = end.map(|end| match end {
                    RangeEnd::Min => locale.text("number-control-at-min"),
                    RangeEnd::Max => locale.text("number-control-at-max"),
                });
                self.say(self.utterance(with_context(value, end, context, &locale)));
            }
            _ if gained_focus => {
                let by_pointer = matches!(
                    self.aloud.last_input(),
                    InputKind::Pointer | InputKind::Touch
                );
                let response = match by_pointer {
                    true => named,
                    false => named.with_hint(self.wording.hint.clone()),
                };
                self.say(self.utterance(response));
            }
            _ => {
                let arguments = [
                    ("title", (&self.wording.title).into()),
                    ("value", (&self.wording.value_text).into()),
                ];
                let text = locale.format("number-control-clamped", &arguments);
                self.say(Utterance::new(self.utterance_id(), text));
            }
        }
    }

    /// Reads back the typed text. A screen reader echoes a text field by itself.
    fn echo(&mut self, locale: &Locale) {
        let text = match &self.model.draft {
            Some(draft) if !draft.text.trim().is_empty() => typed_phrase(&draft.text, locale),
            _ => locale.text("number-control-empty"),
        };
        let utterance = Utterance::new(self.utterance_id(), text)
            .with_source(self.element_id)
            .with_stable_delay(Duration::ZERO);
        self.aloud.speech_mut().add(QueueKind::Voice, utterance);
    }

    /// One identity for all that is said of the value, so that a newer value replaces an older.
    fn utterance_id(&self) -> String {
        format!("{}.value", self.element_id)
    }

    fn utterance(&self, response: SpokenResponse) -> Utterance {
        Utterance::response(self.utterance_id(), response)
    }

    fn say(&mut self, utterance: Utterance) {
        let speech = &self.model.options.speech;
        let milliseconds = |ms: u32| Duration::from_millis(ms.into());
        let mut utterance = utterance
            .with_source(self.element_id)
            .with_stable_delay(milliseconds(speech.stable_delay_ms));
        if let Some(ms) = speech.max_delay_ms {
            utterance = utterance.with_max_delay(milliseconds(ms));
        }
        self.aloud.say(utterance);
    }

    fn emit_events(&mut self) {
        let input = self.aloud.last_input();
        for event in &self.events {
            match *event {
                NumberControlEvent::Changed { from, to } => {
                    let data = || json!({ "from": from, "to": to, "input": input });
                    self.aloud.emit(self.element_id, "changed", data);
                }
                NumberControlEvent::Blocked { end } => {
                    let data = || json!({ "end": end, "input": input });
                    self.aloud.emit(self.element_id, "blocked", data);
                }
            }
        }
    }
}

/// Half a number is worded as on a keypad, since a voice would skip a sign or point that stands alone.
fn typed_phrase(text: &str, locale: &Locale) -> Phrase {
    let plain = |c: char| match c {
        '-' | '−' => Some('-'),
        c if c == locale.decimal_separator() => Some('.'),
        c => Locale::digit_value(c).map(|digit| char::from(b'0' + digit)),
    };
    match text.chars().map(plain).collect::<Option<String>>() {
        Some(entry) => NumberAccumulator.describe(&entry, locale),
        None => {
            let shown = |c: char| plain(c).map_or(c.into(), |c| locale.entry(&c.to_string()));
            text.chars().map(shown).collect::<String>().into()
        }
    }
}

/// Adds the control's own note and the app's context, whichever there are.
fn with_context(
    response: SpokenResponse,
    note: Option<Phrase>,
    context: Option<Phrase>,
    locale: &Locale,
) -> SpokenResponse {
    match (note, context.filter(|context| !context.is_empty())) {
        (Some(note), Some(context)) => response.with_context(locale.format(
            "number-control-note-and-context",
            &[("note", note.into()), ("context", context.into())],
        )),
        (Some(only), None) | (None, Some(only)) => response.with_context(only),
        (None, None) => response,
    }
}

fn bounds(rect: Rect) -> accesskit::Rect {
    let (min, max) = (rect.min, rect.max);
    accesskit::Rect::new(min.x.into(), min.y.into(), max.x.into(), max.y.into())
}

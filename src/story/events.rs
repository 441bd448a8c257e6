//! The ordered stream of user and model events.

use std::collections::VecDeque;

use egui::Event;
use serde::Serialize;
use serde_json::{Value, json};

/// Events kept; older ones are forgotten.
const CAPACITY: usize = 2_000;

/// Something that a user did, or that a model reported.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct StoryEvent {
    /// Counts up from 0, and is never reused.
    pub(crate) index: u64,
    pub(crate) at_ms: u64,
    pub(crate) kind: EventKind,
    /// The element id or accessible name; empty if there is none.
    pub(crate) element: String,
    pub(crate) name: String,
    pub(crate) details: Value,
    /// For a model event, the index of the user event behind it.
    pub(crate) cause: Option<u64>,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum EventKind {
    User,
    Model,
}

#[derive(Default)]
pub(crate) struct EventLog {
    events: VecDeque<StoryEvent>,
    next_index: u64,
    /// The user event that is still going on, such as a held key.
    cause: Option<u64>,
}

impl EventLog {
    /// Oldest first; a model event follows its cause.
    #[cfg(feature = "workbench")]
    pub(crate) fn events(&self) -> &VecDeque<StoryEvent> {
        &self.events
    }

    #[cfg(feature = "workbench")]
    pub(crate) fn clear(&mut self) {
        self.keep_last(0);
    }

    /// Forgets all but the newest `count` events, and frees their room.
    #[cfg(feature = "workbench")]
    pub(crate) fn keep_last(&mut self, count: usize) {
        self.events.drain(..self.events.len().saturating_sub(count));
        self.events.shrink_to_fit();
    }

    /// One JSON object a line.
    #[cfg(feature = "workbench")]
    pub(crate) fn to_json_lines(&self) -> String {
        let lines = self
            .events
            .iter()
            .filter_map(|event| serde_json::to_string(event).ok());
        lines.map(|line| line + "\n").collect()
    }

    pub(super) fn push(
        &mut self,
        at_ms: u64,
        kind: EventKind,
        (element, name, details): (String, String, Value),
    ) {
        let index = self.next_index;
        self.next_index += 1;
        let cause = match kind {
            EventKind::Model => self.cause,
            EventKind::User => {
                self.cause = Some(index);
                None
            }
        };
        if self.events.len() == CAPACITY {
            self.events.pop_front();
        }
        self.events.push_back(StoryEvent {
            index,
            at_ms,
            kind,
            element,
            name,
            details,
            cause,
        });
    }

    pub(super) fn has_cause(&self) -> bool {
        self.cause.is_some()
    }

    /// What a model reports from here on is its own doing, such as time passing.
    pub(super) fn end_cause(&mut self) {
        self.cause = None;
    }
}

/// The name and details of an input event that is worth listing.
pub(super) fn describe(event: &Event) -> Option<(&'static str, Value)> {
    Some(match event {
        Event::Key {
            key,
            pressed: true,
            repeat: false,
            modifiers,
            ..
        } => ("key", json!({"key": chord_name(*modifiers, Some(*key))})),
        Event::Text(text) => ("text", json!({"text": text})),
        Event::Paste(text) => ("paste", json!({"text": text})),
        Event::PointerButton { pos, pressed, .. } => {
            let name = if *pressed {
                "pointer-down"
            } else {
                "pointer-up"
            };
            (name, json!({"x": pos.x.round(), "y": pos.y.round()}))
        }
        Event::AccessKitActionRequest(request) => {
            ("action", json!({"action": format!("{:?}", request.action)}))
        }
        _ => return None,
    })
}

/// A key with its modifiers, as scenarios write it: `Shift+ArrowRight`.
pub(crate) fn chord_name(modifiers: egui::Modifiers, key: Option<egui::Key>) -> String {
    let held = [
        (modifiers.ctrl || modifiers.command, "Ctrl"),
        (modifiers.alt, "Alt"),
        (modifiers.shift, "Shift"),
    ];
    let mut parts: Vec<String> = (held.iter().filter(|(down, _)| *down))
        .map(|(_, name)| (*name).to_owned())
        .collect();
    parts.extend(key.map(|key| format!("{key:?}")));
    parts.join("+")
}

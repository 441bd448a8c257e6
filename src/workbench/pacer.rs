//! Spreads input that arrives in a burst over several frames.
//!
//! egui moves focus once a frame, and tells widgets which keys were pressed but not in what order.
//! Without this, Tab, Tab, Enter from a switch device, a macro or a fast typist on a busy machine
//! would press the wrong button, and would be recorded as something other than what happened.

use std::collections::VecDeque;

use egui::{Event, Key};

/// With more events than this waiting, all are let through rather than fall further behind.
const BACKLOG: usize = 512;
/// Input is never held back for more frames than this.
const PATIENCE: u8 = 20;

#[derive(Default)]
pub(super) struct Pacer {
    waiting: VecDeque<Event>,
    /// Frames to leave without a new press, while the last one takes effect.
    rest: u8,
    held: Option<Key>,
    /// Frames in a row for which the window has been busy.
    busy_frames: u8,
}

impl Pacer {
    /// Leaves in `events` those that this frame should see. No new press passes while `is_busy`.
    pub(super) fn pace(&mut self, events: &mut Vec<Event>, is_busy: bool) {
        self.waiting.extend(events.drain(..));
        let is_flooded = self.waiting.len() > BACKLOG;
        self.busy_frames = if is_busy {
            self.busy_frames.saturating_add(1)
        } else {
            0
        };
        let mut is_open = self.rest == 0 && !(1..=PATIENCE).contains(&self.busy_frames);
        let mut has_typed = false;
        self.rest = self.rest.saturating_sub(1);
        while let Some(event) = self.waiting.front() {
            match self.weigh(event) {
                _ if is_flooded => {}
                Weight::Follows => {}
                _ if !is_open => break,
                Weight::Types => has_typed = true,
                Weight::Acts if has_typed => break,
                Weight::Acts => (is_open, self.rest) = (false, 1),
            }
            if let Event::Key { key, pressed, .. } = event {
                self.held = pressed.then_some(*key);
            }
            events.extend(self.waiting.pop_front());
        }
    }

    /// Whether another frame is needed.
    pub(super) fn has_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    fn weigh(&self, event: &Event) -> Weight {
        match event {
            // Repeats of a held key must not pile up behind slow frames.
            Event::Key {
                key, pressed: true, ..
            } if self.held == Some(*key) => Weight::Follows,
            Event::Key {
                key,
                pressed: true,
                modifiers,
                ..
            } => {
                let is_character = key.symbol_or_name().chars().count() == 1 && !is_arrow(*key);
                if is_character && !modifiers.command && !modifiers.alt {
                    Weight::Types
                } else if is_modifier(*key) {
                    Weight::Follows
                } else {
                    Weight::Acts
                }
            }
            Event::PointerButton { .. } | Event::AccessKitActionRequest(_) | Event::Paste(_) => {
                Weight::Acts
            }
            _ => Weight::Follows,
        }
    }
}

enum Weight {
    /// May move focus or open something, so it has a frame to itself.
    Acts,
    /// Shares a frame with other characters.
    Types,
    /// Goes with whatever came before it.
    Follows,
}

fn is_arrow(key: Key) -> bool {
    matches!(
        key,
        Key::ArrowUp | Key::ArrowDown | Key::ArrowLeft | Key::ArrowRight
    )
}

fn is_modifier(key: Key) -> bool {
    ["Shift", "Control", "Alt", "Super"]
        .iter()
        .any(|name| key.name().starts_with(name))
}

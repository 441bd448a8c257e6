//! A virtual keyboard and pointer: the input events that real ones would send, frame by frame.

use std::time::Duration;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, TouchPhase, Vec2};

use super::scenario::chord::{Chord, key_event};
use super::scenario::step::Gesture;

/// When a held key starts to repeat, and how often; about what desktops default to.
const REPEAT_DELAY: Duration = Duration::from_millis(500);
const REPEAT_INTERVAL: Duration = Duration::from_millis(32);
/// The frames over which a drag moves.
const DRAG_FRAMES: u8 = 4;

/// A piece of a step.
#[derive(Debug)]
pub(super) enum Beat {
    Frame(Vec<Event>),
    Wait(Duration),
}

/// What is held down between steps.
#[derive(Default)]
pub(super) struct Devices {
    modifiers: Modifiers,
    /// The key that went down last, and when it next repeats.
    held: Option<(Chord, Duration)>,
}

impl Devices {
    pub(super) fn press(&mut self, chord: Chord) -> Vec<Beat> {
        let before = self.modifiers;
        let mut down = self.set_modifiers(before | chord.modifiers);
        down.extend(chord.down(self.modifiers));
        let mut up = Vec::from_iter(chord.up(self.modifiers));
        up.extend(self.set_modifiers(before));
        self.held = None;
        vec![Beat::Frame(down), Beat::Frame(up)]
    }

    pub(super) fn key_down(&mut self, chord: Chord, now: Duration) -> Vec<Beat> {
        let mut events = self.set_modifiers(self.modifiers | chord.modifiers);
        events.extend(chord.down(self.modifiers));
        if chord.key.is_some() {
            self.held = Some((chord, now + REPEAT_DELAY));
        }
        vec![Beat::Frame(events)]
    }

    pub(super) fn key_up(&mut self, chord: Chord) -> Vec<Beat> {
        let mut events = Vec::from_iter(chord.up(self.modifiers));
        let (held, lifted) = (self.modifiers, chord.modifiers);
        events.extend(self.set_modifiers(Modifiers {
            alt: held.alt && !lifted.alt,
            ctrl: held.ctrl && !lifted.ctrl,
            shift: held.shift && !lifted.shift,
            command: held.command && !lifted.command,
            mac_cmd: false,
        }));
        self.held.take_if(|(held, _)| held.key == chord.key);
        vec![Beat::Frame(events)]
    }

    /// The events of the held key, if it is due to repeat.
    pub(super) fn repeat(&mut self, now: Duration) -> Vec<Event> {
        let Some((chord, due)) = self.held.as_mut().filter(|(_, due)| *due <= now) else {
            return Vec::new();
        };
        *due = now + REPEAT_INTERVAL;
        let mut events = chord.down(self.modifiers);
        if let Some(Event::Key { repeat, .. }) = events.first_mut() {
            *repeat = true;
        }
        events
    }

    pub(super) fn type_text(&mut self, text: &str) -> Vec<Beat> {
        self.held = None;
        let stroke = |character: char| {
            let text = character.to_string();
            let key = match character {
                '\n' => Some(Key::Enter),
                '\t' => Some(Key::Tab),
                _ if character.is_ascii() => Key::from_name(&text),
                _ => None,
            };
            let event = |pressed| key.map(|key| key_event(key, pressed, self.modifiers));
            let typed = (!character.is_control()).then_some(Event::Text(text));
            [
                Beat::Frame(event(true).into_iter().chain(typed).collect()),
                Beat::Frame(Vec::from_iter(event(false))),
            ]
        };
        text.chars().flat_map(stroke).collect()
    }

    /// A click or a drag that starts from `centre`. The pointer then leaves, so that nothing stays hovered.
    pub(super) fn gesture(&self, gesture: &Gesture, centre: Pos2) -> Vec<Beat> {
        let start = centre + Vec2::from(gesture.at.unwrap_or_default());
        let by = Vec2::from(gesture.by.unwrap_or_default());
        let frame = |phase: TouchPhase, pos: Pos2| {
            let finger = Event::Touch {
                device_id: egui::TouchDeviceId(0),
                id: egui::TouchId(0),
                phase,
                pos,
                force: None,
            };
            let mut events = Vec::from_iter(gesture.touch.then_some(finger));
            if phase != TouchPhase::End {
                events.push(Event::PointerMoved(pos));
            }
            if phase != TouchPhase::Move {
                let (button, pressed) = (PointerButton::Primary, phase == TouchPhase::Start);
                events.push(Event::PointerButton {
                    pos,
                    button,
                    pressed,
                    modifiers: self.modifiers,
                });
            }
            events.extend((phase == TouchPhase::End).then_some(Event::PointerGone));
            Beat::Frame(events)
        };
        // Away from the centre, it matters that a mouse is seen before it presses.
        let hovers = gesture.at.is_some() && !gesture.touch;
        let mut beats = Vec::from_iter(hovers.then(|| frame(TouchPhase::Move, start)));
        beats.push(frame(TouchPhase::Start, start));
        if gesture.by.is_some() {
            let at = |part: u8| start + by * f32::from(part) / f32::from(DRAG_FRAMES);
            beats.extend((1..=DRAG_FRAMES).map(|part| frame(TouchPhase::Move, at(part))));
        }
        beats.extend(
            gesture
                .hold_ms
                .map(|ms| Beat::Wait(Duration::from_millis(ms))),
        );
        match (beats.last_mut(), frame(TouchPhase::End, start + by)) {
            // A mouse click is down and up within one frame, as a tap on a touchpad is.
            (Some(Beat::Frame(down)), Beat::Frame(up))
                if gesture.by.is_none() && !gesture.touch =>
            {
                down.extend(up)
            }
            (_, up) => beats.push(up),
        }
        beats.push(Beat::Frame(Vec::new()));
        beats
    }

    fn set_modifiers(&mut self, modifiers: Modifiers) -> Vec<Event> {
        let changed = std::mem::replace(&mut self.modifiers, modifiers) != modifiers;
        Vec::from_iter(changed.then_some(Event::ModifiersChanged(modifiers)))
    }
}

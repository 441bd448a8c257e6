//! A key with its modifiers, and the events that a keyboard sends for it.

use std::fmt;
use std::str::FromStr;

use egui::{Event, Key, Modifiers};

use crate::Error;
use crate::story::events::chord_name;

const MODIFIERS: [(&str, Modifiers); 6] = [
    ("Shift", Modifiers::SHIFT),
    ("Alt", Modifiers::ALT),
    ("Ctrl", CONTROL),
    ("Control", CONTROL),
    ("Cmd", CONTROL),
    ("Command", CONTROL),
];
/// Scenarios mean the same on every platform, so Ctrl is also the command key.
const CONTROL: Modifiers = Modifiers::CTRL.plus(Modifiers::COMMAND);

/// `Shift+ArrowRight`, or a modifier alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Chord {
    pub(crate) modifiers: Modifiers,
    pub(crate) key: Option<Key>,
}

impl Chord {
    /// What going down sends while `modifiers` are held: the key, then the text that it types.
    pub(crate) fn down(self, modifiers: Modifiers) -> Vec<Event> {
        let Some(key) = self.key else {
            return Vec::new();
        };
        match key {
            Key::C if modifiers.command => vec![Event::Copy],
            Key::X if modifiers.command => vec![Event::Cut],
            _ => std::iter::once(key_event(key, true, modifiers))
                .chain(typed_by(key, modifiers).map(Event::Text))
                .collect(),
        }
    }

    pub(crate) fn up(self, modifiers: Modifiers) -> Option<Event> {
        Some(key_event(self.key?, false, modifiers))
    }
}

pub(crate) fn key_event(key: Key, pressed: bool, modifiers: Modifiers) -> Event {
    Event::Key {
        key,
        physical_key: Some(key),
        pressed,
        repeat: false,
        modifiers,
    }
}

/// The text that `key` types. Shifted digits and signs differ by layout, so they type nothing.
pub(crate) fn typed_by(key: Key, modifiers: Modifiers) -> Option<String> {
    let symbol = match key {
        _ if modifiers.command || modifiers.alt => return None,
        Key::Space => return Some(" ".to_owned()),
        Key::Minus => "-",
        _ => key.symbol_or_name(),
    };
    match symbol.as_bytes() {
        [b'A'..=b'Z'] if modifiers.shift => Some(symbol.to_owned()),
        [_] if !modifiers.shift => Some(symbol.to_ascii_lowercase()),
        _ => None,
    }
}

impl FromStr for Chord {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut chord = Self {
            modifiers: Modifiers::NONE,
            key: None,
        };
        let mut rest = text;
        while let Some((name, after)) = rest.split_once('+').filter(|(name, _)| !name.is_empty()) {
            chord.modifiers |= modifier(name.trim())
                .ok_or_else(|| Error::unknown("modifier", name, MODIFIERS.map(|(name, _)| name)))?;
            rest = after.trim();
        }
        if let Some(last) = modifier(rest) {
            chord.modifiers |= last;
            return Ok(chord);
        }
        let names = || Key::ALL.iter().map(|key| format!("{key:?}"));
        let by_variant = || {
            names()
                .zip(Key::ALL)
                .find(|(name, _)| name == rest)
                .map(|(_, key)| *key)
        };
        let key = Key::from_name(rest).or_else(by_variant);
        chord.key = Some(key.ok_or_else(|| Error::unknown("key", rest, names()))?);
        Ok(chord)
    }
}

impl fmt::Display for Chord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&chord_name(self.modifiers, self.key))
    }
}

/// A modifier's name, with or without its side: `Shift`, `ShiftLeft`.
fn modifier(name: &str) -> Option<Modifiers> {
    let name = name
        .strip_suffix("Left")
        .or(name.strip_suffix("Right"))
        .unwrap_or(name);
    let known = MODIFIERS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name));
    known.map(|(_, modifiers)| *modifiers)
}

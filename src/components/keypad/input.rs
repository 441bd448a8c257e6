//! Turns egui's events into what they ask of a keypad.

use egui::accesskit::{Action, ActionData, ActionRequest};
use egui::{Event, Id, Key, Ui};

use super::layout::Travel;
use crate::{InputKind, Locale};

/// One thing that a person asked for.
#[derive(Clone, Debug)]
pub(super) enum Command {
    /// Press the key at this place in reading order.
    Press(usize),
    /// Put the cursor on the key at this place in reading order.
    Point(usize),
    Travel(Travel),
    Type(char),
    Paste(String),
    Copy,
    Space,
    Enter,
    Backspace,
    Clear,
}

/// A command, and how it was given.
pub(super) struct Request {
    pub(super) command: Command,
    pub(super) input: InputKind,
    /// It comes from a key that is being held down.
    pub(super) repeated: bool,
}

impl Request {
    pub(super) fn once(command: Command, input: InputKind) -> Self {
        Self {
            command,
            input,
            repeated: false,
        }
    }
}

impl Command {
    /// Whether holding its key does it again. The rest would flicker or chatter.
    fn repeats(&self) -> bool {
        match self {
            Self::Type(character) => Locale::digit_value(*character).is_some(),
            Self::Travel(_) | Self::Backspace => true,
            _ => false,
        }
    }
}

/// The id of the key at `index` in reading order.
pub(super) fn key_id(keypad: Id, index: usize) -> Id {
    keypad.with(("key", index))
}

/// This frame's commands, in the order they were given.
pub(super) fn requests(ui: &Ui, id: Id, key_count: usize, focused: bool) -> Vec<Request> {
    let mut commands = Vec::new();
    ui.input(|input| {
        let mut after_space_key = false;
        let mut after_repeat = false;
        for event in &input.events {
            let is_repeat = matches!(event, Event::Key { repeat: true, .. });
            // A held key sends its text again too, which has no such mark.
            let repeated = is_repeat || (after_repeat && matches!(event, Event::Text(_)));
            after_repeat = is_repeat;
            match event {
                Event::AccessKitActionRequest(request) => {
                    let command = assistive(request, id, key_count);
                    commands.extend(
                        command.map(|command| Request::once(command, InputKind::Assistive)),
                    );
                }
                // The space bar sends a key and then its text; it must count once.
                Event::Text(text) if after_space_key && text == " " => {}
                _ if focused => {
                    let typed = keyboard(event)
                        .into_iter()
                        .filter(|command| !repeated || command.repeats());
                    commands.extend(typed.map(|command| Request {
                        command,
                        input: InputKind::Keyboard,
                        repeated,
                    }));
                }
                _ => {}
            }
            after_space_key = matches!(
                event,
                Event::Key {
                    key: Key::Space,
                    pressed: true,
                    ..
                }
            );
        }
    });
    commands
}

fn assistive(request: &ActionRequest, id: Id, key_count: usize) -> Option<Command> {
    if request.target_node == id.accesskit_id() {
        return match (request.action, &request.data) {
            (Action::SetValue, Some(ActionData::Value(text))) if text.is_empty() => {
                Some(Command::Clear)
            }
            (Action::SetValue, Some(ActionData::Value(text))) => {
                Some(Command::Paste(text.to_string()))
            }
            _ => None,
        };
    }
    let index = (0..key_count).find(|i| key_id(id, *i).accesskit_id() == request.target_node)?;
    match request.action {
        Action::Click => Some(Command::Press(index)),
        Action::Focus => Some(Command::Point(index)),
        _ => None,
    }
}

fn keyboard(event: &Event) -> Vec<Command> {
    match event {
        Event::Text(text) | Event::Ime(egui::ImeEvent::Commit(text)) => {
            let command = |character| match character {
                ' ' => Command::Space,
                other => Command::Type(other),
            };
            text.chars()
                .filter(|c| !c.is_control())
                .map(command)
                .collect()
        }
        Event::Paste(text) => vec![Command::Paste(text.clone())],
        Event::Copy => vec![Command::Copy],
        Event::Cut => vec![Command::Copy, Command::Clear],
        Event::Key {
            key,
            pressed: true,
            modifiers,
            ..
        } if !(modifiers.alt || modifiers.ctrl || modifiers.command) => {
            named_key(*key).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

fn named_key(key: Key) -> Option<Command> {
    Some(match key {
        Key::ArrowUp => Command::Travel(Travel::Up),
        Key::ArrowDown => Command::Travel(Travel::Down),
        Key::ArrowLeft => Command::Travel(Travel::Left),
        Key::ArrowRight => Command::Travel(Travel::Right),
        Key::Home => Command::Travel(Travel::First),
        Key::End => Command::Travel(Travel::Last),
        Key::Backspace => Command::Backspace,
        Key::Delete => Command::Clear,
        Key::Space => Command::Space,
        Key::Enter => Command::Enter,
        _ => return None,
    })
}

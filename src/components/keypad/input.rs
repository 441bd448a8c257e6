//! Turns egui's events into what they ask of a keypad.

use egui::accesskit::{Action, ActionData, ActionRequest};
use egui::{Event, Id, Key, Ui};

use super::layout::Travel;
use crate::InputKind;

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

/// The id of the key at `index` in reading order.
pub(super) fn key_id(keypad: Id, index: usize) -> Id {
    keypad.with(("key", index))
}

/// This frame's commands, in the order they were given.
pub(super) fn commands(
    ui: &Ui,
    id: Id,
    key_count: usize,
    focused: bool,
) -> Vec<(Command, InputKind)> {
    let mut commands = Vec::new();
    ui.input(|input| {
        let mut after_space_key = false;
        for event in &input.events {
            match event {
                Event::AccessKitActionRequest(request) => {
                    let command = assistive(request, id, key_count);
                    commands.extend(command.map(|command| (command, InputKind::Assistive)));
                }
                // The space bar sends a key and then its text; it must count once.
                Event::Text(text) if after_space_key && text == " " => {}
                _ if focused => {
                    let typed = keyboard(event).into_iter();
                    commands.extend(typed.map(|command| (command, InputKind::Keyboard)));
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
            repeat,
            modifiers,
            ..
        } if !(modifiers.alt || modifiers.ctrl || modifiers.command) => {
            named_key(*key, *repeat).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

fn named_key(key: Key, repeat: bool) -> Option<Command> {
    Some(match key {
        Key::ArrowUp => Command::Travel(Travel::Up),
        Key::ArrowDown => Command::Travel(Travel::Down),
        Key::ArrowLeft => Command::Travel(Travel::Left),
        Key::ArrowRight => Command::Travel(Travel::Right),
        Key::Home => Command::Travel(Travel::First),
        Key::End => Command::Travel(Travel::Last),
        Key::Backspace => Command::Backspace,
        Key::Delete if !repeat => Command::Clear,
        Key::Space if !repeat => Command::Space,
        Key::Enter if !repeat => Command::Enter,
        _ => return None,
    })
}

//! Everything that a menu item, a button or a shortcut can ask of the window.

use std::path::PathBuf;

use egui::{Context, Key, Modifiers};

use super::inspector::Tab;
use crate::{Locale, Theme};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Command {
    Open,
    OpenPath(PathBuf),
    Save,
    SaveScreenshot,
    OpenLocales,
    Record,
    Replay,
    PauseReplay,
    StepReplay,
    CloseReplay,
    Reset,
    Quit,
    Locale(String),
    Mute,
    Theme(Theme),
    ZoomIn,
    ZoomOut,
    ActualSize,
    StoryList,
    WidenPanels(f32),
    HitAreas,
    Tab(Tab),
    Story(String),
    EnterStory,
    NextStory,
    PreviousStory,
    Search,
    NextRegion,
    PreviousRegion,
    Menus,
    Keys,
    About,
}

/// A key that works anywhere in the window.
pub(super) struct Shortcut {
    modifiers: Modifiers,
    key: Key,
    pub(super) command: Command,
    /// The id of the message that says what it does.
    pub(super) meaning: &'static str,
}

const NONE: Modifiers = Modifiers::NONE;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = CTRL.plus(Modifiers::SHIFT);

const fn shortcut(
    modifiers: Modifiers,
    key: Key,
    command: Command,
    meaning: &'static str,
) -> Shortcut {
    Shortcut {
        modifiers,
        key,
        command,
        meaning,
    }
}

/// In the order of Help > Keys.
pub(super) static SHORTCUTS: [Shortcut; 20] = [
    shortcut(
        NONE,
        Key::F6,
        Command::NextRegion,
        "workbench-keys-next-part",
    ),
    shortcut(
        Modifiers::SHIFT,
        Key::F6,
        Command::PreviousRegion,
        "workbench-keys-previous-part",
    ),
    shortcut(NONE, Key::F10, Command::Menus, "workbench-keys-menus"),
    shortcut(CTRL, Key::K, Command::Search, "workbench-search"),
    shortcut(
        CTRL,
        Key::PageDown,
        Command::NextStory,
        "workbench-keys-next-story",
    ),
    shortcut(
        CTRL,
        Key::PageUp,
        Command::PreviousStory,
        "workbench-keys-previous-story",
    ),
    shortcut(CTRL, Key::M, Command::Mute, "workbench-keys-mute"),
    shortcut(CTRL, Key::R, Command::Record, "workbench-keys-record"),
    shortcut(
        CTRL_SHIFT,
        Key::R,
        Command::Replay,
        "workbench-dialog-replay",
    ),
    shortcut(NONE, Key::F8, Command::PauseReplay, "workbench-keys-pause"),
    shortcut(NONE, Key::F9, Command::StepReplay, "workbench-replay-step"),
    shortcut(NONE, Key::F5, Command::Reset, "workbench-reset"),
    shortcut(CTRL, Key::O, Command::Open, "workbench-dialog-open"),
    shortcut(CTRL, Key::S, Command::Save, "workbench-dialog-save"),
    shortcut(
        CTRL,
        Key::B,
        Command::StoryList,
        "workbench-keys-story-list",
    ),
    shortcut(CTRL, Key::Plus, Command::ZoomIn, "workbench-zoom-in"),
    shortcut(CTRL, Key::Minus, Command::ZoomOut, "workbench-zoom-out"),
    shortcut(CTRL, Key::Num0, Command::ActualSize, "workbench-zoom-reset"),
    shortcut(NONE, Key::F1, Command::Keys, "workbench-keys-title"),
    shortcut(CTRL, Key::Q, Command::Quit, "workbench-quit"),
];

const TAB_KEYS: [Key; Tab::ALL.len()] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
];

impl Shortcut {
    pub(super) fn of(command: &Command) -> Option<&'static Self> {
        SHORTCUTS
            .iter()
            .find(|shortcut| shortcut.command == *command)
    }

    /// The keys as they are labelled in `locale`.
    pub(super) fn label(&self, locale: &Locale) -> String {
        let mut parts = Vec::new();
        parts.extend(self.modifiers.command.then_some(command_key()));
        parts.extend(self.modifiers.shift.then_some("Shift"));
        parts.push(self.key.name());
        key_label(locale, &parts.join("+"))
    }
}

/// The name of the modifier that shortcuts use on this platform.
pub(super) fn command_key() -> &'static str {
    if cfg!(target_os = "macos") {
        "Cmd"
    } else {
        "Ctrl"
    }
}

/// Keys as scenarios write them, such as `Shift+ArrowRight`, as they are labelled in `locale`.
pub(super) fn key_label(locale: &Locale, keys: &str) -> String {
    let label = |name: &str| match name {
        "ArrowLeft" => "←".to_owned(),
        "ArrowUp" => "↑".to_owned(),
        "ArrowRight" => "→".to_owned(),
        "ArrowDown" => "↓".to_owned(),
        "Plus" => "+".to_owned(),
        "Minus" => "−".to_owned(),
        _ => match format!("workbench-key-{}", name.to_ascii_lowercase()) {
            id if locale.has(&id) => locale.text(&id).into(),
            _ => name.to_owned(),
        },
    };
    let is_name = |letter: char| letter.is_ascii_alphanumeric();
    let pieces = keys
        .split_inclusive(|letter| !is_name(letter))
        .map(|piece| {
            let name = piece.trim_end_matches(|letter| !is_name(letter));
            label(name) + &piece[name.len()..]
        });
    pieces.collect()
}

/// Takes this frame's shortcuts out of the input, so that no story sees them.
pub(super) fn take_shortcuts(context: &Context) -> Vec<Command> {
    let mut commands = Vec::new();
    context.input_mut(|input| {
        input.events.retain(|event| {
            let &egui::Event::Key {
                key,
                pressed: true,
                repeat,
                modifiers,
                ..
            } = event
            else {
                return true;
            };
            let Some(command) = command_for(modifiers, key) else {
                return true;
            };
            let repeats = matches!(
                command,
                Command::ZoomIn | Command::ZoomOut | Command::NextStory | Command::PreviousStory
            );
            commands.extend((!repeat || repeats).then_some(command));
            false
        });
    });
    commands
}

/// The command that a key press stands for.
fn command_for(modifiers: Modifiers, key: Key) -> Option<Command> {
    // Plus is shifted on many layouts, where its key is that of the equals sign.
    if matches!(key, Key::Plus | Key::Equals) && modifiers.matches_logically(CTRL) {
        return Some(Command::ZoomIn);
    }
    if let Some(index) = TAB_KEYS.iter().position(|&digit| digit == key)
        && modifiers.matches_logically(CTRL)
    {
        return Some(Command::Tab(Tab::ALL[index]));
    }
    (SHORTCUTS.iter())
        .find(|shortcut| shortcut.key == key && modifiers.matches_exact(shortcut.modifiers))
        .map(|shortcut| shortcut.command.clone())
}

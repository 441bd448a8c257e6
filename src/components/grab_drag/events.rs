//! The states of an object, and what can happen to it.

use serde::Serialize;

use crate::InputKind;

/// Whether an object is held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrabState {
    /// At rest: a button that grabs.
    #[default]
    Idle,
    /// Held, so that keys or the pointer move it.
    Grabbed,
}

/// A direction on the screen, in every locale. y grows downward.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MoveDirection {
    /// Towards the lowest x.
    Left,
    /// Towards the highest x.
    Right,
    /// Towards the lowest y.
    Up,
    /// Towards the highest y.
    Down,
}

impl MoveDirection {
    pub(super) const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Up, Self::Down];

    pub(super) fn unit(self) -> [f64; 2] {
        match self {
            Self::Left => [-1.0, 0.0],
            Self::Right => [1.0, 0.0],
            Self::Up => [0.0, -1.0],
            Self::Down => [0.0, 1.0],
        }
    }
}

/// Which of the keyboard's steps to take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StepSize {
    /// `keyboard.step`.
    #[default]
    Normal,
    /// `keyboard.shift_step`.
    Fine,
}

/// Why an object was released.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ReleaseCause {
    /// The person let go: Space, Enter, Escape, an assistive click or pointer up.
    LetGo,
    /// Focus went to another widget or window.
    FocusLost,
    /// The app interrupted the drag.
    Interrupted,
    /// The object was disabled.
    Disabled,
    /// The app reset the object. Nothing is said.
    Reset,
}

/// What happened to an object.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GrabDragEvent {
    /// It was grabbed.
    #[non_exhaustive]
    Grabbed {
        /// With what.
        input: InputKind,
    },
    /// It moved.
    #[non_exhaustive]
    Moved {
        /// Its x now.
        x: f64,
        /// Its y now.
        y: f64,
        /// With what.
        input: InputKind,
    },
    /// It reached an edge, or was pushed against one.
    #[non_exhaustive]
    Bumped {
        /// The side on which the edge lies.
        edge: MoveDirection,
        /// With what.
        input: InputKind,
    },
    /// It was released where it is.
    #[non_exhaustive]
    Released {
        /// Why.
        cause: ReleaseCause,
        /// With what, unless the app or the system released it.
        input: Option<InputKind>,
    },
}

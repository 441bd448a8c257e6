//! Grab and drag: an object that is grabbed, moved and released by keyboard, pointer or touch.

mod cues;
mod events;
mod held_keys;
mod input;
mod model;
mod options;
mod view;
mod wording;

pub use events::{GrabDragEvent, GrabState, MoveDirection, ReleaseCause, StepSize};
pub use model::GrabDragModel;
pub use options::{
    CueOptions, CueSide, DragAxis, DragBounds, DragMotion, DragPoint, GrabDragCuesOptions,
    GrabDragKeyboardOptions, GrabDragOptions, GrabDragSpeechOptions,
};
pub use view::GrabDrag;

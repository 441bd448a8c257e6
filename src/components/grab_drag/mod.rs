//! Grab and drag: an object that is grabbed, moved and released by keyboard, pointer or touch.

mod checks;
mod cues;
mod events;
mod held_keys;
mod input;
mod model;
mod options;
mod plumbing;
mod view;
mod wording;

pub(super) use checks::{check_range, check_within};
pub use events::{GrabDragEvent, GrabState, MoveDirection, ReleaseCause, StepSize};
pub use model::GrabDragModel;
pub use options::{
    CueOptions, CueSide, DragAxis, DragBounds, DragMotion, DragPoint, GrabDragCuesOptions,
    GrabDragKeyboardOptions, GrabDragOptions, GrabDragSpeechOptions,
};
pub(super) use plumbing::{Focus, emit, pointer_kind, set_bounds, unclaimed_touch};
pub use view::GrabDrag;

//! The settings of a movable object, as plain data.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::components::checks::{check_range, check_within};
use crate::{Error, HitAreas, Regions};

/// The largest coordinate or step. Positions are kept to six decimal places, which at this size
/// is still within the 15 digits of an `f64`.
const MAX_LENGTH: f64 = 1e9;
const MIN_STEP: f64 = 1e-6;

/// Settings of a movable object. They are checked when a model is built.
///
/// Lengths are in the units of `x` and `y`, which are the app's own; y grows downward.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct GrabDragOptions {
    /// What the object is called: a message id or plain text.
    pub name: String,
    /// Whether it can be focused and grabbed.
    pub enabled: bool,
    /// Where its centre may go.
    pub bounds: DragBounds,
    /// Where its centre is at first, and after a reset.
    pub start: DragPoint,
    /// Which way it can move.
    pub axis: DragAxis,
    /// Moves land on multiples of this, or on an edge. 0 turns snapping off.
    #[schemars(range(min = 0))]
    pub snap: f64,
    /// How keys move it.
    pub keyboard: GrabDragKeyboardOptions,
    /// The hints drawn beside it until the keys have been learned.
    pub cues: GrabDragCuesOptions,
    /// What it says.
    pub speech: GrabDragSpeechOptions,
    /// How far outside it a press still counts.
    pub hit_areas: HitAreas,
}

/// The rectangle in which an object's centre stays.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DragBounds {
    /// The left edge.
    pub min_x: f64,
    /// The right edge.
    pub max_x: f64,
    /// The top edge.
    pub min_y: f64,
    /// The bottom edge.
    pub max_y: f64,
}

/// A place for an object's centre.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct DragPoint {
    /// Grows rightward.
    pub x: f64,
    /// Grows downward.
    pub y: f64,
}

/// Which way an object can move.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DragAxis {
    /// Any way.
    #[default]
    Both,
    /// Left and right only.
    Horizontal,
    /// Up and down only.
    Vertical,
}

/// What a held key does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DragMotion {
    /// A press moves one step, and holding repeats it.
    #[default]
    Steps,
    /// The object moves at a speed while the key is down.
    Speed,
}

/// How keys move an object.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct GrabDragKeyboardOptions {
    /// Whether keys move it by steps or at a speed.
    pub motion: DragMotion,
    /// How far one press moves it.
    pub step: f64,
    /// How far one press with Shift moves it.
    pub shift_step: f64,
    /// How long a key is held before it repeats, in milliseconds.
    #[schemars(range(min = 0, max = 10_000))]
    pub repeat_delay_ms: u32,
    /// The time between repeats, in milliseconds.
    #[schemars(range(min = 10, max = 10_000))]
    pub repeat_interval_ms: u32,
    /// How far it moves in a second, when `motion` is `speed`.
    pub speed: f64,
    /// The same with Shift.
    pub shift_speed: f64,
}

/// The hints drawn beside an object while it has keyboard focus.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct GrabDragCuesOptions {
    /// "Press Space to grab", until the first keyboard grab.
    pub grab: CueOptions,
    /// Direction arrows, until the first keyboard move.
    pub drag: CueOptions,
}

/// Where a cue is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CueOptions {
    /// Whether it is drawn at all.
    pub shown: bool,
    /// The side of the object. With no room there, the cue takes the opposite side.
    pub side: CueSide,
    /// The distance from the object, in points.
    #[schemars(range(min = 0, max = 200))]
    pub offset: f32,
}

/// A side of an object.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CueSide {
    /// Arrows go all round the object, and words below it.
    #[default]
    Auto,
    /// Above it.
    Top,
    /// Below it.
    Bottom,
    /// Where reading starts: left, or right in a right-to-left locale.
    Start,
    /// Where reading ends.
    End,
}

/// What an object says. Texts are message ids or plain text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct GrabDragSpeechOptions {
    /// Whether the position is spoken after a move. Grabs, releases and bumps always are.
    pub moves: bool,
    /// Whether the position includes x and y, besides the regions' words.
    pub coordinates: bool,
    /// Words for x, from left to right.
    pub x_regions: Regions,
    /// Words for y, from top to bottom.
    pub y_regions: Regions,
    /// How to grab it with a keyboard.
    pub keyboard_help: String,
    /// How to move it on a touch screen.
    pub touch_help: String,
}

impl Default for GrabDragOptions {
    fn default() -> Self {
        Self {
            name: "grab-drag-name".to_owned(),
            enabled: true,
            bounds: DragBounds::default(),
            start: DragPoint::default(),
            axis: DragAxis::default(),
            snap: 0.0,
            keyboard: GrabDragKeyboardOptions::default(),
            cues: GrabDragCuesOptions::default(),
            speech: GrabDragSpeechOptions::default(),
            hit_areas: HitAreas::new(0.0, 10.0),
        }
    }
}

impl DragBounds {
    /// Bounds that include both ends of each range.
    pub fn new(x: std::ops::RangeInclusive<f64>, y: std::ops::RangeInclusive<f64>) -> Self {
        let ((min_x, max_x), (min_y, max_y)) = (x.into_inner(), y.into_inner());
        Self {
            min_x,
            max_x,
            min_y,
            max_y,
        }
    }

    /// The lowest and highest x (axis 0) or y (axis 1).
    pub(super) fn along(&self, axis: usize) -> (f64, f64) {
        [(self.min_x, self.max_x), (self.min_y, self.max_y)][axis]
    }
}

impl Default for DragBounds {
    fn default() -> Self {
        Self::new(0.0..=360.0, 0.0..=280.0)
    }
}

impl DragPoint {
    /// The point at `x` and `y`.
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }
}

impl Default for DragPoint {
    fn default() -> Self {
        Self::new(180.0, 140.0)
    }
}

impl DragAxis {
    /// Whether x (axis 0) or y (axis 1) can change.
    pub(super) fn frees(self, axis: usize) -> bool {
        self != [Self::Vertical, Self::Horizontal][axis]
    }

    pub(super) fn allows(self, direction: super::MoveDirection) -> bool {
        self.frees(usize::from(direction.unit()[0] == 0.0))
    }
}

impl Default for GrabDragKeyboardOptions {
    fn default() -> Self {
        Self {
            motion: DragMotion::default(),
            step: 10.0,
            shift_step: 5.0,
            repeat_delay_ms: 400,
            repeat_interval_ms: 100,
            speed: 200.0,
            shift_speed: 50.0,
        }
    }
}

impl Default for CueOptions {
    fn default() -> Self {
        Self {
            shown: true,
            side: CueSide::default(),
            offset: 12.0,
        }
    }
}

impl Default for GrabDragSpeechOptions {
    fn default() -> Self {
        let regions = |ids: [&str; 5]| Regions::even(ids).unwrap_or_default();
        Self {
            moves: true,
            coordinates: true,
            x_regions: regions([
                "grab-drag-far-left",
                "grab-drag-left",
                "grab-drag-centre",
                "grab-drag-right",
                "grab-drag-far-right",
            ]),
            y_regions: regions([
                "grab-drag-top",
                "grab-drag-high",
                "grab-drag-middle",
                "grab-drag-low",
                "grab-drag-bottom",
            ]),
            keyboard_help: "grab-drag-help-keyboard".to_owned(),
            touch_help: "grab-drag-help-touch".to_owned(),
        }
    }
}

impl GrabDragOptions {
    pub(super) fn check(&self) -> Result<(), Error> {
        if self.name.trim().is_empty() {
            return Err(Error::field("name", "an object needs a name"));
        }
        for (axis, name, start) in [(0, "x", self.start.x), (1, "y", self.start.y)] {
            let (min, max) = self.bounds.along(axis);
            let (min_path, max_path) = (format!("bounds.min_{name}"), format!("bounds.max_{name}"));
            check_range((&min_path, min), (&max_path, max))?;
            check_within(&min_path, min, -MAX_LENGTH, MAX_LENGTH)?;
            check_within(&max_path, max, -MAX_LENGTH, MAX_LENGTH)?;
            check_within(&format!("start.{name}"), start, min, max)?;
        }
        if self.snap != 0.0 {
            check_within("snap", self.snap, MIN_STEP, MAX_LENGTH)?;
        }
        let keyboard = &self.keyboard;
        for (path, length) in [
            ("keyboard.step", keyboard.step),
            ("keyboard.shift_step", keyboard.shift_step),
            ("keyboard.speed", keyboard.speed),
            ("keyboard.shift_speed", keyboard.shift_speed),
        ] {
            check_within(path, length, MIN_STEP, MAX_LENGTH)?;
        }
        check_within(
            "keyboard.repeat_delay_ms",
            keyboard.repeat_delay_ms,
            0,
            10_000,
        )?;
        check_within(
            "keyboard.repeat_interval_ms",
            keyboard.repeat_interval_ms,
            10,
            10_000,
        )?;
        check_within("cues.grab.offset", self.cues.grab.offset, 0.0, 200.0)?;
        check_within("cues.drag.offset", self.cues.drag.offset, 0.0, 200.0)?;
        self.hit_areas
            .check()
            .map_err(|error| error.under("hit_areas"))
    }
}

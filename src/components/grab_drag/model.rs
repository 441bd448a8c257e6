//! The rules of grabbing and moving: no egui, no clock of its own and no wording.

mod state;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use super::held_keys::{self, DirectionKey, HeldKeys};
use super::{GrabDragEvent, GrabDragOptions, GrabState, MoveDirection, ReleaseCause, StepSize};
use crate::components::checks::check_within;
use crate::{Error, InputKind};

/// The edges at the low and the high end of each axis.
const EDGES: [[MoveDirection; 2]; 2] = [
    [MoveDirection::Left, MoveDirection::Right],
    [MoveDirection::Up, MoveDirection::Down],
];

/// Which keys the person has used, so that their cues can retire.
#[derive(Debug, Default)]
struct Learned {
    grab: AtomicBool,
    drag: AtomicBool,
}

/// The state of a movable object: where it is, whether it is held, and which cues are left.
///
/// ```
/// use aloud::{GrabDragModel, GrabDragOptions, InputKind, MoveDirection, StepSize};
///
/// let mut ball = GrabDragModel::new(GrabDragOptions::default())?;
/// let start = ball.x();
///
/// ball.step(MoveDirection::Right, StepSize::Normal, InputKind::Keyboard);
/// assert_eq!(ball.x(), start, "an idle object stays put");
///
/// ball.grab(InputKind::Keyboard);
/// ball.step(MoveDirection::Right, StepSize::Normal, InputKind::Keyboard);
/// assert_eq!(ball.x(), start + 10.0);
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Debug)]
pub struct GrabDragModel {
    options: GrabDragOptions,
    position: [f64; 2],
    state: GrabState,
    enabled: bool,
    learned: Arc<Learned>,
    pub(super) keys: HeldKeys,
    /// While a pointer holds the object, the way from it to the object's centre.
    pub(super) pointer_offset: Option<[f64; 2]>,
    /// Focus came by pointer and no key has been pressed since, so cues are not shown.
    pub(super) by_pointer: bool,
    /// A grab that the widget has not seen yet needs focus, or it would count as focus lost.
    pub(super) wants_focus: bool,
    /// A release by the app, for the widget to report and speak.
    pub(super) unreported: Option<GrabDragEvent>,
}

impl GrabDragModel {
    /// An idle object at its start.
    ///
    /// # Errors
    /// If the bounds are reversed, the start is outside them, or a step is not a finite number above
    /// zero. The error names the option.
    pub fn new(options: GrabDragOptions) -> Result<Self, Error> {
        options.check()?;
        Ok(Self {
            position: [options.start.x, options.start.y],
            state: GrabState::Idle,
            enabled: options.enabled,
            options,
            learned: Arc::default(),
            keys: HeldKeys::default(),
            pointer_offset: None,
            by_pointer: false,
            wants_focus: false,
            unreported: None,
        })
    }

    /// The options in use.
    pub fn options(&self) -> &GrabDragOptions {
        &self.options
    }

    /// Changes the options. The object goes to a changed `start`; otherwise it stays, or is brought
    /// within the new bounds.
    ///
    /// # Errors
    /// As [`new`](Self::new). Nothing changes then.
    pub fn set_options(&mut self, options: GrabDragOptions) -> Result<(), Error> {
        options.check()?;
        if options.start != self.options.start {
            self.position = [options.start.x, options.start.y];
        }
        if options.enabled != self.options.enabled {
            self.set_enabled(options.enabled);
        }
        self.options = options;
        self.position = [0, 1].map(|axis| self.clamped(axis, self.position[axis]));
        Ok(())
    }

    /// The x of the object's centre.
    pub fn x(&self) -> f64 {
        self.position[0]
    }

    /// The y of the object's centre, which grows downward.
    pub fn y(&self) -> f64 {
        self.position[1]
    }

    /// Puts the object somewhere, silently and without snapping.
    ///
    /// # Errors
    /// If the place is outside the bounds, or not a number.
    pub fn set_position(&mut self, x: f64, y: f64) -> Result<(), Error> {
        let bounds = &self.options.bounds;
        check_within("x", x, bounds.min_x, bounds.max_x)?;
        check_within("y", y, bounds.min_y, bounds.max_y)?;
        self.position = [x + 0.0, y + 0.0];
        Ok(())
    }

    /// Whether the object is held.
    pub fn is_grabbed(&self) -> bool {
        self.state == GrabState::Grabbed
    }

    /// Whether the object is idle or grabbed.
    pub fn state(&self) -> GrabState {
        self.state
    }

    /// Whether the object can be focused and grabbed.
    pub fn is_enabled(&self) -> bool {
        self.enabled
    }

    /// Enables or disables the object. Disabling releases it.
    pub fn set_enabled(&mut self, enabled: bool) {
        self.enabled = enabled;
        if !enabled {
            self.release_later(ReleaseCause::Disabled);
        }
    }

    /// Whether a key has grabbed the object, which retires the grab cue.
    pub fn has_learned_grab(&self) -> bool {
        self.learned.grab.load(Relaxed)
    }

    /// Whether a key has moved the object, which retires the drag cue.
    pub fn has_learned_drag(&self) -> bool {
        self.learned.drag.load(Relaxed)
    }

    /// From now on, what is learned with either object counts for both, and for all that `other`
    /// shares with. A reset of one brings back the cues of all.
    pub fn share_cues_with(&mut self, other: &Self) {
        self.learned = Arc::clone(&other.learned);
    }

    /// Grabs the object, which then takes focus. `None` if it is grabbed or disabled.
    pub fn grab(&mut self, input: InputKind) -> Option<GrabDragEvent> {
        if self.is_grabbed() || !self.enabled {
            return None;
        }
        self.hold();
        self.learned
            .grab
            .fetch_or(input == InputKind::Keyboard, Relaxed);
        Some(GrabDragEvent::Grabbed { input })
    }

    /// Lets go of the object where it is. `None` if it is idle.
    pub fn release(&mut self, input: InputKind) -> Option<GrabDragEvent> {
        self.end(ReleaseCause::LetGo, Some(input))
    }

    /// Ends a drag where it is. The widget reports and speaks the release when next shown.
    pub fn interrupt(&mut self) {
        self.release_later(ReleaseCause::Interrupted);
    }

    /// Ends a drag, and brings back the start position and the cues, silently.
    pub fn reset(&mut self) {
        self.unreported = self.end(ReleaseCause::Reset, None);
        self.position = [self.options.start.x, self.options.start.y];
        self.learned.grab.store(false, Relaxed);
        self.learned.drag.store(false, Relaxed);
    }

    /// Moves a grabbed object one step. At an edge, each call bumps.
    pub fn step(
        &mut self,
        direction: MoveDirection,
        size: StepSize,
        input: InputKind,
    ) -> Vec<GrabDragEvent> {
        self.push(
            direction,
            held_keys::step(&self.options.keyboard, size),
            input,
        )
    }

    /// Moves a grabbed object as near to a place as its axis, snap and bounds allow. It bumps once
    /// on reaching an edge, and again only after leaving it. NaN moves nothing.
    pub fn move_to(&mut self, x: f64, y: f64, input: InputKind) -> Vec<GrabDragEvent> {
        let wanted = [x, y];
        let goal = [0, 1].map(|axis| {
            let moves = !wanted[axis].is_nan() && tidy(wanted[axis]) != tidy(self.position[axis]);
            // An edge that lies off the grid can still be reached.
            let is_inside = self.edge_at(axis, wanted[axis]).is_none();
            moves.then(|| {
                if is_inside {
                    self.snapped(wanted[axis])
                } else {
                    wanted[axis]
                }
            })
        });
        self.go(goal, input)
    }

    pub(super) fn position(&self) -> [f64; 2] {
        self.position
    }

    pub(super) fn press_key(&mut self, key: DirectionKey, now: Duration) -> Vec<GrabDragEvent> {
        if !self.is_grabbed() {
            return Vec::new();
        }
        let distance = self.keys.press(key, now, &self.options.keyboard);
        self.push(key.direction, distance, InputKind::Keyboard)
    }

    /// Moves by whatever the held keys have earned up to `now`.
    pub(super) fn advance(&mut self, now: Duration) -> Vec<GrabDragEvent> {
        match self
            .keys
            .advance(now, &self.options.keyboard, self.options.snap)
        {
            Some(distance) => self.shift(self.keys.heading(), distance, InputKind::Keyboard),
            None => Vec::new(),
        }
    }

    pub(super) fn end(
        &mut self,
        cause: ReleaseCause,
        input: Option<InputKind>,
    ) -> Option<GrabDragEvent> {
        if !self.is_grabbed() {
            return None;
        }
        self.state = GrabState::Idle;
        self.keys.clear();
        self.pointer_offset = None;
        self.wants_focus = false;
        Some(GrabDragEvent::Released { cause, input })
    }

    fn hold(&mut self) {
        self.state = GrabState::Grabbed;
        self.wants_focus = true;
        self.unreported = None;
    }

    fn release_later(&mut self, cause: ReleaseCause) {
        if let Some(event) = self.end(cause, None) {
            self.unreported = Some(event);
        }
    }

    /// A fresh push, which also bumps against an edge that the object is already at.
    fn push(
        &mut self,
        direction: MoveDirection,
        distance: f64,
        input: InputKind,
    ) -> Vec<GrabDragEvent> {
        let was_there = self.is_at(direction);
        let mut events = self.shift(direction.unit(), distance, input);
        if was_there && self.is_grabbed() && self.options.axis.allows(direction) {
            events.push(GrabDragEvent::Bumped {
                edge: direction,
                input,
            });
        }
        events
    }

    fn shift(&mut self, heading: [f64; 2], distance: f64, input: InputKind) -> Vec<GrabDragEvent> {
        let goal = [0, 1].map(|axis| {
            let (from, sign) = (self.position[axis], heading[axis]);
            (sign != 0.0).then(|| {
                let to = self.snapped(from + sign * distance);
                // A step shorter than the snap must not be rounded away.
                let is_undone = (tidy(to) - tidy(from)) * sign <= 0.0;
                if is_undone {
                    to + sign * self.options.snap
                } else {
                    to
                }
            })
        });
        self.go(goal, input)
    }

    /// Every move ends here. An axis with no goal is left alone.
    fn go(&mut self, goal: [Option<f64>; 2], input: InputKind) -> Vec<GrabDragEvent> {
        if !self.is_grabbed() {
            return Vec::new();
        }
        let from = self.position;
        let mut events = Vec::new();
        for (axis, goal) in goal.into_iter().enumerate() {
            let Some(goal) = goal.filter(|_| self.options.axis.frees(axis)).map(tidy) else {
                continue;
            };
            let reached = self.edge_at(axis, goal).filter(|edge| !self.is_at(*edge));
            events.extend(reached.map(|edge| GrabDragEvent::Bumped { edge, input }));
            self.position[axis] = self.clamped(axis, goal);
        }
        if self.position != from {
            self.learned
                .drag
                .fetch_or(input == InputKind::Keyboard, Relaxed);
            let [x, y] = self.position;
            events.insert(0, GrabDragEvent::Moved { x, y, input });
        }
        events
    }

    fn is_at(&self, edge: MoveDirection) -> bool {
        let bounds = &self.options.bounds;
        match edge {
            MoveDirection::Left => self.x() <= bounds.min_x,
            MoveDirection::Right => self.x() >= bounds.max_x,
            MoveDirection::Up => self.y() <= bounds.min_y,
            MoveDirection::Down => self.y() >= bounds.max_y,
        }
    }

    /// The edge that `value` is at or beyond.
    fn edge_at(&self, axis: usize, value: f64) -> Option<MoveDirection> {
        let (min, max) = self.options.bounds.along(axis);
        let [low, high] = EDGES[axis];
        (value <= min)
            .then_some(low)
            .or((value >= max).then_some(high))
    }

    fn snapped(&self, value: f64) -> f64 {
        match self.options.snap {
            0.0 => value,
            snap => (value / snap).round() * snap,
        }
    }

    fn clamped(&self, axis: usize, value: f64) -> f64 {
        let (min, max) = self.options.bounds.along(axis);
        value.clamp(min, max)
    }
}

/// Rounds to six places, so that three steps of 0.1 make 0.3, and never gives negative zero.
fn tidy(value: f64) -> f64 {
    (value * 1e6).round() / 1e6 + 0.0
}

//! The direction keys that are down, and how far they move an object as time passes.
//!
//! The system repeats only the last key pressed, so diagonals need a clock of their own.

use std::time::Duration;

use super::{DragMotion, GrabDragKeyboardOptions, MoveDirection, StepSize};

/// A stalled frame moves an object no further than this much time would.
const LONGEST_FRAME: Duration = Duration::from_millis(100);
/// How long a tap counts as held, at a speed.
const TAP: Duration = Duration::from_millis(16);

/// Each direction has two keys, an arrow and a letter, which go up and down apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct DirectionKey {
    pub(super) direction: MoveDirection,
    pub(super) is_letter: bool,
}

#[derive(Debug, Default)]
pub(super) struct HeldKeys {
    keys: Vec<DirectionKey>,
    pub(super) size: StepSize,
    /// By steps, when the next repeat is due. At a speed, how far time has been counted.
    clock: Duration,
    /// Distance earned at a speed that is still short of one snap.
    carried: f64,
}

impl HeldKeys {
    /// Notes a press, and returns how far the press itself moves.
    pub(super) fn press(
        &mut self,
        key: DirectionKey,
        now: Duration,
        options: &GrabDragKeyboardOptions,
    ) -> f64 {
        if !self.keys.contains(&key) {
            self.keys.push(key);
        }
        self.carried = 0.0;
        match options.motion {
            DragMotion::Steps => {
                self.clock = now + Duration::from_millis(options.repeat_delay_ms.into());
                step(options, self.size)
            }
            DragMotion::Speed => {
                self.clock = now;
                self.speed(options) * TAP.as_secs_f64()
            }
        }
    }

    pub(super) fn release(&mut self, key: DirectionKey) {
        self.keys.retain(|held| *held != key);
    }

    pub(super) fn clear(&mut self) {
        self.keys.clear();
    }

    /// The way that the keys point: −1, 0 or 1 on each axis. Opposite keys cancel.
    pub(super) fn heading(&self) -> [f64; 2] {
        let is_held =
            |direction: &MoveDirection| self.keys.iter().any(|key| key.direction == *direction);
        let units = MoveDirection::ALL
            .into_iter()
            .filter(is_held)
            .map(MoveDirection::unit);
        units.fold([0.0; 2], |sum, unit| [sum[0] + unit[0], sum[1] + unit[1]])
    }

    /// How far holding has moved since the last call, if that is at least `least`.
    pub(super) fn advance(
        &mut self,
        now: Duration,
        options: &GrabDragKeyboardOptions,
        least: f64,
    ) -> Option<f64> {
        if self.keys.is_empty() || now <= self.clock {
            return None;
        }
        match options.motion {
            DragMotion::Steps => {
                let interval = Duration::from_millis(options.repeat_interval_ms.into());
                let next = self.clock + interval;
                self.clock = if next > now { next } else { now + interval };
                Some(step(options, self.size))
            }
            DragMotion::Speed => {
                let elapsed = (now - self.clock).min(LONGEST_FRAME);
                self.clock = now;
                self.carried += self.speed(options) * elapsed.as_secs_f64();
                (self.carried >= least).then(|| std::mem::take(&mut self.carried))
            }
        }
    }

    /// How soon holding needs another frame.
    pub(super) fn next_frame(&self, now: Duration) -> Option<Duration> {
        (!self.keys.is_empty()).then(|| self.clock.saturating_sub(now))
    }

    fn speed(&self, options: &GrabDragKeyboardOptions) -> f64 {
        match self.size {
            StepSize::Normal => options.speed,
            StepSize::Fine => options.shift_speed,
        }
    }
}

pub(super) fn step(options: &GrabDragKeyboardOptions, size: StepSize) -> f64 {
    match size {
        StepSize::Normal => options.step,
        StepSize::Fine => options.shift_step,
    }
}

//! The rules of a number control. Every kind of input ends in [`NumberControlModel::apply`].

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use rust_decimal::Decimal;
use serde::Serialize;

use super::options::NumberControlOptions;
use super::scale::{Scale, check_number, exact, nearest, round_to_places};
use super::state::Draft;
use super::wording::Wording;
use crate::{Error, Locale, Number, Phrase};

/// Something that a user does to a number control, with any device.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum NumberInput {
    /// Up by `slider.step`, then onto the grid: an arrow key, or an assistive increment.
    StepUp,
    /// Down by `slider.step`, then onto the grid.
    StepDown,
    /// Up by `slider.shift_step`, which may leave the grid.
    ShiftStepUp,
    /// Down by `slider.shift_step`, which may leave the grid.
    ShiftStepDown,
    /// Up by `slider.page_step`, then onto the grid.
    PageUp,
    /// Down by `slider.page_step`, then onto the grid.
    PageDown,
    /// Up by `arrow_buttons.step`, then onto the grid.
    ButtonUp,
    /// Down by `arrow_buttons.step`, then onto the grid.
    ButtonDown,
    /// To the lowest enabled value.
    Home,
    /// To the highest enabled value.
    End,
    /// To the grid value or the end that is nearest to this one.
    DragTo(f64),
    /// To this value, typed or set by assistive technology. It keeps the decimal places that the
    /// display or the steps have, and need not lie on the grid.
    Enter(f64),
}

/// An end of the enabled range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RangeEnd {
    /// The lowest enabled value.
    Min,
    /// The highest enabled value.
    Max,
}

/// What came of a [`NumberInput`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum NumberControlEvent {
    /// The value moved.
    #[non_exhaustive]
    Changed {
        /// The value before.
        from: f64,
        /// The value now.
        to: f64,
    },
    /// A key or button pushed against an end that the value had already reached.
    #[non_exhaustive]
    Blocked {
        /// Which end.
        end: RangeEnd,
    },
}

type Constraint = dyn Fn(f64) -> f64 + Send + Sync;
type Format = dyn Fn(f64, &Locale) -> Phrase + Send + Sync;

/// The value of a number control and the rules that move it, with no egui in them.
///
/// Steps are worked out in decimals, so they never drift:
///
/// ```
/// use aloud::{NumberControlModel, NumberControlOptions, NumberInput};
///
/// let mut options = NumberControlOptions::default();
/// options.value = Some(0.0);
/// options.number_display.decimal_places = Some(1);
/// let mut model = NumberControlModel::new(options)?;
/// for _ in 0..3 {
///     model.apply(NumberInput::ButtonUp);
/// }
/// assert_eq!(model.value(), 0.3);
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone)]
pub struct NumberControlModel {
    pub(super) options: NumberControlOptions,
    pub(super) scale: Scale,
    pub(super) value: f64,
    pub(super) draft: Option<Draft>,
    /// A change of range moved the value, and the user has not been told.
    pub(super) clamped: bool,
    pub(super) format: Option<Arc<Format>>,
    pub(super) wording: Option<Wording>,
    constraint: Option<Arc<Constraint>>,
}

impl fmt::Debug for NumberControlModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NumberControlModel")
            .field("value", &self.value)
            .field("draft", &self.draft)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}

impl NumberControlModel {
    /// A model at its starting value.
    ///
    /// # Errors
    /// Names the field that holds a reversed range, a number that is not finite, a step that is
    /// not above zero, or a size past its limit.
    pub fn new(options: NumberControlOptions) -> Result<Self, Error> {
        let mut model = Self {
            scale: Scale::new(&options)?,
            options,
            value: 0.0,
            draft: None,
            clamped: false,
            format: None,
            wording: None,
            constraint: None,
        };
        model.reset();
        Ok(model)
    }

    /// Passes each value that input proposes through `constraint`, which returns the one to use.
    ///
    /// The ends of the enabled range can always be reached, and a step that the constraint would
    /// undo goes on to the next value that it allows.
    #[must_use]
    pub fn with_constraint(
        mut self,
        constraint: impl Fn(f64) -> f64 + Send + Sync + 'static,
    ) -> Self {
        self.constraint = Some(Arc::new(constraint));
        self
    }

    /// Writes values with `format`, in place of `number_display.format` and `unit`. It is called
    /// only when the value, the options or the locale change.
    #[must_use]
    pub fn with_format(
        mut self,
        format: impl Fn(f64, &Locale) -> Phrase + Send + Sync + 'static,
    ) -> Self {
        self.format = Some(Arc::new(format));
        self.wording = None;
        self
    }

    /// The options in force.
    pub fn options(&self) -> &NumberControlOptions {
        &self.options
    }

    /// Changes the options and keeps the value, unless `value` is among the changes. If the new
    /// range clamps the value, the control says so when it is next shown.
    ///
    /// # Errors
    /// As [`Self::new`]. Nothing changes then.
    pub fn set_options(&mut self, options: NumberControlOptions) -> Result<(), Error> {
        if options == self.options {
            return Ok(());
        }
        self.scale = Scale::new(&options)?;
        let restart = options.value != self.options.value;
        self.options = options;
        self.wording = None;
        if restart {
            self.reset();
        }
        if !self.can_type() {
            self.draft = None;
        }
        let inside = self.scale.clamp(self.value);
        self.clamped |= inside != self.value;
        self.value = inside;
        Ok(())
    }

    /// The value, always inside the enabled range.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Sets the value for the app, silently. It is clamped, but not moved onto the grid.
    ///
    /// # Errors
    /// If `value` is not finite, or lies beyond ±10¹⁵.
    pub fn set_value(&mut self, value: f64) -> Result<(), Error> {
        check_number("value", value)?;
        self.value = self.scale.clamp(value);
        Ok(())
    }

    /// Goes back to the starting value and drops anything half typed, silently.
    pub fn reset(&mut self) {
        let (min, max) = (self.options.min, self.options.max);
        self.value = match self.options.value {
            Some(value) => self.scale.clamp(value),
            None => {
                let middle = (exact(min) + exact(max)) / Decimal::TWO;
                self.settle(nearest(self.scale.snap(middle)))
            }
        };
        self.draft = None;
        self.clamped = false;
    }

    /// The values that can be chosen.
    pub fn enabled_range(&self) -> RangeInclusive<f64> {
        self.scale.low..=self.scale.high
    }

    /// Whether input can raise the value.
    pub fn can_step_up(&self) -> bool {
        self.options.enabled && self.value < self.scale.high
    }

    /// Whether input can lower the value.
    pub fn can_step_down(&self) -> bool {
        self.options.enabled && self.value > self.scale.low
    }

    /// The value with the digits that are displayed, to use as a message's argument.
    pub fn number(&self) -> Number {
        self.number_for(self.value)
    }

    /// Moves the value as `input` asks, and reports what happened, if anything did.
    pub fn apply(&mut self, input: NumberInput) -> Option<NumberControlEvent> {
        use RangeEnd::{Max, Min};
        if !self.options.enabled {
            return None;
        }
        let scale = &self.scale;
        let (to, towards) = match input {
            NumberInput::StepUp => (self.stepped(scale.step, true), Some(Max)),
            NumberInput::StepDown => (self.stepped(-scale.step, true), Some(Min)),
            NumberInput::ShiftStepUp => (self.stepped(scale.shift_step, false), Some(Max)),
            NumberInput::ShiftStepDown => (self.stepped(-scale.shift_step, false), Some(Min)),
            NumberInput::PageUp => (self.stepped(scale.page_step, true), Some(Max)),
            NumberInput::PageDown => (self.stepped(-scale.page_step, true), Some(Min)),
            NumberInput::ButtonUp => (self.stepped(scale.grid, true), Some(Max)),
            NumberInput::ButtonDown => (self.stepped(-scale.grid, true), Some(Min)),
            NumberInput::Home => (scale.low, Some(Min)),
            NumberInput::End => (scale.high, Some(Max)),
            NumberInput::DragTo(value) | NumberInput::Enter(value) if value.is_nan() => {
                return None;
            }
            NumberInput::DragTo(value) => (self.dragged(value), None),
            NumberInput::Enter(value) => (self.entered(value), None),
        };
        let from = std::mem::replace(&mut self.value, to);
        if from == to {
            towards.map(|end| NumberControlEvent::Blocked { end })
        } else {
            Some(NumberControlEvent::Changed { from, to })
        }
    }

    pub(super) fn number_for(&self, value: f64) -> Number {
        let places = self.scale.places;
        Number::fixed(
            nearest(round_to_places(exact(value), places.into())),
            places,
        )
    }

    pub(super) fn can_type(&self) -> bool {
        let display = &self.options.number_display;
        self.options.enabled && display.visible && display.readout.editable
    }

    /// The end of the enabled range that the value is at.
    pub(super) fn end(&self) -> Option<RangeEnd> {
        if self.value >= self.scale.high {
            Some(RangeEnd::Max)
        } else if self.value <= self.scale.low {
            Some(RangeEnd::Min)
        } else {
            None
        }
    }

    fn stepped(&self, by: Decimal, onto_grid: bool) -> f64 {
        let up = by.is_sign_positive();
        let advances = |to: f64| if up { to > self.value } else { to < self.value };
        let unrounded = exact(self.value) + by;
        let rounded = nearest(self.scale.snap(unrounded));
        let target = if onto_grid && advances(rounded) {
            rounded
        } else {
            nearest(unrounded)
        };
        let settled = self.settle(target);
        if advances(settled) {
            return settled;
        }
        // A constraint undid the step. Halve the way to the end, to find the next value it allows.
        let end = if up { self.scale.high } else { self.scale.low };
        let (mut near, mut far, mut found) = (self.scale.clamp(target), end, end);
        for _ in 0..64 {
            let middle = nearest(exact(near.midpoint(far)));
            if middle == near || middle == far {
                break;
            }
            match self.settle(middle) {
                settled if advances(settled) => (far, found) = (middle, settled),
                _ => near = middle,
            }
        }
        found
    }

    fn dragged(&self, value: f64) -> f64 {
        let value = self.scale.clamp(value);
        if !self.scale.allowed.is_empty() {
            return self.settle(value);
        }
        // An end that lies off the grid is a stop of its own.
        let on_grid = nearest(self.scale.snap(exact(value)));
        let closer = |end: &f64| (end - value).abs() < (on_grid - value).abs();
        let ends = [self.scale.low, self.scale.high];
        self.settle(ends.into_iter().find(closer).unwrap_or(on_grid))
    }

    fn entered(&self, value: f64) -> f64 {
        let scale = &self.scale;
        if value <= scale.low || value >= scale.high {
            return scale.clamp(value);
        }
        let places = u32::from(scale.places)
            .max(scale.grid.scale())
            .max(scale.shift_step.scale());
        self.settle(nearest(round_to_places(exact(value), places)))
    }

    /// Applies the range, the constraint and the allowed values to a proposal.
    fn settle(&self, proposed: f64) -> f64 {
        let scale = &self.scale;
        let mut value = scale.clamp(proposed);
        if let Some(constraint) = &self.constraint
            && scale.low < value
            && value < scale.high
        {
            let constrained = constraint(value);
            value = if constrained.is_nan() {
                self.value
            } else {
                nearest(exact(constrained))
            };
        }
        scale.clamp(scale.nearest_allowed(value).unwrap_or(value))
    }
}

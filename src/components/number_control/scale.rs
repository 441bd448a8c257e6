//! The checked numbers of a control, as exact decimals: its range, grid, steps and ticks.

use rust_decimal::{Decimal, RoundingStrategy};

use super::options::NumberControlOptions;
use crate::Error;

/// The most decimal places that are shown or stepped by.
const MAX_PLACES: u8 = 12;
/// The largest magnitude, and the most steps between zero and an end. An `f64` tells that many
/// decimals apart.
const MAX_MAGNITUDE: f64 = 1e15;
/// The most ticks of one kind, and the most allowed values.
const MAX_MARKS: usize = 1000;
/// The largest size of a part, in points.
const MAX_POINTS: f32 = 4096.0;
/// The largest font, in points.
const MAX_FONT_SIZE: f32 = 200.0;
/// The longest title, format, hint or tick label, in bytes.
const MAX_TEXT: usize = 4096;

/// The decimal that `value` was written as, without the noise that binary sums leave in it.
pub(super) fn exact(value: f64) -> Decimal {
    let value = value.clamp(-4.0 * MAX_MAGNITUDE, 4.0 * MAX_MAGNITUDE);
    let decimal: Decimal = value.to_string().parse().unwrap_or_default();
    round_to_places(decimal, MAX_PLACES.into()).normalize()
}

/// The `f64` nearest to `decimal`, never negative zero.
pub(super) fn nearest(decimal: Decimal) -> f64 {
    decimal.to_string().parse().unwrap_or(0.0) + 0.0
}

pub(super) fn round_to_places(value: Decimal, places: u32) -> Decimal {
    value.round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero)
}

#[derive(Clone, Debug)]
pub(super) struct Scale {
    /// The ends of what can be chosen.
    pub low: f64,
    pub high: f64,
    pub places: u8,
    pub grid: Decimal,
    pub step: Decimal,
    pub shift_step: Decimal,
    pub page_step: Decimal,
    /// The allowed values inside the enabled range, ascending. Empty allows any.
    pub allowed: Vec<f64>,
    pub major_ticks: Vec<f64>,
    pub minor_ticks: Vec<f64>,
}

impl Scale {
    pub fn new(options: &NumberControlOptions) -> Result<Self, Error> {
        check_range(options)?;
        check_looks(options)?;
        check_texts(options)?;
        let step = |path, step: Option<f64>| step.map(|s| check_step(path, s, options)).transpose();
        let grid = step("arrow_buttons.step", options.arrow_buttons.step)?;
        let places = match options.number_display.decimal_places {
            Some(places) if places > MAX_PLACES => {
                let cause = format!("must be at most {MAX_PLACES}, but is {places}");
                return Err(Error::field("number_display.decimal_places", cause));
            }
            Some(places) => places,
            None => grid.map_or(0, |grid| grid.scale() as u8),
        };
        let grid = match grid {
            Some(grid) => grid,
            None => {
                let unit = nearest(Decimal::new(1, places.into()));
                check_step("number_display.decimal_places", unit, options)?
            }
        };
        let span = exact(options.max) - exact(options.min);
        let slider = &options.slider;
        let (low, high) = enabled_range(options)?;
        let allowed = allowed_values(options, low, high)?;
        Ok(Self {
            low: allowed.first().copied().unwrap_or(low),
            high: allowed.last().copied().unwrap_or(high),
            places,
            grid,
            step: step("slider.step", slider.step)?.unwrap_or(span / Decimal::from(20)),
            shift_step: step("slider.shift_step", slider.shift_step)?.unwrap_or(grid),
            page_step: step("slider.page_step", slider.page_step)?.unwrap_or(span / Decimal::TEN),
            allowed,
            major_ticks: major_ticks(options)?,
            minor_ticks: multiples(
                "slider.minor_ticks.spacing",
                slider.minor_ticks.spacing,
                options,
            )?,
        })
    }

    /// The nearest multiple of the grid. A half rounds away from zero.
    pub fn snap(&self, value: Decimal) -> Decimal {
        let rest = value % self.grid;
        if rest.abs() * Decimal::TWO < self.grid {
            value - rest
        } else if value.is_sign_negative() {
            value - rest - self.grid
        } else {
            value - rest + self.grid
        }
    }

    pub fn clamp(&self, value: f64) -> f64 {
        value.clamp(self.low, self.high) + 0.0
    }

    pub fn nearest_allowed(&self, value: f64) -> Option<f64> {
        let distance = |allowed: &f64| (allowed - value).abs();
        let values = self.allowed.iter().copied();
        values.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}

pub(super) fn check_number(path: &str, value: f64) -> Result<(), Error> {
    if !value.is_finite() {
        let cause = format!("must be a finite number, but is {value}");
        Err(Error::field(path, cause))
    } else if value.abs() > MAX_MAGNITUDE {
        let cause = format!("must lie within ±{MAX_MAGNITUDE:e}, but is {value:e}");
        Err(Error::field(path, cause))
    } else {
        Ok(())
    }
}

fn check_range(options: &NumberControlOptions) -> Result<(), Error> {
    let (min, max) = (options.min, options.max);
    for (path, value) in [
        ("min", Some(min)),
        ("max", Some(max)),
        ("value", options.value),
        ("enabled_min", options.enabled_min),
        ("enabled_max", options.enabled_max),
    ] {
        value.map_or(Ok(()), |value| check_number(path, value))?;
    }
    if exact(min) < exact(max) {
        return Ok(());
    }
    // Blame the end that was set, so that a file's error has a line to point at.
    let default_max = NumberControlOptions::default().max;
    let path = if max == default_max { "min" } else { "max" };
    let fault = if min > max { "reversed" } else { "empty" };
    let cause = format!("the range is {fault}: min ({min}) must be below max ({max})");
    Err(Error::field(path, cause))
}

fn check_step(path: &str, step: f64, options: &NumberControlOptions) -> Result<Decimal, Error> {
    check_number(path, step)?;
    if step <= 0.0 {
        return Err(Error::field(
            path,
            format!("must be above zero, but is {step}"),
        ));
    }
    let reach = options.min.abs().max(options.max.abs());
    let decimal = exact(step);
    if decimal.is_zero() || reach / step > MAX_MAGNITUDE {
        let cause = format!(
            "a step of {step:e} is too fine for values up to {reach}: \
             a control keeps 15 digits, at most {MAX_PLACES} of them after the point"
        );
        return Err(Error::field(path, cause));
    }
    Ok(decimal)
}

fn enabled_range(options: &NumberControlOptions) -> Result<(f64, f64), Error> {
    let (min, max) = (options.min, options.max);
    let low = options.enabled_min.map_or(min, |low| low.max(min));
    let high = options.enabled_max.map_or(max, |high| high.min(max));
    if low <= high {
        return Ok((low + 0.0, high + 0.0));
    }
    let path = if low > max {
        "enabled_min"
    } else {
        "enabled_max"
    };
    let cause = format!("the enabled range is reversed: it runs from {low} to {high}");
    Err(Error::field(path, cause))
}

fn allowed_values(options: &NumberControlOptions, low: f64, high: f64) -> Result<Vec<f64>, Error> {
    check_count("allowed_values", options.allowed_values.len())?;
    for (index, value) in options.allowed_values.iter().enumerate() {
        check_number(&format!("allowed_values[{index}]"), *value)?;
    }
    let allowed = ascending(options.allowed_values.clone(), low, high);
    if allowed.is_empty() && !options.allowed_values.is_empty() {
        let cause = format!("none of them lies between {low} and {high}");
        return Err(Error::field("allowed_values", cause));
    }
    Ok(allowed)
}

fn major_ticks(options: &NumberControlOptions) -> Result<Vec<f64>, Error> {
    let major = &options.slider.major_ticks;
    check_count("slider.major_ticks.named", major.named.len())?;
    let mut ticks = multiples("slider.major_ticks.spacing", major.spacing, options)?;
    for (index, tick) in major.named.iter().enumerate() {
        let path = format!("slider.major_ticks.named[{index}]");
        check_number(&format!("{path}.value"), tick.value)?;
        check_text(&format!("{path}.text"), &tick.text)?;
        ticks.push(tick.value);
    }
    if major.at_ends {
        ticks.extend([options.min, options.max]);
    }
    Ok(ascending(ticks, options.min, options.max))
}

fn multiples(
    path: &str,
    spacing: Option<f64>,
    options: &NumberControlOptions,
) -> Result<Vec<f64>, Error> {
    let Some(spacing) = spacing else {
        return Ok(Vec::new());
    };
    let exact_spacing = check_step(path, spacing, options)?;
    check_count(path, ((options.max - options.min) / spacing) as usize)?;
    let first = (exact(options.min) / exact_spacing).ceil() * exact_spacing;
    let max = exact(options.max);
    let ticks = std::iter::successors(Some(first), |tick| Some(tick + exact_spacing));
    Ok(ticks.take_while(|tick| *tick <= max).map(nearest).collect())
}

fn ascending(mut values: Vec<f64>, low: f64, high: f64) -> Vec<f64> {
    values.retain(|value| (low..=high).contains(value));
    values.sort_by(f64::total_cmp);
    values.dedup();
    values
}

fn check_count(path: &str, count: usize) -> Result<(), Error> {
    if count > MAX_MARKS {
        let cause = format!("gives {count} values, and the limit is {MAX_MARKS}");
        return Err(Error::field(path, cause));
    }
    Ok(())
}

fn check_looks(options: &NumberControlOptions) -> Result<(), Error> {
    let (title, slider, buttons) = (&options.title, &options.slider, &options.arrow_buttons);
    let readout = &options.number_display.readout;
    let within = |path: &str, points: f32, least: f32, most: f32| {
        if (least..=most).contains(&points) {
            return Ok(());
        }
        let cause = format!("must be from {least} to {most} points, but is {points}");
        Err(Error::field(path, cause))
    };
    for (path, points, least) in [
        ("title.min_width", title.min_width, 0.0),
        ("number_display.readout.min_width", readout.min_width, 0.0),
        ("number_display.readout.padding", readout.padding, 0.0),
        ("slider.track.length", slider.track.length, 1.0),
        ("slider.track.thickness", slider.track.thickness, 1.0),
        ("slider.thumb.length", slider.thumb.length, 1.0),
        ("slider.thumb.thickness", slider.thumb.thickness, 1.0),
        ("slider.major_ticks.length", slider.major_ticks.length, 0.0),
        ("slider.minor_ticks.length", slider.minor_ticks.length, 0.0),
        ("arrow_buttons.size", buttons.size, 1.0),
    ] {
        within(path, points, least, MAX_POINTS)?;
    }
    for (path, size) in [
        ("title.font_size", title.font_size),
        ("number_display.readout.font_size", readout.font_size),
    ] {
        size.map_or(Ok(()), |size| within(path, size, 1.0, MAX_FONT_SIZE))?;
    }
    for (path, areas) in [
        ("slider.hit_areas", &slider.hit_areas),
        ("arrow_buttons.hit_areas", &buttons.hit_areas),
    ] {
        areas.check().map_err(|error| error.under(path))?;
    }
    if buttons.repeat_interval_ms == 0 {
        let path = "arrow_buttons.repeat_interval_ms";
        return Err(Error::field(path, "must be above zero, but is 0"));
    }
    Ok(())
}

fn check_texts(options: &NumberControlOptions) -> Result<(), Error> {
    check_text("title.text", &options.title.text)?;
    for (path, text) in [
        ("number_display.format", &options.number_display.format),
        ("speech.format", &options.speech.format),
        ("speech.hint", &options.speech.hint),
    ] {
        check_text(path, text.as_deref().unwrap_or_default())?;
    }
    Ok(())
}

fn check_text(path: &str, text: &str) -> Result<(), Error> {
    if text.len() > MAX_TEXT {
        let cause = format!("is {} bytes long, and the limit is {MAX_TEXT}", text.len());
        return Err(Error::field(path, cause));
    }
    Ok(())
}

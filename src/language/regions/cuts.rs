//! The boundaries between regions.

use super::{Region, RegionScale};
use crate::language::limits;

/// A boundary, just before or just after a value. Cuts order as they lie on the number line.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) struct Cut {
    pub value: f64,
    pub after: bool,
}

impl Cut {
    pub fn before(value: f64) -> Self {
        Self {
            value,
            after: false,
        }
    }

    pub fn after(value: f64) -> Self {
        Self { value, after: true }
    }
}

/// Rounds to twelve digits, so that 0.1 + 0.2 lies at 0.3 and not after it.
pub(super) fn tidy(value: f64) -> f64 {
    let scale = 10_f64.powi(11 - value.abs().log10().floor().clamp(-300.0, 300.0) as i32);
    let rounded = (value * scale).round() / scale;
    if rounded.is_finite() { rounded } else { value }
}

/// Works out every boundary, or says why there is a gap or an overlap.
pub(super) fn cuts(scale: RegionScale, list: &[Region]) -> Result<Vec<Cut>, String> {
    if list.is_empty() {
        return Ok(Vec::new());
    }
    if list.len() > limits::REGIONS {
        return Err(format!("there may be at most {} regions", limits::REGIONS));
    }
    let name = |index: usize| format!("region {} (`{}`)", index + 1, list[index].message());
    let mut known: Vec<Option<Cut>> = vec![None; list.len() + 1];
    for (index, region) in list.iter().enumerate() {
        let ends = region
            .cuts()
            .map_err(|why| format!("{} {why}", name(index)))?;
        let [lower, upper] = ends.map(|cut| {
            cut.map(|cut| Cut {
                value: tidy(cut.value),
                ..cut
            })
        });
        if let (Some(end), Some(start)) = (known[index], lower)
            && end != start
        {
            let fault = if end < start {
                "leave a gap"
            } else {
                "overlap"
            };
            let place = between(end, start);
            return Err(format!(
                "{} and {} {fault} {place}",
                name(index - 1),
                name(index)
            ));
        }
        known[index] = known[index].or(lower);
        known[index + 1] = upper;
    }
    let (start, end) = match scale {
        RegionScale::Normalised => (Cut::before(0.0), Cut::after(1.0)),
        RegionScale::Raw => (Cut::before(f64::NEG_INFINITY), Cut::after(f64::INFINITY)),
    };
    let (first, last) = (
        *known[0].get_or_insert(start),
        *known[list.len()].get_or_insert(end),
    );
    if scale == RegionScale::Normalised
        && known
            .iter()
            .flatten()
            .any(|cut| !(0.0..=1.0).contains(&cut.value))
    {
        return Err(
            "normalised regions run from 0 to 1; for other bounds, set `scale = \"raw\"`"
                .to_owned(),
        );
    }
    if scale == RegionScale::Normalised && (first != start || last != end) {
        let place = if first == start {
            between(last, end)
        } else {
            between(start, first)
        };
        return Err(format!(
            "the regions leave a gap {place}; they must cover 0 to 1"
        ));
    }
    let mut cuts = vec![first];
    for (index, cut) in known
        .iter()
        .enumerate()
        .skip(1)
        .filter_map(|(index, cut)| Some((index, (*cut)?)))
    {
        let (open, lower) = (cuts.len() - 1, cuts[cuts.len() - 1].value);
        let shares = index - open;
        if shares > 1 && !(cut.value - lower).is_finite() {
            return Err(format!("{} needs an upper bound", name(open)));
        }
        let share =
            |n: usize| Cut::before(tidy(lower + (cut.value - lower) * n as f64 / shares as f64));
        cuts.extend((1..shares).map(share).chain([cut]));
    }
    match cuts.windows(2).position(|pair| pair[0] >= pair[1]) {
        Some(index) => Err(format!(
            "{} holds no value; list the regions from low to high",
            name(index)
        )),
        None => Ok(cuts),
    }
}

fn between(a: Cut, b: Cut) -> String {
    let (low, high) = (a.value.min(b.value), a.value.max(b.value));
    if low == high {
        format!("at {low}")
    } else {
        format!("between {low} and {high}")
    }
}

//! The lab in words: what the probe finds, and what the whole scene is like.

use super::scene::Units;
use super::tank::{MIDDLE, QUIET, SOURCE_COLUMN, Setup, Survey, Tank};
use crate::{Error, Locale, Phrase, Region, RegionScale, Regions};

/// A quiet line this many cells away, or fewer, is pointed out.
const NEAR: usize = 6;

/// Words for a share of the strongest waves.
pub fn strengths() -> Result<Regions, Error> {
    let regions = [
        Region::new("wave-lab-almost-still").below(QUIET),
        Region::new("wave-lab-faint").below(0.45),
        Region::new("wave-lab-moderate").below(0.75),
        Region::new("wave-lab-strong"),
    ];
    Regions::new(RegionScale::Normalised, regions)
}

/// Describes the steady pattern of a setup, so that a listener never waits for waves to arrive.
pub struct Words<'a> {
    pub steady: &'a Tank,
    pub setup: Setup,
    pub units: &'static Units,
    pub frequency: f64,
    pub strengths: &'a Regions,
}

impl Words<'_> {
    pub fn survey(&self, column: usize) -> Survey {
        self.steady.survey(&self.setup, column)
    }

    /// What is found at a cell, with the way to a quiet line that is close.
    pub fn reading(&self, [column, row]: [usize; 2], locale: &Locale) -> Phrase {
        if self.setup.slits > 0 && column == self.setup.barrier_column {
            return locale.text("wave-lab-at-barrier");
        }
        let survey = self.survey(column);
        if survey.still {
            return locale.text("wave-lab-still");
        }
        if survey.is_on_quiet_line(row) {
            return locale.text("wave-lab-quiet-line");
        }
        let strength = self.strengths.phrase(survey.shares[row], 0.0, 1.0, locale);
        let strength = strength.unwrap_or_default();
        let id = match survey.nearest_quiet_row(row) {
            Some(quiet) if quiet.abs_diff(row) > NEAR => return strength,
            Some(quiet) if quiet < row => "wave-lab-quiet-above",
            Some(_) => "wave-lab-quiet-below",
            None => return strength,
        };
        locale.format(id, &[("strength", strength.into())])
    }

    /// The reading first, since a listener who keeps moving hears only the start. Then the place.
    pub fn probe(&self, [column, row]: [usize; 2], locale: &Locale) -> Phrase {
        let distance =
            |id, cells| locale.format(id, &[("distance", self.units.length(cells, locale).into())]);
        let down = match row.cmp(&MIDDLE) {
            std::cmp::Ordering::Less => distance("wave-lab-above-centre", MIDDLE - row),
            std::cmp::Ordering::Equal => locale.text("wave-lab-on-centre"),
            std::cmp::Ordering::Greater => distance("wave-lab-below-centre", row - MIDDLE),
        };
        let arguments = [
            ("reading", self.reading([column, row], locale).into()),
            ("down", down.into()),
            ("across", self.across(column, locale).into()),
        ];
        locale.format("wave-lab-probe-position", &arguments)
    }

    /// How far a column is from the sources.
    pub fn across(&self, column: usize, locale: &Locale) -> Phrase {
        let id = match column < SOURCE_COLUMN {
            true => "wave-lab-left-of-sources",
            false => "wave-lab-right-of-sources",
        };
        let distance = self.units.length(column.abs_diff(SOURCE_COLUMN), locale);
        locale.format(id, &[("distance", distance.into())])
    }

    /// How many quiet lines the probe can find by moving up and down.
    pub fn quiet_lines(&self, column: usize, locale: &Locale) -> Phrase {
        match self.survey(column).quiet_lines() {
            0 => locale.text("wave-lab-no-lines"),
            count => locale.format("wave-lab-lines", &[("count", count.into())]),
        }
    }

    /// What a change of setup has done at the probe.
    pub fn news(&self, probe: [usize; 2], locale: &Locale) -> Phrase {
        let arguments = [
            ("reading", self.reading(probe, locale).into()),
            ("lines", self.quiet_lines(probe[0], locale).into()),
        ];
        locale.format("wave-lab-news", &arguments)
    }

    pub fn summary(&self, probe: [usize; 2], locale: &Locale) -> Phrase {
        let (setup, units) = (&self.setup, self.units);
        let separation = || ("separation", units.length(setup.separation, locale).into());
        let place = || ("place", self.across(setup.barrier_column, locale).into());
        let sources = match setup.sources {
            1 => locale.text("wave-lab-summary-one-source"),
            _ => locale.format("wave-lab-summary-two-sources", &[separation()]),
        };
        let barrier = match setup.slits {
            0 => locale.text("wave-lab-summary-no-barrier"),
            1 => locale.format("wave-lab-summary-one-slit", &[place()]),
            _ => locale.format("wave-lab-summary-two-slits", &[place(), separation()]),
        };
        let arguments = [
            (
                "scene",
                locale
                    .text(&format!("wave-lab-{}-waves", units.name))
                    .into(),
            ),
            (
                "wavelength",
                units.wavelength(self.frequency, locale).into(),
            ),
            ("sources", sources.into()),
            ("barrier", barrier.into()),
            ("news", self.news(probe, locale).into()),
        ];
        locale.format("wave-lab-summary", &arguments)
    }
}

/// What a new frequency does to the waves.
pub fn frequency_context(units: &Units, from: f64, to: f64, locale: &Locale) -> Phrase {
    let id = if to > from {
        "wave-lab-closer"
    } else {
        "wave-lab-farther"
    };
    locale.format(id, &[("wavelength", units.wavelength(to, locale).into())])
}

/// Where the wave at a cell is in its cycle, for a listener who steps through it.
pub fn moment(tank: &Tank, setup: &Setup, [column, row]: [usize; 2], locale: &Locale) -> Phrase {
    let amplitude = tank.amplitudes(setup)(column, row);
    let heights = tank.history(setup, column, row, 2);
    let share = f64::from(heights[1]) / amplitude;
    locale.text(match share {
        _ if amplitude < 0.005 => "wave-lab-moment-flat",
        0.9.. => "wave-lab-moment-crest",
        ..=-0.9 => "wave-lab-moment-trough",
        _ if heights[1] > heights[0] => "wave-lab-moment-rising",
        _ => "wave-lab-moment-falling",
    })
}

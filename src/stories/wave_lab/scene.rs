//! The three kinds of wave. They share one lattice, and differ in what a cell and a step stand for.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::lattice::SPEED;
use crate::{
    Error, KeypadFieldModel, KeypadFieldOptions, Locale, Number, NumberControlModel,
    NumberControlOptions, NumberUnit, Phrase, Regions,
};

/// The separation at first, and the least and the most, in cells.
const SEPARATIONS: [u8; 3] = [32, 12, 48];

/// A kind of wave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "WaveScene")]
pub enum Scene {
    /// Ripples at 20 cm/s, in a tank 11.3 cm long.
    #[default]
    Water,
    /// Sound at 343 m/s, in a room 11.3 m long.
    Sound,
    /// Visible light, over 3,390 nm.
    Light,
}

/// A scene's units. Speeds are in its unit of length times its unit of frequency.
pub struct Units {
    pub name: &'static str,
    speed: f64,
    /// The side of a cell.
    cell: f64,
    length: (NumberUnit, &'static str),
    length_places: u8,
    frequency: (NumberUnit, &'static str),
    frequency_places: u8,
    /// The frequency at first, the least, the most, and an arrow key's step.
    frequencies: [f64; 4],
    /// The plot's unit of time, and how many of it make one cycle at a frequency of 1.
    time: (&'static str, f64),
}

const WATER: Units = Units {
    name: "water",
    speed: 20.0,
    cell: 0.1,
    length: (NumberUnit::Centimetre, "unit-centimetre"),
    length_places: 1,
    frequency: (NumberUnit::Hertz, "unit-hertz"),
    frequency_places: 1,
    frequencies: [14.0, 8.0, 16.5, 0.5],
    time: ("wave-lab-milliseconds", 1e3),
};

const SOUND: Units = Units {
    name: "sound",
    speed: 343.0,
    cell: 0.1,
    length: (NumberUnit::Metre, "unit-metre"),
    length_places: 1,
    frequency: (NumberUnit::Hertz, "unit-hertz"),
    frequency_places: 0,
    frequencies: [240.0, 140.0, 280.0, 10.0],
    time: ("wave-lab-milliseconds", 1e3),
};

const LIGHT: Units = Units {
    name: "light",
    speed: 299_792.458,
    cell: 30.0,
    length: (NumberUnit::Nanometre, "unit-nanometre"),
    length_places: 0,
    frequency: (NumberUnit::Terahertz, "unit-terahertz"),
    frequency_places: 0,
    frequencies: [580.0, 400.0, 740.0, 20.0],
    time: ("wave-lab-femtoseconds", 1e3),
};

impl Scene {
    pub const ALL: [Self; 3] = [Self::Water, Self::Sound, Self::Light];

    pub fn units(self) -> &'static Units {
        match self {
            Self::Water => &WATER,
            Self::Sound => &SOUND,
            Self::Light => &LIGHT,
        }
    }
}

impl Units {
    /// How long one step of the lattice lasts.
    fn step(&self) -> f64 {
        SPEED * self.cell / self.speed
    }

    pub fn cycles_per_step(&self, frequency: f64) -> f64 {
        frequency * self.step()
    }

    /// The nearest even number of cells to a separation.
    pub fn even_cells(&self, length: f64) -> usize {
        (length / self.cell / 2.0).round() as usize * 2
    }

    /// A length in words, such as "2.4 centimetres".
    pub fn length(&self, cells: usize, locale: &Locale) -> Phrase {
        let value = Number::fixed(cells as f64 * self.cell, self.length_places);
        locale.format(self.length.1, &[("value", value.into())])
    }

    /// A round length with its symbol, such as "4 cm".
    pub fn short_length(&self, cells: usize, locale: &Locale) -> Phrase {
        let value = Number::fixed(cells as f64 * self.cell, 0);
        locale.format(
            &format!("{}-symbol", self.length.1),
            &[("value", value.into())],
        )
    }

    /// Speed ÷ frequency in words, to a tenth of a cell.
    pub fn wavelength(&self, frequency: f64, locale: &Locale) -> Phrase {
        let places = self.length_places + u8::from(self.length_places > 0);
        let value = Number::fixed(self.speed / frequency, places);
        locale.format(self.length.1, &[("value", value.into())])
    }

    /// How long some steps last, with its symbol.
    pub fn duration(&self, steps: usize, locale: &Locale) -> Phrase {
        let value = Number::fixed(steps as f64 * self.step() * self.time.1, 0);
        locale.format(self.time.0, &[("value", value.into())])
    }
}

/// The controls whose units depend on the scene. Each scene keeps its own.
pub struct SceneControls {
    pub frequency: NumberControlModel,
    /// The same frequency, entered on a keypad.
    pub exact: KeypadFieldModel,
    pub separation: NumberControlModel,
}

impl SceneControls {
    pub fn new(scene: Scene) -> Result<Self, Error> {
        let units = scene.units();
        let [start, min, max, step] = units.frequencies;
        let mut frequency = control("wave-lab-frequency", [start, min, max], units.frequency.0);
        frequency.number_display.decimal_places = Some(units.frequency_places);
        frequency.slider.step = Some(step);
        frequency.slider.page_step = Some(4.0 * step);
        frequency.speech.regions = match scene {
            Scene::Light => colours()?,
            _ => Regions::default(),
        };

        let mut exact = KeypadFieldOptions::default();
        (exact.value, exact.min, exact.max) = (start, min, max);
        exact.title = "wave-lab-exact-frequency".into();
        exact.unit = units.frequency.1.into();
        exact.decimal_places = units.frequency_places;

        let length = |cells: u8| Number::fixed(f64::from(cells) * units.cell, 1).to_f64();
        let mut separation = control(
            "wave-lab-separation",
            SEPARATIONS.map(length),
            units.length.0,
        );
        separation.number_display.decimal_places = Some(units.length_places);
        separation.allowed_values = (SEPARATIONS[1]..=SEPARATIONS[2])
            .step_by(2)
            .map(length)
            .collect();
        separation.arrow_buttons.step = Some(length(2));
        separation.slider.step = Some(length(2));
        separation.slider.page_step = Some(length(8));

        Ok(Self {
            frequency: NumberControlModel::new(frequency)?,
            exact: KeypadFieldModel::new(exact)?,
            separation: NumberControlModel::new(separation)?,
        })
    }
}

pub fn amplitude_control() -> Result<NumberControlModel, Error> {
    let mut options = control(
        "wave-lab-amplitude",
        [80.0, 0.0, 100.0],
        NumberUnit::Percent,
    );
    options.slider.step = Some(10.0);
    options.slider.page_step = Some(30.0);
    NumberControlModel::new(options)
}

fn control(title: &str, [start, min, max]: [f64; 3], unit: NumberUnit) -> NumberControlOptions {
    let mut options = NumberControlOptions::default();
    (options.value, options.min, options.max) = (Some(start), min, max);
    options.title.text = title.into();
    options.number_display.unit = Some(unit);
    options.number_display.readout.padding = 6.0;
    options.slider.major_ticks.at_ends = false;
    options
}

/// The colours of light, by frequency in terahertz.
fn colours() -> Result<Regions, Error> {
    let region = |name: &str| crate::Region::new(format!("wave-lab-{name}"));
    let regions = [
        region("red").below(480.0),
        region("orange").below(510.0),
        region("yellow").below(530.0),
        region("green").below(600.0),
        region("blue").below(670.0),
        region("violet"),
    ];
    Regions::new(crate::RegionScale::Raw, regions)
}

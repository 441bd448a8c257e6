//! What is saved of the lab. The lattice is saved bit for bit, so a restored wave runs on exactly.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;

use super::scene::Scene;
use super::tank::{MIDDLE, WIDTH};
use super::{ID, PLOTTED, STEP_MICROS, WaveLab, check_count};
use crate::{Elements, Error};

/// No setup comes near this height. A file that does would overflow the lattice.
const MAX_HEIGHT: f32 = 1e3;
/// The cells down to the centre line. Every setup is symmetric about it, and so are its waves.
const SAVED: usize = (MIDDLE + 1) * WIDTH;

impl WaveLab {
    pub(super) fn list(&mut self, elements: &mut Elements<'_>) {
        let locale = elements.locale();
        let probe = self.probe_cell();
        let words = self.words();
        let (summary, reading) = (words.summary(probe, locale), words.reading(probe, locale));
        let survey = words.survey(probe[0]);
        let on_quiet_line = survey.is_on_quiet_line(probe[1]);
        elements
            .add(
                ID,
                "WaveLab",
                "Waves from one or two sources, with a barrier and a probe.",
            )
            .field("scene", "The kind of wave.", &mut self.scene)
            .checked("sources", "1 or 2.", self.sources, |count| {
                check_count("sources", count, 1).map(|()| self.sources = count)
            })
            .checked(
                "slits",
                "1 or 2, or 0 for no barrier.",
                self.slits,
                |count| check_count("slits", count, 0).map(|()| self.slits = count),
            )
            .field("playing", "Whether time runs.", &mut self.playing)
            .read_only("reading", "What the probe finds.", reading.to_string())
            .read_only(
                "on_quiet_line",
                "Whether the probe is on a quiet line.",
                on_quiet_line,
            )
            .read_only(
                "quiet_lines",
                "How many cross the probe's column.",
                survey.quiet_lines(),
            )
            .read_only("summary", "The scene in words.", summary.to_string());

        for (scene, controls) in Scene::ALL.into_iter().zip(&mut self.controls) {
            let id = |part: &str| format!("{ID}.{}.{part}", scene.units().name);
            controls.frequency.elements(&id("frequency"), elements);
            controls.exact.elements(&id("exact-frequency"), elements);
            controls.separation.elements(&id("separation"), elements);
        }
        self.amplitude.elements("wave-lab.amplitude", elements);
        self.barrier.elements("wave-lab.barrier", elements);
        self.probe.elements("wave-lab.probe", elements);
        self.list_tank(elements);
    }

    fn list_tank(&mut self, elements: &mut Elements<'_>) {
        let (tank, painted) = (&mut self.tank, &mut self.painted);
        let lattice = &mut tank.lattice;
        elements
            .add(
                "wave-lab.tank",
                "Tank",
                "The lattice. Heights are little-endian f32, in Base64.",
            )
            .checked(
                "phase",
                "The sources' place in their cycle.",
                tank.phase,
                |phase| share(phase).map(|()| tank.phase = phase),
            )
            .checked(
                "drive",
                "The amplitude that they have eased to.",
                tank.drive,
                |drive| share(drive).map(|()| tank.drive = drive),
            )
            .checked(
                "lag_us",
                "Microseconds since the last step.",
                self.lag,
                |lag| {
                    if lag >= STEP_MICROS {
                        return Err(Error::new(format!(
                            "must be below {STEP_MICROS}, not {lag}"
                        )));
                    }
                    self.lag = lag;
                    Ok(())
                },
            )
            .checked(
                "now",
                "Heights, row by row, down to the centre line.",
                encode(&lattice.now[..SAVED]),
                |text| {
                    *painted = None;
                    decode(&text, SAVED).map(|top| lattice.now = mirrored(top))
                },
            )
            .checked(
                "previous",
                "The same, a step ago.",
                encode(&lattice.previous[..SAVED]),
                |text| decode(&text, SAVED).map(|top| lattice.previous = mirrored(top)),
            );
        elements
            .add("wave-lab.plot", "Plot", "The probe's reading over time.")
            .checked(
                "heights",
                "Oldest first, as the tank's are.",
                encode(&self.plot),
                |text| decode(&text, PLOTTED).map(|heights| self.plot = heights),
            );
    }
}

fn mirrored(mut heights: Vec<f32>) -> Vec<f32> {
    for row in (0..MIDDLE).rev() {
        heights.extend_from_within(row * WIDTH..(row + 1) * WIDTH);
    }
    heights
}

fn share(value: f64) -> Result<(), Error> {
    match (0.0..=1.0).contains(&value) {
        true => Ok(()),
        false => Err(Error::new(format!("must be from 0 to 1, not {value}"))),
    }
}

fn encode(heights: &[f32]) -> String {
    let mut bytes = Vec::with_capacity(4 * heights.len());
    for height in heights {
        bytes.extend_from_slice(&height.to_le_bytes());
    }
    STANDARD.encode(bytes)
}

fn decode(text: &str, count: usize) -> Result<Vec<f32>, Error> {
    let bytes = STANDARD.decode(text);
    let bytes = bytes.map_err(|error| Error::new(format!("is not Base64: {error}")))?;
    if bytes.len() != 4 * count {
        let cause = format!("must hold {} bytes, not {}", 4 * count, bytes.len());
        return Err(Error::new(cause));
    }
    let heights: Vec<f32> = bytes
        .as_chunks()
        .0
        .iter()
        .map(|b| f32::from_le_bytes(*b))
        .collect();
    match heights
        .iter()
        .position(|height| !(-MAX_HEIGHT..=MAX_HEIGHT).contains(height))
    {
        Some(index) => Err(Error::new(format!(
            "height {index} must lie within ±{MAX_HEIGHT}"
        ))),
        None => Ok(heights),
    }
}

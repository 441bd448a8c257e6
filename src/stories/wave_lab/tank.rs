//! Sources and a barrier on the lattice, and what a probe finds there. Lengths are in cells.

use super::lattice::{Lattice, cos_turns, sin_turns};

/// A wave needs 12 cells or more. With fewer, the lattice bends the quiet lines by over 5%.
pub const WIDTH: usize = 113;
pub const HEIGHT: usize = 75;
/// The row that sources and slits are symmetric about.
pub const MIDDLE: usize = HEIGHT / 2;
pub const SOURCE_COLUMN: usize = 10;
/// The probe stays this far from each edge.
pub const MARGIN: usize = 4;
/// Steps in which a change reaches every corner and its ripples leave.
pub const SETTLING_STEPS: u32 = 480;
/// A reading below this share of the strongest is quiet.
pub const QUIET: f64 = 0.2;
/// A slit is open this many cells to each side of its middle.
const SLIT_REACH: usize = 3;
/// The push of a source at full amplitude, which gives waves about 1 high one wavelength away.
const PUSH: f64 = 3.2;
/// A source is spread over three cells each way, and eases towards its amplitude by this share a
/// step. A sharp one would shed cell-sized ripples, which barely travel and so never leave.
const SPREAD: [f64; 3] = [0.25, 0.5, 0.25];
const EASING: f64 = 0.05;

/// What the experimenter chose.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Setup {
    /// In cycles a step.
    pub frequency: f64,
    /// From 0 to 1.
    pub amplitude: f64,
    pub sources: usize,
    /// With none, there is no barrier.
    pub slits: usize,
    /// Between two sources or two slits. Even, so that both lie on cells.
    pub separation: usize,
    pub barrier_column: usize,
}

impl Setup {
    pub fn source_rows(&self) -> Vec<usize> {
        self.rows_of(self.sources)
    }

    /// The rows that the barrier fills.
    pub fn wall_rows(&self) -> Vec<usize> {
        let slits = self.rows_of(self.slits);
        let closed = |row: &usize| slits.iter().all(|slit| slit.abs_diff(*row) > SLIT_REACH);
        (0..HEIGHT)
            .filter(|row| self.slits > 0 && closed(row))
            .collect()
    }

    pub fn is_past_barrier(&self, column: usize) -> bool {
        self.slits > 0 && column > self.barrier_column
    }

    fn rows_of(&self, count: usize) -> Vec<usize> {
        match count {
            0 => Vec::new(),
            1 => vec![MIDDLE],
            _ => vec![MIDDLE - self.separation / 2, MIDDLE + self.separation / 2],
        }
    }
}

/// The lattice, driven by the sources.
#[derive(Clone)]
pub struct Tank {
    pub lattice: Lattice,
    /// Where the sources are in their cycle, from 0 to 1.
    pub phase: f64,
    /// The amplitude that the sources have eased to, from 0 to 1.
    pub drive: f64,
}

impl Tank {
    pub fn flat() -> Self {
        Self {
            lattice: Lattice::new(WIDTH, HEIGHT),
            phase: 0.0,
            drive: 0.0,
        }
    }

    pub fn advance(&mut self, setup: &Setup, steps: u32) {
        let walls = setup.wall_rows().into_iter();
        let walls: Vec<_> = walls
            .map(|row| row * WIDTH + setup.barrier_column)
            .collect();
        let mut shares = Vec::new();
        for row in setup.source_rows() {
            let corner = (row - 1) * WIDTH + SOURCE_COLUMN - 1;
            let share = |i: usize| {
                (
                    corner + i / 3 * WIDTH + i % 3,
                    SPREAD[i / 3] * SPREAD[i % 3],
                )
            };
            shares.extend((0..9).map(share));
        }
        for _ in 0..steps {
            self.phase = (self.phase + setup.frequency).fract();
            self.drive += (setup.amplitude - self.drive) * EASING;
            // Sources push rather than hold their cells, so that other waves pass through them.
            let push = PUSH * self.drive * cos_turns(self.phase);
            let pushes = shares
                .iter()
                .map(|&(cell, share)| (cell, (push * share) as f32));
            let pushes: Vec<_> = pushes.collect();
            self.lattice.step(&pushes, &walls);
        }
    }

    /// The steady pattern of `setup`.
    pub fn settled(setup: &Setup) -> Self {
        let mut tank = Self::flat();
        tank.advance(setup, SETTLING_STEPS);
        tank
    }

    pub fn height(&self, column: usize, row: usize) -> f32 {
        self.lattice.now[row * WIDTH + column]
    }

    /// The last `count` heights of a cell in a steady pattern, oldest first.
    pub fn history(&self, setup: &Setup, column: usize, row: usize, count: usize) -> Vec<f32> {
        let twice_cosine = 2.0 * cos_turns(setup.frequency) as f32;
        let start = (
            self.height(column, row),
            self.lattice.previous[row * WIDTH + column],
        );
        let back = |&(later, earlier): &(f32, f32)| Some((earlier, twice_cosine * earlier - later));
        let heights = std::iter::successors(Some(start), back).map(|pair| pair.0);
        let mut heights: Vec<_> = heights.take(count).collect();
        heights.reverse();
        heights
    }

    /// A function from a cell to its amplitude. Two heights a step apart fix a sine of known
    /// frequency, so a listener need not wait for a whole cycle.
    pub fn amplitudes(&self, setup: &Setup) -> impl Fn(usize, usize) -> f64 {
        let (sine, cosine) = (sin_turns(setup.frequency), cos_turns(setup.frequency));
        move |column, row| {
            let now = f64::from(self.height(column, row));
            let previous = f64::from(self.lattice.previous[row * WIDTH + column]);
            let rate = (now * cosine - previous) / sine;
            (now * now + rate * rate).sqrt()
        }
    }

    /// Measures down one column.
    pub fn survey(&self, setup: &Setup, column: usize) -> Survey {
        let past = setup.is_past_barrier(column);
        let (origin, emitters, columns) = match setup.slits {
            0 => (SOURCE_COLUMN, setup.sources, 0..WIDTH),
            slits if past => (setup.barrier_column, slits, setup.barrier_column + 1..WIDTH),
            _ => (SOURCE_COLUMN, setup.sources, 0..setup.barrier_column),
        };
        let (rows, amplitude) = (setup.rows_of(emitters), self.amplitudes(setup));
        // Waves fade as they spread. Taking that out leaves what interference does.
        let level = |column: usize, row: usize| {
            let down = rows.iter().map(|r| r.abs_diff(row)).min().unwrap_or(0);
            let squared = column.abs_diff(origin).pow(2) + down.pow(2);
            amplitude(column, row) * (squared.max(1) as f64).sqrt().sqrt()
        };
        let samples = columns.step_by(4).flat_map(|column| {
            let upper_half = (0..=MIDDLE).step_by(2);
            upper_half.map(move |row| (column, row))
        });
        let strongest = samples.map(|(c, r)| level(c, r)).fold(0.0, f64::max);
        let still = strongest < 1e-6;
        let share = |row| {
            if still {
                0.0
            } else {
                (level(column, row) / strongest).min(1.0)
            }
        };
        Survey {
            shares: (0..HEIGHT).map(share).collect(),
            still,
            // In front of a barrier, waves meet their own reflection.
            interferes: !still && (emitters > 1 || setup.slits > 0 && !past),
        }
    }
}

/// The strength of the waves down one column.
pub struct Survey {
    /// For each row, its share of the strongest waves on that side of the barrier, from 0 to 1.
    pub shares: Vec<f64>,
    /// There are no waves.
    pub still: bool,
    /// Waves meet here, so that a quiet place is a line of the pattern and not a shadow.
    pub interferes: bool,
}

impl Survey {
    pub fn is_on_quiet_line(&self, row: usize) -> bool {
        self.interferes && (MARGIN..HEIGHT - MARGIN).contains(&row) && self.shares[row] < QUIET
    }

    /// How many quiet lines cross the column, within the probe's reach.
    pub fn quiet_lines(&self) -> usize {
        // Two quiet rows are on different lines only if real waves lie between them.
        let stretches = self.shares[MARGIN..HEIGHT - MARGIN].split(|share| *share > 1.5 * QUIET);
        let quiet = |stretch: &&[f64]| self.interferes && stretch.iter().any(|s| *s < QUIET);
        stretches.filter(quiet).count()
    }

    /// The quiet row nearest to `row`, the upper one if two are as near.
    pub fn nearest_quiet_row(&self, row: usize) -> Option<usize> {
        let quiet = (0..HEIGHT).filter(|&row| self.is_on_quiet_line(row));
        quiet.min_by_key(|quiet| quiet.abs_diff(row))
    }
}

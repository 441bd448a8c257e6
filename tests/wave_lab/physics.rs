//! The lattice against theory. Lengths are in cells and times in steps.

use std::f64::consts::TAU;

use crate::lattice::{Lattice, SPEED, cos_turns, sin_turns};
use crate::tank::{HEIGHT, MIDDLE, SOURCE_COLUMN, Setup, Tank, WIDTH};

/// From the shortest that the controls reach to the longest.
const WAVELENGTHS: [f64; 3] = [12.0, 17.0, 25.0];

fn setup(wavelength: f64, sources: usize, slits: usize, separation: usize) -> Setup {
    Setup {
        frequency: SPEED / wavelength,
        amplitude: 1.0,
        sources,
        slits,
        separation,
        barrier_column: 36,
    }
}

#[test]
fn a_step_follows_the_update_rule() {
    let mut lattice = Lattice::new(9, 9);
    (lattice.now[40], lattice.previous[40], lattice.now[41]) = (1.0, 0.5, 2.0);
    lattice.step(&[], &[]);
    assert_eq!(lattice.now[40], 2.0 * 1.0 - 0.5 + 0.25 * (2.0 - 4.0 * 1.0));
    assert_eq!((lattice.now[31], lattice.previous[40]), (0.25, 1.0));
}

#[test]
fn the_wavelength_is_within_5_percent_of_speed_over_frequency() {
    for wavelength in WAVELENGTHS {
        let tank = Tank::settled(&setup(wavelength, 1, 0, 20));
        let height = |column: usize| f64::from(tank.height(column, MIDDLE));
        let crossings: Vec<f64> = (SOURCE_COLUMN + 8..WIDTH - 1)
            .filter(|&x| height(x) * height(x + 1) < 0.0)
            .map(|x| x as f64 + height(x) / (height(x) - height(x + 1)))
            .collect();
        let halves = crossings.len() - 1;
        let measured = 2.0 * (crossings[halves] - crossings[0]) / halves as f64;
        let error = (measured / wavelength - 1.0).abs();
        println!(
            "wavelength {wavelength}: {measured:.2}, off by {:.1}%",
            100.0 * error
        );
        assert!(error < 0.05);
    }
}

/// How far from the centre line the first minimum in `column` is, against where the paths from
/// two points in `origin` differ by half a wavelength.
fn first_minimum_error(setup: &Setup, origin: usize, column: usize) -> f64 {
    let tank = Tank::settled(setup);
    let amplitude = tank.amplitudes(setup);
    let power = |offset: usize| amplitude(column, MIDDLE + offset).powi(2);
    let lowest = (1..MIDDLE).find(|&y| power(y) < power(y + 1)).unwrap();
    let [before, at, after] = [lowest - 1, lowest, lowest + 1].map(power);
    assert!(at < 0.05 * power(0), "the minimum is not quiet");
    let measured = lowest as f64 + (before - after) / (2.0 * (before - 2.0 * at + after));

    // The hyperbola with the two points as its foci.
    let (a, focus) = (SPEED / setup.frequency / 4.0, setup.separation as f64 / 2.0);
    let distance = (column - origin) as f64;
    let theory = a * (1.0 + distance.powi(2) / (focus.powi(2) - a.powi(2))).sqrt();
    let error = (measured / theory - 1.0).abs();
    println!(
        "first minimum: {measured:.2}, theory {theory:.2}, off by {:.1}%",
        100.0 * error
    );
    error
}

#[test]
fn the_first_two_source_minimum_is_within_5_percent_of_theory() {
    for (wavelength, separation) in [(12.0, 20), (12.0, 48), (14.3, 32), (17.0, 32), (25.0, 40)] {
        for column in [50, 80] {
            let setup = setup(wavelength, 2, 0, separation);
            assert!(first_minimum_error(&setup, SOURCE_COLUMN, column) < 0.05);
        }
    }
}

#[test]
fn two_slits_interfere_as_two_sources_do() {
    let setup = setup(14.3, 1, 2, 32);
    assert!(first_minimum_error(&setup, setup.barrier_column, 90) < 0.05);
}

/// The heights at `seen`, offsets from a source of one short burst, step by step.
fn burst(side: usize, wavelength: f64, seen: &[[isize; 2]]) -> Vec<Vec<f32>> {
    let mut lattice = Lattice::new(side, side);
    let centre = (side / 2 * side + side / 2) as isize;
    let period = wavelength / SPEED;
    let record = |step: u32| {
        let cycles = f64::from(step) / period;
        let envelope = (TAU * cycles.min(2.0) / 4.0).sin().powi(2);
        lattice.step(
            &[(centre as usize, (envelope * (TAU * cycles).sin()) as f32)],
            &[],
        );
        let cells = seen
            .iter()
            .map(|[x, y]| (centre + y * side as isize + x) as usize);
        cells.map(|cell| lattice.now[cell]).collect()
    };
    (0..230).map(record).collect()
}

#[test]
fn an_edge_reflects_under_5_percent_of_the_amplitude() {
    // Three cells inside each edge, from head on to a corner, where two echoes add. The larger lattice's own edges are too
    // far away to be heard from, so any difference is a reflection.
    let along = [0, 9, 18, 25];
    let seen = along
        .map(|t| [[25, t], [-25, t], [t, 25], [t, -25]])
        .concat();
    for wavelength in WAVELENGTHS {
        let (bounded, open) = (burst(57, wavelength, &seen), burst(151, wavelength, &seen));
        let reflected = |point: usize| {
            let pairs = bounded.iter().zip(&open).map(|(b, o)| (b[point], o[point]));
            let echo = pairs
                .clone()
                .map(|(b, o)| (b - o).abs())
                .fold(0.0, f32::max);
            echo / pairs.map(|(_, o)| o.abs()).fold(0.0, f32::max)
        };
        let worst = (0..seen.len()).map(reflected).fold(0.0, f32::max);
        println!(
            "wavelength {wavelength}: at most {:.1}% reflected",
            100.0 * worst
        );
        assert!(worst > 0.0 && worst < 0.05);
    }
}

#[test]
fn waves_stay_bounded_under_any_changes_and_leave_when_the_sources_stop() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut tank = Tank::flat();
    let highest = |tank: &Tank| {
        tank.lattice
            .now
            .iter()
            .fold(0.0, |a: f32, b| a.max(b.abs()))
    };
    for _ in 0..60 {
        let mut setup = setup(
            12.0 + 13.0 * rng.f64(),
            rng.usize(1..=2),
            rng.usize(..=2),
            2 * rng.usize(6..=24),
        );
        setup.barrier_column = rng.usize(24..=86);
        tank.advance(&setup, rng.u32(1..100));
        // A saved state relies on this symmetry.
        let rows = tank.lattice.now.chunks(WIDTH);
        assert!(rows.clone().eq(rows.rev()));
        assert!(highest(&tank) < 12.0);
    }
    tank.advance(
        &Setup {
            amplitude: 0.0,
            ..setup(10.0, 1, 0, 20)
        },
        2000,
    );
    assert!(highest(&tank) < 0.1, "{}", highest(&tank));
}

#[test]
fn the_amplitude_from_two_steps_is_the_peak_over_a_cycle() {
    let setup = setup(12.0, 2, 0, 20);
    let mut tank = Tank::settled(&setup);
    let at_once = tank.amplitudes(&setup)(50, 33);
    let mut heights = Vec::new();
    for _ in 0..24 {
        tank.advance(&setup, 1);
        heights.push(tank.height(50, 33));
    }
    let peak = heights.iter().copied().fold(0.0, f32::max);
    assert!((f64::from(peak) / at_once - 1.0).abs() < 0.03);
    let recalled = tank.history(&setup, 50, 33, 24);
    assert!(
        recalled
            .iter()
            .zip(&heights)
            .all(|(a, b)| (a - b).abs() < 0.03 * peak)
    );
}

#[test]
fn quiet_lines_are_found_only_where_waves_meet() {
    for (sources, slits, separation, lines) in [
        (1, 0, 32, 0),
        (1, 1, 32, 0),
        (2, 0, 32, 2),
        (1, 2, 32, 2),
        (2, 0, 12, 0),
    ] {
        let setup = setup(14.3, sources, slits, separation);
        let survey = Tank::settled(&setup).survey(&setup, 80);
        assert_eq!(survey.quiet_lines(), lines, "{setup:?}");
        assert_eq!(survey.nearest_quiet_row(MIDDLE).is_some(), lines > 0);
        assert!(survey.shares[MIDDLE] > 0.75 && !survey.still);
        assert!(
            (0..HEIGHT)
                .all(|row| (survey.shares[row] - survey.shares[HEIGHT - 1 - row]).abs() < 1e-3)
        );
    }
}

#[test]
fn the_portable_sine_is_a_sine() {
    for turns in (-300..300).map(|i| f64::from(i) / 97.0) {
        assert!((sin_turns(turns) - (TAU * turns).sin()).abs() < 1e-12);
        assert!((cos_turns(turns) - (TAU * turns).cos()).abs() < 1e-12);
    }
}

#[test]
fn every_machine_and_build_gets_the_same_bits() {
    let tank = Tank::settled(&setup(11.3, 2, 2, 22));
    let mix = |hash: u64, height: &f32| {
        (hash ^ u64::from(height.to_bits())).wrapping_mul(0x100_0000_01b3)
    };
    assert_eq!(tank.lattice.now.iter().fold(0, mix), 9053378017654728324);
}

//! The wave equation on a square lattice with absorbing edges.
//!
//! Only arithmetic that IEEE 754 defines exactly is used, so every machine gets the same bits.

/// How far a wave travels in one step, in cells: the c of the update rule. c² is 0.25.
pub const SPEED: f64 = 0.5;
const SPEED_SQUARED: f32 = (SPEED * SPEED) as f32;

/// Heights below this become zero, since processors are slow at the subnormal numbers that a
/// fading wave would end in.
const TINY: f32 = 1e-12;
/// The cosines of the two angles of incidence, about 26° and 47°, that an edge absorbs fully.
const ABSORBED: [f64; 2] = [0.9, 0.68];
/// What an edge keeps of its past. Below 1, so that the level cannot drift.
const EDGE_MEMORY: f64 = 0.997;

/// Heights at this step and the one before, row by row from the top.
#[derive(Clone)]
pub struct Lattice {
    width: usize,
    pub now: Vec<f32>,
    pub previous: Vec<f32>,
    next: Vec<f32>,
    /// The weight of the cell `[steps back][cells inward]` in the rule for an edge cell.
    edge: [[f32; 3]; 3],
}

impl Lattice {
    /// A flat lattice, at least four cells each way.
    pub fn new(width: usize, height: usize) -> Self {
        let flat = vec![0.0; width * height];
        Self {
            width,
            now: flat.clone(),
            previous: flat.clone(),
            next: flat,
            edge: edge_rule(),
        }
    }

    /// Advances one step. Each of `pushes` adds to a cell, and each of `walls` is held at zero.
    pub fn step(&mut self, pushes: &[(usize, f32)], walls: &[usize]) {
        let (width, cells) = (self.width, self.now.len());
        let (now, previous, next) = (&self.now[..], &self.previous[..], &mut self.next[..]);
        // A plain loop, which an unoptimised build runs several times faster than an iterator.
        // It also runs over the side edges, which `absorb` then overwrites.
        let mut i = width;
        while i < cells - width {
            let neighbours = (now[i - 1] + now[i + 1]) + (now[i - width] + now[i + width]);
            let height = 2.0 * now[i] - previous[i] + SPEED_SQUARED * (neighbours - 4.0 * now[i]);
            next[i] = if height * height < TINY * TINY {
                0.0
            } else {
                height
            };
            i += 1;
        }
        for &(cell, push) in pushes {
            next[cell] += push;
        }
        for &cell in walls {
            next[cell] = 0.0;
        }
        for left in (width..cells - width).step_by(width) {
            let right = left + width - 1;
            self.absorb([left, left + 1, left + 2]);
            self.absorb([right, right - 1, right - 2]);
        }
        for top in 0..width {
            let bottom = cells - width + top;
            self.absorb([top, top + width, top + 2 * width]);
            self.absorb([bottom, bottom - width, bottom - 2 * width]);
        }
        std::mem::swap(&mut self.previous, &mut self.now);
        std::mem::swap(&mut self.now, &mut self.next);
    }

    /// Sets an edge cell from the two inward of it.
    fn absorb(&mut self, [a, b, c]: [usize; 3]) {
        let (now, previous, next) = (&self.now[..], &self.previous[..], &mut self.next[..]);
        let [n, m, p] = &self.edge;
        next[a] = -(n[1] * next[b] + n[2] * next[c])
            - (m[0] * now[a] + m[1] * now[b] + m[2] * now[c])
            - (p[0] * previous[a] + p[1] * previous[b] + p[2] * previous[c]);
    }
}

/// Higdon's second-order condition: the product of two one-way wave equations, each of which lets
/// waves out at one angle.
fn edge_rule() -> [[f32; 3]; 3] {
    let [first, second] = ABSORBED.map(|cosine| {
        let gain = (SPEED - cosine) / (SPEED + cosine);
        [[1.0, -gain], [gain * EDGE_MEMORY, -EDGE_MEMORY]]
    });
    let mut product = [[0.0; 3]; 3];
    let terms = [(0, 0), (0, 1), (1, 0), (1, 1)];
    for (back, inward) in terms {
        for (more_back, more_inward) in terms {
            product[back + more_back][inward + more_inward] +=
                first[back][inward] * second[more_back][more_inward];
        }
    }
    product.map(|row| row.map(|weight| weight as f32))
}

/// The sine of an angle in whole turns. `f64::sin` may differ in its last bits between platforms.
pub fn sin_turns(turns: f64) -> f64 {
    let x = (turns - turns.round()) * std::f64::consts::TAU;
    let (mut term, mut sum) = (x, x);
    for n in 1..=12 {
        term *= -x * x / f64::from(2 * n * (2 * n + 1));
        sum += term;
    }
    sum
}

/// The cosine of an angle in whole turns.
pub fn cos_turns(turns: f64) -> f64 {
    sin_turns(turns + 0.25)
}

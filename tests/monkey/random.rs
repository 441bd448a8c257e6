//! Random scenario steps, aimed at whatever is on screen.

use aloud::egui::accesskit::Action;
use aloud::{Tree, TreeNode};

const KEYS: [&str; 20] = [
    "Tab",
    "Tab",
    "Shift+Tab",
    "Enter",
    "Space",
    "Space",
    "Escape",
    "Backspace",
    "Delete",
    "Home",
    "End",
    "PageUp",
    "PageDown",
    "ArrowUp",
    "ArrowDown",
    "ArrowLeft",
    "ArrowRight",
    "Shift+ArrowRight",
    "W",
    "D",
];
const TEXTS: [&str; 12] = [
    "0", "7", "42", "-", ".", ",", "x", "-0.", "1e9", "1.234,5", "٣", "<b>&",
];
const ACTIONS: [&str; 4] = ["click", "increment", "decrement", "focus"];

pub struct Monkey(pub fastrand::Rng);

impl Monkey {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    /// One step or a few, as `Runner::steps` takes them. No key or button stays down.
    pub fn step(&mut self, tree: &Tree) -> String {
        let random = &mut self.0;
        let key = random.choice(KEYS).unwrap();
        let text = random.choice(TEXTS).unwrap();
        let is_control = |node: &&TreeNode| {
            node.rect().is_some()
                && (node.is_focusable() || node.accesskit().supports_action(Action::Click))
        };
        let targets: Vec<&str> = (tree.nodes().filter(is_control))
            .map(|node| node.element().unwrap_or(node.name()))
            .filter(|target| tree.find(target).is_ok_and(|node| node.rect().is_some()))
            .collect();
        let target = random
            .choice(targets)
            .map(|target| serde_json::json!(target));
        match (random.u8(..16), target) {
            (0..=2, Some(target)) => format!(
                "{{ click = {{ target = {target}, touch = {} }} }}",
                random.u8(..5) == 0
            ),
            (3, Some(target)) => {
                let by = [random.i32(-300..300), random.i32(-300..300)];
                format!("{{ drag = {{ target = {target}, by = {by:?} }} }}")
            }
            (4 | 5, Some(target)) => {
                format!(
                    "{{ action = {{ target = {target}, name = '{}' }} }}",
                    random.choice(ACTIONS).unwrap()
                )
            }
            (6, Some(target)) => {
                let value = random.f64() * 300.0 - 100.0;
                format!(
                    "{{ action = {{ target = {target}, name = 'set_value', value = {value:?} }} }}"
                )
            }
            (7 | 8, _) => format!("{{ type = '{text}' }}"),
            (9, _) => format!("{{ paste = '{text}' }}"),
            (10, _) => format!("{{ wait_ms = {} }}", random.u32(..400)),
            (11, _) => format!(
                "{{ key_down = '{key}' }}, {{ wait_ms = {} }}, {{ key_up = '{key}' }}",
                random.u32(..600)
            ),
            _ => format!("{{ press = '{key}' }}"),
        }
    }
}

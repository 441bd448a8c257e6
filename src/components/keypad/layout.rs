//! Where the keys are, and how the arrow keys travel between them.

mod format;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::KeypadKey;
use crate::Error;

/// The most rows, and the most columns, that a layout may have.
const MAX_SIDE: usize = 16;
/// The most characters in a key's id, label, name or keystrokes.
pub(super) const MAX_KEY_TEXT: usize = 100;

/// A row and a column, counted from the top left.
pub(super) type Cell = [usize; 2];

/// The layouts that come with the keypad. Each has 7 8 9, 4 5 6 and 1 2 3 on top.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NamedKeypadLayout {
    /// A wide 0 and Backspace.
    PositiveInteger,
    /// Backspace, 0 and the sign.
    SignedInteger,
    /// The point, 0 and Backspace.
    PositiveDecimal,
    /// A wide 0 and the sign, then the point, a gap and Backspace.
    #[default]
    SignedDecimal,
    /// A wide 0 and the sign, beside a column of Backspace, x² and a tall x.
    Term,
}

/// A grid of keys, with gaps and spans, of at most 16 rows and 16 columns.
///
/// Every cell is written out. A cell that a wide or tall key reaches into is left empty, like a
/// gap; a key there is an error.
///
/// ```
/// use aloud::KeypadLayout;
///
/// let layout = KeypadLayout::from_toml(r#"
///     format = 1
///     rows = [
///         ["1", "2", { id = "backspace", row_span = 2 }],
///         [{ id = "0", column_span = 2 }, "", ""],
///     ]
/// "#)?;
/// assert_eq!(layout.key_at(1, 1).map(|key| key.id()), Some("0"));
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct KeypadLayout {
    /// In reading order, and never empty.
    keys: Vec<PlacedKey>,
    rows: usize,
    columns: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct PlacedKey {
    pub(super) key: KeypadKey,
    pub(super) cell: Cell,
}

impl PlacedKey {
    /// The rows (axis 0) or the columns (axis 1) that the key covers.
    fn extent(&self, axis: usize) -> std::ops::Range<usize> {
        let span = [self.key.row_span(), self.key.column_span()][axis];
        self.cell[axis]..self.cell[axis].saturating_add(span)
    }

    pub(super) fn covers(&self, cell: Cell) -> bool {
        (0..2).all(|axis| self.extent(axis).contains(&cell[axis]))
    }

    fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|axis| {
            let (ours, theirs) = (self.extent(axis), other.extent(axis));
            ours.start < theirs.end && theirs.start < ours.end
        })
    }

    /// The cell of this key that is nearest to `cell`.
    fn nearest_cell(&self, cell: Cell) -> Cell {
        [0, 1].map(|axis| cell[axis].clamp(self.cell[axis], self.extent(axis).end - 1))
    }
}

/// Where the key cursor is sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Travel {
    Up,
    Down,
    Left,
    Right,
    First,
    Last,
}

/// What is wrong with a layout, and at which cell.
struct Fault {
    cell: Option<Cell>,
    message: String,
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault.cell {
            Some([row, column]) => Error::field(format!("rows[{row}][{column}]"), fault.message),
            None => Error::field("rows", fault.message),
        }
    }
}

impl KeypadLayout {
    /// A layout from its rows, top first. `None` is a gap, or a cell that a span reaches into.
    ///
    /// # Errors
    /// If there is no key, two keys overlap or share an id or a keystroke, or a limit is passed.
    pub fn new(rows: Vec<Vec<Option<KeypadKey>>>) -> Result<Self, Error> {
        Ok(Self::checked(rows)?)
    }

    /// One of the layouts that come with the keypad.
    pub fn named(name: NamedKeypadLayout) -> Self {
        let key = |id: &str| Some(KeypadKey::new(id));
        let wide_zero = Some(KeypadKey::new("0").with_column_span(2));
        let (point, sign) = (key(KeypadKey::POINT), key(KeypadKey::SIGN));
        let backspace = key(KeypadKey::BACKSPACE);
        let mut rows: Vec<_> = [["7", "8", "9"], ["4", "5", "6"], ["1", "2", "3"]]
            .map(|row| row.map(key).to_vec())
            .into();
        match name {
            NamedKeypadLayout::PositiveInteger => rows.push(vec![wide_zero, None, backspace]),
            NamedKeypadLayout::SignedInteger => rows.push(vec![backspace, key("0"), sign]),
            NamedKeypadLayout::PositiveDecimal => rows.push(vec![point, key("0"), backspace]),
            NamedKeypadLayout::SignedDecimal => {
                rows.extend([vec![wide_zero, None, sign], vec![point, None, backspace]]);
            }
            NamedKeypadLayout::Term => {
                rows[0].push(backspace);
                rows[1].push(key(KeypadKey::X_SQUARED));
                rows[2].push(Some(KeypadKey::new(KeypadKey::X).with_row_span(2)));
                rows.push(vec![wide_zero, None, sign]);
            }
        }
        Self::place(rows)
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn column_count(&self) -> usize {
        self.columns
    }

    /// The keys, in reading order.
    pub fn keys(&self) -> impl Iterator<Item = &KeypadKey> {
        self.keys.iter().map(|placed| &placed.key)
    }

    /// The key that covers a cell, counted from zero at the top left. `None` at a gap.
    pub fn key_at(&self, row: usize, column: usize) -> Option<&KeypadKey> {
        self.covering([row, column]).map(|placed| &placed.key)
    }

    pub(super) fn has(&self, id: &str) -> bool {
        self.keys().any(|key| key.id() == id)
    }

    pub(super) fn placed_keys(&self) -> &[PlacedKey] {
        &self.keys
    }

    pub(super) fn first_cell(&self) -> Cell {
        self.keys.first().map_or([0, 0], |placed| placed.cell)
    }

    /// Where the cursor goes from `from`. It keeps its row or column while it crosses a span,
    /// jumps gaps, turns aside only when no key is straight ahead, and stops at the border.
    pub(super) fn travel(&self, from: Cell, travel: Travel) -> Cell {
        let (axis, forward) = match travel {
            Travel::Up => (0, false),
            Travel::Down => (0, true),
            Travel::Left => (1, false),
            Travel::Right => (1, true),
            Travel::First => return self.first_cell(),
            Travel::Last => return self.keys.last().map_or(from, |placed| placed.cell),
        };
        let Some(here) = self.covering(from).map(|placed| placed.extent(axis)) else {
            return self.first_cell();
        };
        let is_ahead = |placed: &&PlacedKey| {
            if forward {
                placed.extent(axis).start >= here.end
            } else {
                placed.extent(axis).end <= here.start
            }
        };
        let distance = |cell: &Cell, axis: usize| cell[axis].abs_diff(from[axis]);
        self.keys
            .iter()
            .filter(is_ahead)
            .map(|placed| placed.nearest_cell(from))
            .min_by_key(|cell| {
                let aside = distance(cell, 1 - axis);
                (aside > 0, distance(cell, axis), aside)
            })
            .unwrap_or(from)
    }

    fn covering(&self, cell: Cell) -> Option<&PlacedKey> {
        self.keys.iter().find(|placed| placed.covers(cell))
    }

    fn place(rows: Vec<Vec<Option<KeypadKey>>>) -> Self {
        let mut size = [rows.len(), rows.iter().map(Vec::len).max().unwrap_or(0)];
        let mut keys = Vec::new();
        for (row, cells) in rows.into_iter().enumerate() {
            for (column, key) in cells.into_iter().enumerate() {
                let Some(key) = key else { continue };
                let cell = [row, column];
                let placed = PlacedKey { key, cell };
                size = [0, 1].map(|axis| size[axis].max(placed.extent(axis).end));
                keys.push(placed);
            }
        }
        let [rows, columns] = size;
        Self {
            keys,
            rows,
            columns,
        }
    }

    fn checked(rows: Vec<Vec<Option<KeypadKey>>>) -> Result<Self, Fault> {
        let whole = |message| Fault {
            cell: None,
            message,
        };
        let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
        for (count, what) in [(rows.len(), "rows"), (widest, "columns")] {
            if count > MAX_SIDE {
                return Err(whole(format!(
                    "a layout has at most {MAX_SIDE} {what}, but this one has {count}"
                )));
            }
        }
        let layout = Self::place(rows);
        if layout.keys.is_empty() {
            return Err(whole("a layout needs at least one key".to_owned()));
        }
        for (index, placed) in layout.keys.iter().enumerate() {
            check_key(placed, &layout.keys[..index]).map_err(|message| Fault {
                cell: Some(placed.cell),
                message,
            })?;
        }
        Ok(layout)
    }
}

impl Default for KeypadLayout {
    fn default() -> Self {
        Self::named(NamedKeypadLayout::default())
    }
}

fn check_key(placed: &PlacedKey, earlier: &[PlacedKey]) -> Result<(), String> {
    let key = &placed.key;
    let id = key.id();
    let texts = [
        ("id", Some(id)),
        ("label", key.label()),
        ("name", key.name()),
        (
            "characters",
            Some(key.characters()).filter(|c| !c.is_empty()),
        ),
    ];
    for (field, text) in texts {
        let Some(text) = text else { continue };
        if text.trim().is_empty() {
            return Err(format!("a key's `{field}` cannot be blank"));
        }
        if text.chars().count() > MAX_KEY_TEXT {
            return Err(format!(
                "a key's `{field}` has at most {MAX_KEY_TEXT} characters"
            ));
        }
    }
    if id.chars().any(|c| c.is_whitespace() || c.is_control()) {
        return Err(format!(
            "the key id {id:?} has a space or a control character"
        ));
    }
    for (axis, field, what) in [(0, "row_span", "rows"), (1, "column_span", "columns")] {
        if placed.extent(axis).is_empty() {
            return Err(format!("the `{field}` of key `{id}` must be at least 1"));
        }
        if placed.extent(axis).end > MAX_SIDE {
            return Err(format!(
                "the `{field}` of key `{id}` passes the limit of {MAX_SIDE} {what}"
            ));
        }
    }
    for other in earlier {
        let other_id = other.key.id();
        if other_id == id {
            return Err(format!("two keys have the id `{id}`"));
        }
        if other.overlaps(placed) {
            return Err(format!(
                "key `{id}` overlaps key `{other_id}`; write \"\" in each cell that a span reaches into"
            ));
        }
        let mut characters = key.characters().chars();
        if let Some(shared) = characters.find(|c| other.key.characters().contains(*c)) {
            return Err(format!(
                "typing `{shared}` would press both `{other_id}` and `{id}`"
            ));
        }
    }
    Ok(())
}

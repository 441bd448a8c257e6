//! Saving and restoring a keypad.

use super::{Accumulator, Cell, KeypadModel};
use crate::{Elements, Error};

impl<A: Accumulator> KeypadModel<A> {
    /// Lists the keypad's state under `id`, to be read, saved or restored.
    pub fn elements(&mut self, id: &str, elements: &mut Elements<'_>) {
        let locale = elements.locale().clone();
        elements
            .add(id, "Keypad", "Keys that build an entry.")
            .checked(
                "text",
                "The entry, the same in every locale.",
                self.entry.clone(),
                |text: String| self.set_text(&text),
            )
            .read_only("value", "What the entry means, or null.", self.value())
            .read_only(
                "display",
                "The entry as shown.",
                self.display(&locale).to_string(),
            )
            .read_only(
                "complete",
                "Whether there is a value, within every range.",
                self.is_complete(),
            )
            .field(
                "clear_on_next_key",
                "Whether the next key starts from an empty entry.",
                &mut self.clear_on_next_key,
            )
            .checked(
                "cursor",
                "The row and column of the key that Space presses.",
                self.cursor,
                |cell: Cell| self.set_cursor(cell),
            )
            .field(
                "typing",
                "Whether typing has put the cursor away.",
                &mut self.typing,
            )
            .field(
                "refusal",
                "Why the last input was refused, or null.",
                &mut self.refusal,
            );
    }

    fn set_cursor(&mut self, [row, column]: Cell) -> Result<(), Error> {
        if self.layout.key_at(row, column).is_none() {
            let message = format!("the layout has no key at row {row}, column {column}");
            return Err(Error::new(message));
        }
        self.cursor = [row, column];
        Ok(())
    }
}

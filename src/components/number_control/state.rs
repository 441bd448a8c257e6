//! What is saved of a number control: its value, and anything half typed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::model::NumberControlModel;
use crate::{Elements, Error};

/// The most characters that the readout takes.
pub(super) const MAX_TYPED: usize = 64;

/// Text in the readout that has not been committed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "ReadoutDraft")]
pub(super) struct Draft {
    /// The text as typed.
    pub text: String,
    /// Where the selection starts, in characters.
    pub anchor: usize,
    /// Where the caret is, in characters.
    pub caret: usize,
    /// Whether Enter was refused, so that the reason is showing.
    pub refused: bool,
}

impl Draft {
    /// Adds typed or pasted text at the end.
    pub fn push(&mut self, text: &str) {
        let room = MAX_TYPED.saturating_sub(self.text.chars().count());
        let characters = text.trim_matches(char::is_control).chars();
        let on_one_line = characters.map(|c| if c.is_control() { ' ' } else { c });
        self.text.extend(on_one_line.take(room));
        self.caret = self.text.chars().count();
        self.anchor = self.caret;
    }

    fn check(&self) -> Result<(), Error> {
        let length = self.text.chars().count();
        if length > MAX_TYPED {
            let cause = format!("the text has {length} characters, and the limit is {MAX_TYPED}");
            Err(Error::new(cause))
        } else if self.anchor.max(self.caret) > length {
            Err(Error::new("the selection lies past the end of the text"))
        } else {
            Ok(())
        }
    }
}

impl NumberControlModel {
    /// Lists the control's elements and state under `id`, for saving, restoring and inspection.
    pub fn elements(&mut self, id: &str, elements: &mut Elements<'_>) {
        let locale = elements.locale();
        let display = self.display(locale).to_string();
        elements
            .add(id, "NumberControl", "A number chosen from a range.")
            .checked("value", "The value.", self.value, |value: f64| {
                self.restore_value(value)
            })
            .read_only("display", "The value as shown.", display);

        let value_text = self.value_text(locale).to_string();
        elements
            .add(
                format!("{id}.slider"),
                "Slider",
                "The control's one tab stop.",
            )
            .read_only("min", "The lowest enabled value.", self.scale.low)
            .read_only("max", "The highest enabled value.", self.scale.high)
            .read_only("value_text", "The value as spoken.", value_text);

        let docs = "Typed text that has not been committed, or null.";
        elements
            .add(
                format!("{id}.readout"),
                "Readout",
                "Shows the value, and takes typing.",
            )
            .checked("draft", docs, self.draft.clone(), |draft: Option<Draft>| {
                self.restore_draft(draft)
            });

        for (part, docs, enabled) in [
            ("decrement", "Lowers the value.", self.can_step_down()),
            ("increment", "Raises the value.", self.can_step_up()),
        ] {
            elements
                .add(format!("{id}.{part}"), "ArrowButton", docs)
                .read_only("enabled", "Whether the value has room to move.", enabled);
        }
    }

    fn restore_value(&mut self, value: f64) -> Result<(), Error> {
        let (low, high) = (self.scale.low, self.scale.high);
        if !(low..=high).contains(&value) {
            let cause = format!("{value} is out of range: it must be from {low} to {high}");
            return Err(Error::new(cause));
        }
        self.value = value + 0.0;
        self.clamped = false;
        Ok(())
    }

    fn restore_draft(&mut self, draft: Option<Draft>) -> Result<(), Error> {
        if let Some(draft) = &draft {
            draft.check()?;
            if !self.can_type() {
                return Err(Error::new("this readout cannot be typed into"));
            }
        }
        self.draft = draft;
        Ok(())
    }
}

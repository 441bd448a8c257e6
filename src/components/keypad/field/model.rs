//! The rules of a keypad field: what is committed is always in range.

use serde::Serialize;

use super::KeypadFieldOptions;
use crate::components::checks::check_within;
use crate::{Elements, Error, KeypadModel, KeypadRefusal, Locale, Number, Phrase};

/// What happened to a keypad field.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum KeypadFieldEvent {
    /// The pop-up opened.
    Opened,
    /// The entry became the value, and the pop-up closed.
    #[non_exhaustive]
    Committed {
        /// The value now.
        value: f64,
    },
    /// The entry could not be committed, and the pop-up stays open.
    #[non_exhaustive]
    Refused {
        /// Why.
        refusal: KeypadRefusal,
    },
    /// The pop-up closed, and the value is as it was.
    Cancelled,
}

/// A value in a range, and the keypad that edits it.
///
/// ```
/// use aloud::{KeypadFieldEvent, KeypadFieldModel, KeypadFieldOptions};
///
/// let mut field = KeypadFieldModel::new(KeypadFieldOptions::default())?; // 0 to 100
/// field.open();
/// for key in ["9", "9", "9"] {
///     field.press(key);
/// }
/// assert!(matches!(field.commit(), Some(KeypadFieldEvent::Refused { .. })));
///
/// field.press("backspace");
/// field.commit();
/// assert_eq!(field.value(), 99.0);
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeypadFieldModel {
    options: KeypadFieldOptions,
    value: f64,
    open: bool,
    pub(super) keypad: KeypadModel,
}

impl KeypadFieldModel {
    /// A closed field.
    ///
    /// # Errors
    /// If the range is reversed, or it or the value is not finite or too long to type.
    pub fn new(options: KeypadFieldOptions) -> Result<Self, Error> {
        options.check()?;
        Ok(Self {
            keypad: KeypadModel::new(options.keypad())?,
            value: options.value.clamp(options.min, options.max) + 0.0,
            open: false,
            options,
        })
    }

    /// The options in use.
    pub fn options(&self) -> &KeypadFieldOptions {
        &self.options
    }

    /// Changes the options. A changed `value` among them is taken; otherwise the value is kept, and
    /// clamped to the new range.
    ///
    /// # Errors
    /// As [`new`](Self::new). Nothing changes then.
    pub fn set_options(&mut self, options: KeypadFieldOptions) -> Result<(), Error> {
        options.check()?;
        self.keypad.set_options(options.keypad())?;
        if options.value != self.options.value {
            self.value = options.value;
        }
        self.value = self.value.clamp(options.min, options.max) + 0.0;
        self.options = options;
        Ok(())
    }

    /// The value last committed or set.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Sets the value, silently. An entry being typed is left alone.
    ///
    /// # Errors
    /// If `value` is outside the range, or not a number.
    pub fn set_value(&mut self, value: f64) -> Result<(), Error> {
        check_within("value", value, self.options.min, self.options.max)?;
        self.value = value + 0.0;
        Ok(())
    }

    /// The value as shown, with its unit.
    pub fn display(&self, locale: &Locale) -> Phrase {
        let value = ("value", self.number().into());
        match self.options.unit.as_str() {
            "" => locale.format("keypad-field-value", &[value]),
            id if locale.has(id) => locale.format(id, &[value]),
            unit => locale.format(
                "keypad-field-value-with-unit",
                &[value, ("unit", unit.into())],
            ),
        }
    }

    /// Whether the pop-up is open.
    pub fn is_open(&self) -> bool {
        self.open
    }

    /// The keypad in the pop-up.
    pub fn keypad(&self) -> &KeypadModel {
        &self.keypad
    }

    /// Opens the pop-up on the current value, which the first key replaces. `None` if it is open.
    pub fn open(&mut self) -> Option<KeypadFieldEvent> {
        if self.open {
            return None;
        }
        if self.keypad.set_text(&self.number().to_string()).is_err() {
            self.keypad.clear();
        }
        self.keypad.set_clear_on_next_key(true);
        self.keypad.typing = true;
        self.open = true;
        Some(KeypadFieldEvent::Opened)
    }

    /// Presses a key of the pop-up's keypad. `None` if it is closed.
    pub fn press(&mut self, key: &str) -> Option<crate::KeypadEvent> {
        self.open.then(|| self.keypad.press(key))
    }

    /// Makes the entry the value and closes, if it is in range. `None` if the pop-up is closed.
    pub fn commit(&mut self) -> Option<KeypadFieldEvent> {
        if !self.open {
            return None;
        }
        let (min, max) = (self.options.min, self.options.max);
        let refusal = match self.keypad.value() {
            Some(value) if (min..=max).contains(&value) => {
                self.value = value;
                self.close();
                return Some(KeypadFieldEvent::Committed { value });
            }
            Some(_) => KeypadRefusal::OutOfRange { min, max },
            None => KeypadRefusal::NoValue { min, max },
        };
        self.keypad.refuse(refusal.clone());
        Some(KeypadFieldEvent::Refused { refusal })
    }

    /// Closes the pop-up and forgets the entry. `None` if it is closed.
    pub fn cancel(&mut self) -> Option<KeypadFieldEvent> {
        let was_open = self.open;
        self.close();
        was_open.then_some(KeypadFieldEvent::Cancelled)
    }

    /// Lists the field's state under `id`, and its keypad's under `<id>.keypad`.
    pub fn elements(&mut self, id: &str, elements: &mut Elements<'_>) {
        let locale = elements.locale().clone();
        elements
            .add(id, "KeypadField", "A value that is edited in a pop-up.")
            .checked("value", "The value last committed.", self.value, |value| {
                self.set_value(value)
            })
            .read_only(
                "display",
                "The value as shown, with its unit.",
                self.display(&locale).to_string(),
            )
            .field("open", "Whether the pop-up is open.", &mut self.open);
        self.keypad.elements(&format!("{id}.keypad"), elements);
    }

    fn number(&self) -> Number {
        Number::fixed(self.value, self.options.decimal_places)
    }

    fn close(&mut self) {
        self.open = false;
        self.keypad.clear();
        self.keypad.cursor = self.keypad.layout().first_cell();
        self.keypad.typing = false;
    }
}

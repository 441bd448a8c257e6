//! The keypad's rules: no egui, no clock and no wording.

mod state;

use std::fmt;
use std::sync::Arc;

use super::key::is_digit;
use super::layout::{Cell, Travel};
use super::validator::Reach;
use super::{
    Accumulator, KeypadEvent, KeypadKey, KeypadLayout, KeypadOptions, KeypadRefusal,
    KeypadValidator, NumberAccumulator,
};
use crate::{Error, Locale, Phrase};

/// The longest entry of any accumulator, in bytes.
const MAX_ENTRY: usize = 64;
/// The longest pasted text that is read at all, in bytes.
const MAX_PASTE: usize = 1024;
/// Marks that group digits or start decimals somewhere. Spaces of any width count too.
const SEPARATORS: &str = ",'_\u{2019}\u{b7}\u{60c}\u{66b}\u{66c}\u{ff0c}\u{ff0e}\u{3001}\u{3002}";

type Check = Arc<dyn Fn(&str) -> Result<(), KeypadRefusal> + Send + Sync>;

/// The state of a keypad: an entry that its validators accept, and the key cursor.
///
/// ```
/// use aloud::{KeypadEvent, KeypadModel, KeypadOptions};
///
/// let mut options = KeypadOptions::default();
/// options.accumulator.max_digits = 2;
/// let mut model = KeypadModel::new(options)?;
/// assert_eq!(model.value(), None);
///
/// model.press("4");
/// model.press("2");
/// assert!(matches!(model.press("7"), KeypadEvent::Refused { .. }));
/// assert_eq!(model.value(), Some(42.0));
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone)]
pub struct KeypadModel<A = NumberAccumulator> {
    options: KeypadOptions,
    layout: KeypadLayout,
    reach: Reach,
    accumulator: A,
    checks: Vec<Check>,
    entry: String,
    clear_on_next_key: bool,
    refusal: Option<KeypadRefusal>,
    pub(super) cursor: Cell,
    /// Typing puts the cursor away, so that the space in `1 000` cannot press a key.
    pub(super) typing: bool,
}

impl KeypadModel {
    /// An empty keypad for a number.
    ///
    /// # Errors
    /// If an option is out of range. The error names it.
    pub fn new(options: KeypadOptions) -> Result<Self, Error> {
        Self::with_accumulator(options, NumberAccumulator)
    }
}

impl<A: Accumulator> KeypadModel<A> {
    /// An empty keypad for whatever `accumulator` builds.
    ///
    /// # Errors
    /// If an option is out of range. The error names it.
    pub fn with_accumulator(options: KeypadOptions, accumulator: A) -> Result<Self, Error> {
        options.check()?;
        let layout = options.resolved_layout();
        Ok(Self {
            reach: Reach::new(&options, &layout),
            cursor: layout.first_cell(),
            options,
            layout,
            accumulator,
            checks: Vec::new(),
            entry: String::new(),
            clear_on_next_key: false,
            refusal: None,
            typing: false,
        })
    }

    /// Adds a check on each proposed entry, after those in the options and those added earlier.
    /// It must have no side effects, and is never asked about the empty entry.
    #[must_use]
    pub fn with_validator(
        mut self,
        validator: impl Fn(&str) -> Result<(), KeypadRefusal> + Send + Sync + 'static,
    ) -> Self {
        self.checks.push(Arc::new(validator));
        self.drop_invalid_entry();
        self
    }

    /// The options in use.
    pub fn options(&self) -> &KeypadOptions {
        &self.options
    }

    /// Changes the options. The entry is kept if they allow it, and emptied if not.
    ///
    /// # Errors
    /// If an option is out of range. Nothing changes then.
    pub fn set_options(&mut self, options: KeypadOptions) -> Result<(), Error> {
        options.check()?;
        if options == self.options {
            return Ok(());
        }
        let layout = options.resolved_layout();
        if layout != self.layout {
            self.cursor = layout.first_cell();
        }
        self.reach = Reach::new(&options, &layout);
        self.layout = layout;
        self.options = options;
        self.refusal = None;
        self.drop_invalid_entry();
        Ok(())
    }

    /// The layout in use.
    pub fn layout(&self) -> &KeypadLayout {
        &self.layout
    }

    /// The entry, which is the same in every locale: for a number, ASCII digits, `-` and `.`.
    pub fn text(&self) -> &str {
        &self.entry
    }

    /// Replaces the entry, silently.
    ///
    /// # Errors
    /// If the layout's keys cannot type `text`, or a validator refuses it. Nothing changes then.
    pub fn set_text(&mut self, text: &str) -> Result<(), Error> {
        if text.len() > MAX_ENTRY {
            return Err(Error::new(format!(
                "an entry has at most {MAX_ENTRY} bytes"
            )));
        }
        let why = match self.retype(text) {
            Ok(typed) if typed == text => {
                self.keep(typed);
                return Ok(());
            }
            Ok(typed) => format!("its keys give {typed:?}"),
            Err(refusal) => refusal.phrase(&Locale::default()).into(),
        };
        Err(Error::new(format!(
            "the keypad cannot hold {text:?}: {why}"
        )))
    }

    /// What the entry means. `None`, never 0, while it is empty or has no digit.
    pub fn value(&self) -> Option<A::Value> {
        if self.entry.is_empty() {
            return None;
        }
        self.accumulator.value(&self.entry)
    }

    /// Whether the entry has a value, and that value lies in every range among the validators.
    pub fn is_complete(&self) -> bool {
        let number = self.accumulator.number(&self.entry);
        let is_met = |validator: &KeypadValidator| match *validator {
            KeypadValidator::Range { min, max } => number.is_some_and(|n| (min..=max).contains(&n)),
            _ => true,
        };
        self.value().is_some() && self.options.validators.iter().all(is_met)
    }

    /// The entry as shown, in logical order.
    pub fn display(&self, locale: &Locale) -> Phrase {
        self.accumulator.display(&self.entry, locale)
    }

    /// The entry as spoken.
    pub fn describe(&self, locale: &Locale) -> Phrase {
        if self.entry.is_empty() {
            return locale.text("keypad-entry-empty");
        }
        self.accumulator.describe(&self.entry, locale)
    }

    /// Why the last input was refused, until another is accepted. The refusal of a separator or a
    /// sign also outlasts the digits that follow it.
    pub fn refusal(&self) -> Option<&KeypadRefusal> {
        self.refusal.as_ref()
    }

    /// Whether the next key starts from an empty entry.
    pub fn clears_on_next_key(&self) -> bool {
        self.clear_on_next_key
    }

    /// Makes the next key start from an empty entry. That key, or a clear, switches it off.
    pub fn set_clear_on_next_key(&mut self, clear: bool) {
        self.clear_on_next_key = clear;
    }

    /// Presses the layout's key with this id. Pointer, keyboard and assistive input all end here.
    pub fn press(&mut self, key: &str) -> KeypadEvent {
        if !self.layout.has(key) {
            return self.refuse(missing_key(key));
        }
        let afresh = std::mem::take(&mut self.clear_on_next_key);
        if key == KeypadKey::CLEAR || (afresh && key == KeypadKey::BACKSPACE) {
            return self.clear();
        }
        let from = if afresh { "" } else { &self.entry };
        match self
            .propose(from, key)
            .and_then(|entry| self.validated(entry))
        {
            Ok(text) => {
                // The digits after a lost separator must not wipe the warning from the screen.
                let warning = self
                    .refusal
                    .take()
                    .filter(|refusal| refusal.changes_meaning() && is_digit(key));
                self.keep(text.clone());
                self.refusal = warning;
                let key = key.to_owned();
                KeypadEvent::Pressed { key, text }
            }
            Err(refusal) => self.refuse(refusal),
        }
    }

    /// Presses the key that a typed character stands for, if the layout has it.
    ///
    /// Digits of any script count. Both `.` and the locale's separator are the point, and either
    /// minus is the sign. Any other separator is refused.
    pub fn type_character(&mut self, character: char, locale: &Locale) -> KeypadEvent {
        let own = self
            .layout
            .keys()
            .find(|key| key.characters().contains(character));
        let key = match (own, Locale::digit_value(character), character) {
            (Some(key), ..) => key.id().to_owned(),
            (_, Some(digit), _) => digit.to_string(),
            _ if character == locale.decimal_separator() => KeypadKey::POINT.to_owned(),
            (.., '-' | '\u{2212}') => KeypadKey::SIGN.to_owned(),
            (.., 'X' | '²') if self.layout.has(KeypadKey::X_SQUARED) => {
                KeypadKey::X_SQUARED.to_owned()
            }
            _ => character.to_string(),
        };
        let is_separator = character.is_whitespace() || SEPARATORS.contains(character);
        if is_separator && key != KeypadKey::POINT && !self.layout.has(&key) {
            let takes_point = self.reach.takes_point();
            return self.refuse(KeypadRefusal::Separator {
                character,
                takes_point,
            });
        }
        self.press(&key)
    }

    /// Reads `text` whole, by the locale's rules, and puts it in place of the entry.
    pub fn paste(&mut self, text: &str, locale: &Locale) -> KeypadEvent {
        if text.len() > MAX_PASTE {
            return self.refuse(KeypadRefusal::Full);
        }
        match self
            .accumulator
            .read(text, locale)
            .and_then(|entry| self.retype(&entry))
        {
            Ok(text) => {
                self.keep(text.clone());
                KeypadEvent::Pasted { text }
            }
            Err(refusal) => self.refuse(refusal),
        }
    }

    /// Empties the entry.
    pub fn clear(&mut self) -> KeypadEvent {
        self.keep(String::new());
        KeypadEvent::Cleared
    }

    pub(super) fn cursor_key(&self) -> Option<&KeypadKey> {
        let [row, column] = self.cursor;
        self.layout.key_at(row, column)
    }

    /// Puts the cursor on the key at `index` in reading order.
    pub(super) fn point_at(&mut self, index: usize) -> Option<&KeypadKey> {
        self.cursor = self.layout.placed_keys().get(index)?.cell;
        self.typing = false;
        self.cursor_key()
    }

    pub(super) fn move_cursor(&mut self, travel: Travel) {
        self.cursor = self.layout.travel(self.cursor, travel);
        self.typing = false;
    }

    pub(super) fn refuse(&mut self, refusal: KeypadRefusal) -> KeypadEvent {
        self.refusal = Some(refusal.clone());
        KeypadEvent::Refused { refusal }
    }

    fn keep(&mut self, entry: String) {
        self.entry = entry;
        self.clear_on_next_key = false;
        self.refusal = None;
    }

    fn drop_invalid_entry(&mut self) {
        if self.retype(&self.entry).is_err() {
            self.clear();
        }
    }

    fn propose(&self, entry: &str, key: &str) -> Result<String, KeypadRefusal> {
        if entry.is_empty() && key == KeypadKey::BACKSPACE {
            return Err(KeypadRefusal::NothingToDelete);
        }
        self.accumulator.propose(entry, key)
    }

    /// What typing `entry` from nothing gives, so that no other way in gets past the layout.
    fn retype(&self, entry: &str) -> Result<String, KeypadRefusal> {
        let mut typed = String::new();
        for key in self.accumulator.keys_for(entry) {
            if !self.layout.has(&key) {
                return Err(missing_key(&key));
            }
            typed = self.propose(&typed, &key)?;
        }
        self.validated(typed)
    }

    fn validated(&self, entry: String) -> Result<String, KeypadRefusal> {
        if entry.is_empty() {
            return Ok(entry);
        }
        let limits = [
            KeypadValidator::DecimalPlaces(self.options.accumulator.max_decimal_places),
            KeypadValidator::Digits(self.options.accumulator.max_digits),
        ];
        let numeral = self.accumulator.numeral(&entry);
        for validator in limits.iter().chain(&self.options.validators) {
            validator.validate(numeral, &self.reach)?;
        }
        if entry.len() > MAX_ENTRY {
            return Err(KeypadRefusal::Full);
        }
        self.checks.iter().try_for_each(|check| check(&entry))?;
        Ok(entry)
    }
}

impl<A> fmt::Debug for KeypadModel<A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("KeypadModel")
            .field("entry", &self.entry)
            .field("clear_on_next_key", &self.clear_on_next_key)
            .field("refusal", &self.refusal)
            .finish_non_exhaustive()
    }
}

fn missing_key(key: &str) -> KeypadRefusal {
    match key {
        KeypadKey::POINT => KeypadRefusal::WholeNumbersOnly,
        KeypadKey::SIGN => KeypadRefusal::NoNegatives,
        _ => KeypadRefusal::unknown_key(key),
    }
}

//! Writing and reading numbers in one locale.

use std::fmt;

use fixed_decimal::Decimal;
use icu_decimal::DecimalFormatter;
use icu_locale::extensions::unicode::{key, value};

use super::number::Magnitude;
use super::{Locale, Number, Phrase, limits};

pub(super) const MINUS: char = '\u{2212}';
const ARABIC_POINT: char = '\u{66b}';
const ARABIC_GROUP: char = '\u{66c}';

/// The zero of each set of decimal digits in Unicode 16; the other nine follow it.
#[rustfmt::skip]
const ZEROS: &[u32] = &[
    0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6,
    0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50,
    0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0,
    0x10d30, 0x10d40, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650,
    0x116c0, 0x116d0, 0x116da, 0x11730, 0x118e0, 0x11950, 0x11bf0, 0x11c50, 0x11d50, 0x11da0,
    0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8, 0x1d7e2,
    0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0,
];

pub(super) fn digit_value(character: char) -> Option<u8> {
    let code = u32::from(character);
    let zero = ZEROS[..ZEROS.partition_point(|zero| *zero <= code)].last()?;
    u8::try_from(code - zero).ok().filter(|value| *value < 10)
}

/// Whether `character` only steers the direction of text.
pub(crate) fn is_direction_mark(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Why typed or pasted text was not read as a number.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum NumberError {
    /// There is no digit.
    Empty,
    /// A character has no place in a number.
    #[non_exhaustive]
    Unexpected {
        /// The first such character.
        character: char,
    },
    /// The separators are not where the locale puts them, so reading on would be a guess.
    Ambiguous,
    /// The text is longer than any number.
    TooLong,
}

impl NumberError {
    /// Explains the refusal to the person who typed the text.
    pub fn phrase(&self, locale: &Locale) -> Phrase {
        match self {
            Self::Empty => locale.text("numeral-empty"),
            Self::Unexpected { character } => {
                let character = character.to_string();
                locale.format("numeral-unexpected", &[("character", character.into())])
            }
            Self::Ambiguous => {
                let comma = locale.decimal_separator() == ',';
                let args = [
                    ("separator", if comma { "comma" } else { "point" }.into()),
                    ("example", 2.5.into()),
                ];
                locale.format("numeral-ambiguous", &args)
            }
            Self::TooLong => locale.text("numeral-too-long"),
        }
    }
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.phrase(&Locale::default()))
    }
}

impl std::error::Error for NumberError {}

/// The symbols of one numbering system, as ICU uses them.
#[derive(Clone, Debug, PartialEq)]
struct Symbols {
    digits: [char; 10],
    point: char,
    group: char,
    /// Digits in each group but the last, which has three: two in India.
    upper_group: usize,
}

impl Symbols {
    /// ICU does not expose its symbols, so they are read off a sample.
    fn of(formatter: Option<&DecimalFormatter>) -> Self {
        let mut sample = Decimal::from(9_876_543_210_u64 * 10 + 5);
        sample.absolute.multiply_pow10(-1);
        let text = formatter.map_or_else(|| sample.to_string(), |f| f.format_to_string(&sample));
        let mut symbols = Self {
            digits: ['0'; 10],
            point: '.',
            group: ',',
            upper_group: 3,
        };
        let is_digit = |c: &char| c.is_alphanumeric() || digit_value(*c).is_some();
        for (slot, digit) in symbols
            .digits
            .iter_mut()
            .rev()
            .zip(text.chars().filter(is_digit))
        {
            *slot = digit;
        }
        let mut separators = text.chars().rev().filter(|c| !is_digit(c));
        symbols.point = separators.next().unwrap_or('.');
        symbols.group = separators.next().unwrap_or(',');
        let second_last = text.rsplit(symbols.group).nth(1);
        symbols.upper_group = second_last.map_or(3, |group| group.chars().count());
        symbols
    }

    fn is_point(&self, character: char) -> bool {
        character == self.point || character == ARABIC_POINT
    }

    /// A space is never a decimal point, so it may group digits in any locale.
    fn is_group(&self, character: char) -> bool {
        let apostrophe = |c| matches!(c, '\'' | '\u{2019}');
        character == self.group
            || matches!(
                character,
                ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | ARABIC_GROUP
            )
            || (apostrophe(character) && apostrophe(self.group))
    }

    /// Turns ASCII digits with this system's separators into plain `1234.5`.
    fn read(&self, text: &str) -> Option<String> {
        let (whole, fraction) = text.split_once(|c| self.is_point(c)).unwrap_or((text, ""));
        let groups: Vec<&str> = whole.split(|c| self.is_group(c)).collect();
        if let [first, middle @ .., last] = groups.as_slice() {
            let placed = (1..=self.upper_group).contains(&first.len())
                && !first.starts_with('0')
                && middle.iter().all(|group| group.len() == self.upper_group)
                && last.len() == 3;
            // `1 234,567` mixes two ways to group: more likely its comma is a foreign point.
            let mut separators = whole.chars().filter(|c| !c.is_ascii_digit());
            let spaced = separators.next().is_some_and(char::is_whitespace);
            if !placed || separators.any(|c| c.is_whitespace() != spaced) {
                return None;
            }
        }
        let whole = groups.concat();
        let plain = whole
            .bytes()
            .chain(fraction.bytes())
            .all(|byte| byte.is_ascii_digit());
        plain.then(|| format!("{whole}.{fraction}"))
    }
}

/// How one locale writes numbers.
#[derive(Debug)]
pub(super) struct Numerals {
    formatter: Option<DecimalFormatter>,
    symbols: Symbols,
    /// What the locale uses beside ASCII digits, which is what most keyboards type.
    latin: Symbols,
    /// Whether a voice reads grouped digits as one number. espeak-ng does only for threes split
    /// by the point or comma that is usual in the language.
    groups_are_speakable: bool,
}

impl Numerals {
    pub(super) fn new(locale: &icu_locale::Locale) -> Self {
        let load = |locale: &icu_locale::Locale| {
            DecimalFormatter::try_new(locale.into(), Default::default()).ok()
        };
        let formatter = load(locale);
        let symbols = Symbols::of(formatter.as_ref());
        let mut latin = locale.clone();
        latin
            .extensions
            .unicode
            .keywords
            .set(key!("nu"), value!("latn"));
        let usual = Symbols::of(load(&locale.id.language.into()).as_ref());
        Self {
            groups_are_speakable: matches!(symbols.group, ',' | '.')
                && symbols.upper_group == 3
                && symbols == usual,
            latin: Symbols::of(load(&latin).as_ref()),
            formatter,
            symbols,
        }
    }

    pub(super) fn point(&self) -> char {
        self.symbols.point
    }

    pub(super) fn write(&self, number: &Number, grouped: bool, out: &mut String) {
        if number.is_negative() {
            out.push(MINUS);
        }
        self.write_magnitude(number, grouped, out);
    }

    fn write_magnitude(&self, number: &Number, grouped: bool, out: &mut String) {
        use fmt::Write as _;
        match (&number.0, &self.formatter) {
            (Magnitude::Finite(decimal), Some(formatter)) if grouped => {
                let _ = write!(out, "{}", formatter.format(decimal));
            }
            (Magnitude::Finite(decimal), _) => out.push_str(&self.entry(&decimal.to_string())),
            (Magnitude::Infinite, _) => out.push('∞'),
            (Magnitude::Undefined, _) => out.push_str("NaN"),
        }
    }

    /// The number without its sign, written so that a voice says it right.
    pub(super) fn spoken_magnitude(&self, number: &Number, grouped: bool) -> String {
        let mut text = String::new();
        self.write_magnitude(number, grouped && self.groups_are_speakable, &mut text);
        self.speakable_point(text)
    }

    /// espeak-ng skips the Arabic decimal separator, and then reads two numbers.
    pub(super) fn speakable_point(&self, text: String) -> String {
        if self.symbols.point != ARABIC_POINT || !text.contains(ARABIC_POINT) {
            return text;
        }
        let plain = |c| match digit_value(c) {
            Some(value) => char::from(b'0' + value),
            None if c == ARABIC_POINT => '.',
            None => c,
        };
        text.chars().map(plain).collect()
    }

    /// Whether [`Self::spoken_magnitude`] may differ from what is shown.
    pub(super) fn is_said_differently(&self, number: &Number) -> bool {
        let Magnitude::Finite(decimal) = &number.0 else {
            return false;
        };
        let places = decimal.absolute.magnitude_range();
        (*places.end() >= 3 && !self.groups_are_speakable)
            || (*places.start() < 0 && self.symbols.point == ARABIC_POINT)
    }

    pub(super) fn entry(&self, ascii: &str) -> String {
        let local = |character: char| match character {
            '0'..='9' => self.symbols.digits[usize::from(character as u8 - b'0')],
            '.' => self.symbols.point,
            '-' => MINUS,
            other => other,
        };
        ascii.chars().map(local).collect()
    }

    pub(super) fn parse(&self, text: &str) -> Result<Number, NumberError> {
        if text.len() > 8 * limits::NUMBER_CHARS {
            return Err(NumberError::TooLong);
        }
        let invisible = |c: char| is_direction_mark(c) || matches!(c, '\u{200b}' | '\u{feff}');
        let text: String = text.chars().filter(|c| !invisible(*c)).collect();
        let text = text.trim();
        let negative = text.strip_prefix(['-', MINUS, '\u{2010}', '\u{2011}', '–', '\u{ff0d}']);
        let unsigned = negative
            .or(text.strip_prefix('+'))
            .unwrap_or(text)
            .trim_start();

        let mut plain = String::new();
        for character in unsigned.chars() {
            let own = self
                .symbols
                .digits
                .iter()
                .position(|digit| *digit == character);
            let separator = matches!(character, '.' | ',' | '\'' | '\u{2019}')
                || self.symbols.is_point(character)
                || self.symbols.is_group(character);
            match digit_value(character).or(own.map(|value| value as u8)) {
                Some(value) => plain.push(char::from(b'0' + value)),
                None if separator => plain.push(character),
                None => return Err(NumberError::Unexpected { character }),
            }
        }
        if !plain.contains(|c: char| c.is_ascii_digit()) {
            return Err(NumberError::Empty);
        }
        let latin = || {
            let ascii_digits = unsigned
                .chars()
                .all(|c| c.is_ascii() || digit_value(c).is_none());
            self.latin.read(&plain).filter(|_| ascii_digits)
        };
        let digits = self
            .symbols
            .read(&plain)
            .or_else(latin)
            .ok_or(NumberError::Ambiguous)?;
        let sign = if negative.is_some() { "-" } else { "" };
        format!("{sign}{digits}")
            .parse()
            .map_err(|_| NumberError::TooLong)
    }
}

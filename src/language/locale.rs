//! One locale's messages and numbers.

use std::collections::HashMap;
use std::fmt;
use std::sync::{Arc, OnceLock};

use icu_locale::{langid, locale};

use super::catalog::{Catalog, Plurals};
use super::numerals::{self, MINUS, Numerals};
use super::pseudo::Pseudo;
use super::resolve::{self, NEGATIVE};
use super::syntax::Entry;
use super::{Languages, MessageArg, Number, NumberError, Phrase, tag};
use crate::Error;

/// The messages and number format of one locale. Cheap to clone.
///
/// Two locales are equal when they have the same tag and come from the same [`Languages`], so a
/// cache of phrases can tell when the language has changed or its files have been reloaded.
///
/// ```
/// use aloud::{Languages, Number};
///
/// let metres = "length = { $n ->\n [one] { $n } metre\n *[other] { $n } metres\n }";
/// let locale = Languages::builtin().with_messages("en", "app.ftl", metres)?.locale("en")?;
/// assert_eq!(locale.format("length", &[("n", 1.into())]), "1 metre");
/// assert_eq!(locale.format("length", &[("n", Number::fixed(1.0, 1).into())]), "1.0 metres");
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone)]
pub struct Locale(pub(super) Arc<Inner>);

pub(super) struct Inner {
    tag: Arc<str>,
    /// The tag of the voice for this locale's own messages.
    pub voice: Arc<str>,
    rtl: bool,
    pub pseudo: Option<Pseudo>,
    /// Whether English is the locale's own language, rather than a stand-in.
    is_english: bool,
    pub own: Catalog,
    pub english: Arc<Catalog>,
    pub plurals: Plurals,
    pub english_plurals: Plurals,
    pub numerals: Numerals,
    english_numerals: OnceLock<Numerals>,
    /// Each message without arguments, once it has been asked for.
    plain: HashMap<Arc<str>, OnceLock<Phrase>>,
}

impl Inner {
    pub fn find(&self, id: &str) -> Option<&Entry> {
        self.own.get(id).or_else(|| self.english.get(id))
    }

    pub fn is_own(&self, entry: &Entry) -> bool {
        self.is_english || &*entry.tag != "en"
    }

    pub fn english_numerals(&self) -> &Numerals {
        self.english_numerals
            .get_or_init(|| Numerals::new(&locale!("en")))
    }

    /// The entries that have text for `id` or `id.attribute`, the best first.
    fn candidates<'a>(&'a self, id: &'a str) -> impl Iterator<Item = (&'a Entry, Option<&'a str>)> {
        let (id, attribute) = id
            .split_once('.')
            .map_or((id, None), |(id, name)| (id, Some(name)));
        [&self.own, &*self.english]
            .into_iter()
            .filter_map(move |catalog| catalog.get(id))
            .filter(move |entry| !id.starts_with('-') && entry.pattern(attribute).is_some())
            .map(move |entry| (entry, attribute))
    }
}

impl Locale {
    /// The built-in messages for `tag`. See [`Languages::locale`].
    ///
    /// # Errors
    /// Text that is not a language tag.
    pub fn new(tag: &str) -> Result<Self, Error> {
        Languages::builtin().locale(tag)
    }

    /// The built-in messages for the user's locale. See [`Languages::system_locale`].
    pub fn system() -> Self {
        Languages::builtin().system_locale()
    }

    pub(super) fn build(languages: &Languages, wanted: &icu_locale::Locale) -> Self {
        let pseudo = Pseudo::from_tag(&wanted.id.to_string());
        let english_locale = locale!("en");
        let written = if pseudo.is_some() {
            &english_locale
        } else {
            wanted
        };
        let own = languages.catalog(&written.id);
        let english = languages.english().clone();
        let ids = own
            .entries()
            .chain(english.entries())
            .map(|entry| entry.origin.message_id.clone());
        Self(Arc::new(Inner {
            tag: wanted.to_string().into(),
            voice: written.id.to_string().into(),
            rtl: tag::is_rtl(&wanted.id),
            pseudo,
            is_english: written.id.language == english_locale.id.language,
            plurals: Plurals::new(&written.id),
            english_plurals: Plurals::new(&langid!("en")),
            numerals: Numerals::new(written),
            english_numerals: OnceLock::new(),
            plain: ids.map(|id| (id, OnceLock::new())).collect(),
            own,
            english,
        }))
    }

    /// The tag that was asked for, in its standard form: `es-MX`.
    pub fn tag(&self) -> &str {
        &self.0.tag
    }

    /// Whether the language is written from right to left.
    pub fn is_rtl(&self) -> bool {
        self.0.rtl
    }

    /// Whether there is a message `id`, in this language or as an English stand-in.
    pub fn has(&self, id: &str) -> bool {
        self.0.candidates(id).next().is_some()
    }

    /// The message `id`, which takes no arguments. After the first call it costs one lookup.
    pub fn text(&self, id: &str) -> Phrase {
        match self.0.plain.get(id) {
            Some(cached) => cached.get_or_init(|| self.format(id, &[])).clone(),
            None => self.format(id, &[]),
        }
    }

    /// The message `id`, or the attribute `id.name`, with its variables filled in.
    ///
    /// A mistake shows in the text and never fails: an unknown message gives its id, and a
    /// variable that was not passed gives `{$name}`.
    pub fn format(&self, id: &str, args: &[(&str, MessageArg)]) -> Phrase {
        self.0
            .candidates(id)
            .find_map(|(entry, attribute)| resolve::format(&self.0, entry, attribute, args))
            .unwrap_or_else(|| id.into())
    }

    /// Text from options: the message if `text` is a message's id, or else `text` itself.
    pub fn label(&self, text: &str) -> Phrase {
        self.text(text)
    }

    /// `number` with the locale's digits and separators, `−` (U+2212) and no direction marks.
    pub fn number(&self, number: &Number) -> String {
        let mut text = String::new();
        self.0.numerals.write(number, true, &mut text);
        text
    }

    /// [`Self::number`], with the form that a voice needs.
    pub fn number_phrase(&self, number: &Number) -> Phrase {
        let magnitude = self.0.numerals.spoken_magnitude(number, true);
        self.numeric_phrase(self.number(number), number.is_negative(), magnitude)
    }

    /// A half-typed ASCII entry such as `-0.`, in the locale's digits and without grouping.
    pub fn entry(&self, ascii: &str) -> String {
        self.0.numerals.entry(ascii)
    }

    /// [`Self::entry`], with the form that a voice needs.
    pub fn entry_phrase(&self, ascii: &str) -> Phrase {
        let unsigned = ascii.strip_prefix('-');
        let magnitude = self
            .0
            .numerals
            .speakable_point(self.entry(unsigned.unwrap_or(ascii)));
        self.numeric_phrase(self.entry(ascii), unsigned.is_some(), magnitude)
    }

    fn numeric_phrase(&self, shown: String, negative: bool, magnitude: String) -> Phrase {
        let spoken = match negative {
            true if self.has(NEGATIVE) => self
                .format(NEGATIVE, &[("number", magnitude.into())])
                .spoken()
                .trim()
                .to_owned(),
            true => format!("{MINUS}{magnitude}"),
            false => magnitude,
        };
        Phrase {
            language: Some(self.0.voice.clone()),
            ..Phrase::from(shown).with_spoken(spoken)
        }
    }

    /// What separates the whole part of a number from its fraction.
    pub fn decimal_separator(&self) -> char {
        self.0.numerals.point()
    }

    /// Reads a typed or pasted number, in any set of decimal digits and with either minus.
    ///
    /// What is well formed in the locale is never ambiguous: `1.234` is 1234 in German. Spaces may
    /// group digits in any locale.
    ///
    /// # Errors
    /// Any other use of a separator, such as `123,45` in English, or anything but a number.
    pub fn parse_number(&self, text: &str) -> Result<Number, NumberError> {
        self.0.numerals.parse(text)
    }

    /// The value of a decimal digit in any script.
    pub fn digit_value(character: char) -> Option<u8> {
        numerals::digit_value(character)
    }
}

/// English.
impl Default for Locale {
    fn default() -> Self {
        Languages::builtin().locale_for(&locale!("en"))
    }
}

impl PartialEq for Locale {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.0.tag == other.0.tag && Arc::ptr_eq(&self.0.english, &other.0.english))
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Locale").field(&self.tag()).finish()
    }
}

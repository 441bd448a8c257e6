//! Formats a message.
//!
//! `fluent-bundle` cannot do what is needed here: choose plurals by the exact digits shown, keep a
//! second form for speech, look up a word that was passed in, or bound what a message expands to.

use std::borrow::Cow;

use super::catalog::Plurals;
use super::grammar::{self, SPOKEN};
use super::locale::Inner;
use super::numerals::{MINUS, Numerals, is_direction_mark};
use super::phrase::Value;
use super::pseudo::Pseudo;
use super::syntax::{Arguments, Entry, Expression, Pattern, Variant};
use super::{MessageArg, Number, Phrase, limits};

/// The message that says a negative number, for languages whose voices do not know `−`.
pub(super) const NEGATIVE: &str = "numeral-negative";

/// Formats `entry`, or its attribute. `None` if it has no such text, or passes a limit.
pub(super) fn format(
    locale: &Inner,
    entry: &Entry,
    attribute: Option<&str>,
    args: &[(&str, MessageArg)],
) -> Option<Phrase> {
    let english = !locale.is_own(entry);
    let mut pass = Pass {
        locale,
        english,
        numerals: &locale.numerals,
        spoken: false,
        in_negative: false,
        depth: 0,
        placeables: 0,
        said_differently: locale.pseudo == Some(Pseudo::Mirrored),
        seen: Seen::default(),
    };
    let mut text = String::with_capacity(64);
    pass.entry(entry, attribute, Scope::Message(args), &mut text)?;
    let seen = pass.seen;
    // A frame such as `{ $name }, { $value }` is in the language of what is put into it.
    let in_english = seen.english_words && (english || !seen.own_words);
    let mut spoken = None;
    if pass.said_differently || (in_english && seen.number) {
        // An English voice reads `2,5` as two numbers, and other digits not at all.
        let numerals = if in_english {
            locale.english_numerals()
        } else {
            &locale.numerals
        };
        pass = Pass {
            spoken: true,
            placeables: 0,
            numerals,
            english,
            ..pass
        };
        let mut said = String::with_capacity(text.len() + 16);
        pass.entry(entry, attribute, Scope::Message(args), &mut said)?;
        said.retain(|character| !is_direction_mark(character));
        spoken = (said != text).then(|| said.into());
    }
    Some(Phrase {
        text: text.into(),
        spoken,
        language: Some(if in_english {
            "en".into()
        } else {
            locale.voice.clone()
        }),
        origin: Some(entry.origin.clone()),
        fallback: seen.english_words,
    })
}

/// Where variables come from. A term sees only what its reference passes.
#[derive(Clone, Copy)]
enum Scope<'a> {
    Message(&'a [(&'a str, MessageArg)]),
    Term(&'a Arguments),
}

enum Operand<'a> {
    Missing,
    Number {
        number: Cow<'a, Number>,
        ordinal: bool,
        grouped: bool,
    },
    Text(Cow<'a, str>),
    Phrase(&'a Phrase),
}

impl<'a> Operand<'a> {
    fn number(number: &'a Number) -> Self {
        Self::Number {
            number: Cow::Borrowed(number),
            ordinal: false,
            grouped: true,
        }
    }
}

/// What went into the text.
#[derive(Clone, Copy, Default)]
struct Seen {
    own_words: bool,
    english_words: bool,
    number: bool,
}

/// One run over a message, for the eye or for the ear. Its methods give `None` past a limit.
struct Pass<'a> {
    locale: &'a Inner,
    /// Whether the message being written is an English stand-in.
    english: bool,
    numerals: &'a Numerals,
    spoken: bool,
    in_negative: bool,
    depth: usize,
    placeables: usize,
    said_differently: bool,
    seen: Seen,
}

impl<'a> Pass<'a> {
    /// An English sentence is finished with English words.
    fn find(&self, id: &str) -> Option<&'a Entry> {
        if self.english {
            self.locale.english.get(id)
        } else {
            self.locale.find(id)
        }
    }

    fn plurals(&self) -> &'a Plurals {
        if self.english {
            &self.locale.english_plurals
        } else {
            &self.locale.plurals
        }
    }

    fn entry(
        &mut self,
        entry: &'a Entry,
        attribute: Option<&str>,
        scope: Scope<'a>,
        out: &mut String,
    ) -> Option<()> {
        let own_form = entry.attribute(SPOKEN).filter(|_| attribute.is_none());
        self.said_differently |= own_form.is_some();
        let pattern = own_form
            .filter(|_| self.spoken)
            .or(entry.pattern(attribute))?;
        self.pattern_of(entry, pattern, scope, out)
    }

    fn pattern_of(
        &mut self,
        entry: &Entry,
        pattern: &'a Pattern,
        scope: Scope<'a>,
        out: &mut String,
    ) -> Option<()> {
        let outer = std::mem::replace(&mut self.english, !self.locale.is_own(entry));
        let written = self.pattern(pattern, scope, out);
        self.english = outer;
        written
    }

    fn pattern(&mut self, pattern: &'a Pattern, scope: Scope<'a>, out: &mut String) -> Option<()> {
        self.depth += 1;
        if self.depth > limits::DEPTH {
            return None;
        }
        for expression in pattern {
            self.write(expression, scope, out)?;
            if out.len() > limits::PHRASE_BYTES {
                return None;
            }
        }
        self.depth -= 1;
        Some(())
    }

    fn write(
        &mut self,
        expression: &'a Expression,
        scope: Scope<'a>,
        out: &mut String,
    ) -> Option<()> {
        if let Expression::Text(words) = expression {
            self.note_words(&words.text, self.english);
            // A translator may steer the display with direction marks.
            self.said_differently |=
                !words.text.is_ascii() && words.text.contains(is_direction_mark);
            match self.locale.pseudo {
                Some(pseudo) => pseudo.write(&words.text, self.spoken, out),
                None => out.push_str(&words.text),
            }
            return Some(());
        }
        self.placeables += 1;
        if self.placeables > limits::PLACEABLES {
            return None;
        }
        match expression {
            Expression::Reference {
                id,
                attribute,
                arguments,
            } => {
                let attribute = attribute.as_ref().map(|name| &*name.text);
                let scope = if id.text.starts_with('-') {
                    Scope::Term(arguments)
                } else {
                    scope
                };
                match self
                    .find(&id.text)
                    .filter(|entry| entry.pattern(attribute).is_some())
                {
                    Some(entry) => self.entry(entry, attribute, scope, out)?,
                    None => out.extend(["{", &id.text, "}"]),
                }
            }
            Expression::Select { selector, variants } => {
                let selector = self.operand(selector, scope)?;
                self.pattern(&self.choose(&selector, variants)?.value, scope, out)?;
            }
            Expression::Call {
                function,
                arguments,
            } if &*function.text == "FORM" => {
                self.form(arguments, scope, out)?;
            }
            _ => match (self.operand(expression, scope)?, expression) {
                (Operand::Missing, Expression::Variable(name)) => {
                    out.extend(["{$", &name.text, "}"])
                }
                (Operand::Missing, Expression::Call { function, .. }) => {
                    out.extend(["{", &function.text, "()}"]);
                }
                (operand, _) => self.write_operand(&operand, out)?,
            },
        }
        Some(())
    }

    fn note_words(&mut self, text: &str, english: bool) {
        let seen = if english {
            &mut self.seen.english_words
        } else {
            &mut self.seen.own_words
        };
        *seen = *seen || text.contains(char::is_alphabetic);
    }

    fn write_operand(&mut self, operand: &Operand<'_>, out: &mut String) -> Option<()> {
        match operand {
            Operand::Missing => {}
            Operand::Text(text) => {
                self.said_differently |= text.contains(is_direction_mark);
                out.push_str(text);
            }
            Operand::Phrase(phrase) => {
                if phrase.language.is_some() {
                    let english = phrase.fallback && phrase.language() == Some("en");
                    self.note_words(phrase, english);
                    self.seen.english_words |= phrase.fallback && !self.english;
                }
                self.said_differently |= phrase.spoken.is_some();
                out.push_str(if self.spoken { phrase.spoken() } else { phrase });
            }
            Operand::Number {
                number, grouped, ..
            } if self.spoken => {
                let magnitude = self.numerals.spoken_magnitude(number, *grouped);
                match self
                    .find(NEGATIVE)
                    .filter(|_| number.is_negative() && !self.in_negative)
                {
                    Some(negative) => self.say_negative(negative, magnitude, out)?,
                    None => {
                        out.extend(number.is_negative().then_some(MINUS));
                        out.push_str(&magnitude);
                    }
                }
            }
            Operand::Number {
                number, grouped, ..
            } => {
                self.seen.number = true;
                self.said_differently |=
                    number.is_negative() || self.numerals.is_said_differently(number);
                self.numerals.write(number, *grouped, out);
            }
        }
        Some(())
    }

    fn say_negative(&self, negative: &Entry, magnitude: String, out: &mut String) -> Option<()> {
        let args = [("number", magnitude.into())];
        let mut inner = Pass {
            in_negative: true,
            ..*self
        };
        inner.entry(negative, None, Scope::Message(&args), out)
    }

    fn operand(&mut self, expression: &'a Expression, scope: Scope<'a>) -> Option<Operand<'a>> {
        Some(match expression {
            Expression::Text(text) | Expression::Literal(text) => {
                Operand::Text(Cow::Borrowed(&text.text))
            }
            Expression::Number(number) => Operand::number(number),
            Expression::Variable(name) => match scope {
                Scope::Message(args) => {
                    match args.iter().find(|(given, _)| *given == &*name.text) {
                        Some((_, MessageArg(Value::Number(number)))) => Operand::number(number),
                        Some((_, MessageArg(Value::Phrase(phrase)))) => Operand::Phrase(phrase),
                        None => Operand::Missing,
                    }
                }
                Scope::Term(arguments) => match arguments.named(&name.text) {
                    Some(literal) => self.operand(literal, Scope::Message(&[]))?,
                    None => Operand::Missing,
                },
            },
            Expression::Call {
                function,
                arguments,
            } if &*function.text != "FORM" => {
                let first = match arguments.positional.first() {
                    Some(first) => first,
                    None => return Some(Operand::Missing),
                };
                match &*function.text {
                    "NUMBER" => with_number_options(self.operand(first, scope)?, arguments),
                    "GENDER" => match self.word(first, scope)?.and_then(grammar::gender) {
                        Some(gender) => Operand::Text(gender.into()),
                        None => Operand::Missing,
                    },
                    _ => Operand::Missing,
                }
            }
            _ => {
                // A term's attribute is a key to select by, which a pseudo-locale must not alter.
                if let Expression::Reference {
                    id,
                    attribute: Some(attribute),
                    ..
                } = expression
                    && let Some(pattern) = self
                        .find(&id.text)
                        .and_then(|term| term.attribute(&attribute.text))
                    && let [Expression::Text(key)] = pattern.as_slice()
                {
                    return Some(Operand::Text(Cow::Borrowed(&key.text)));
                }
                let mut text = String::new();
                self.write(expression, scope, &mut text)?;
                Operand::Text(text.into())
            }
        })
    }

    fn choose(&self, selector: &Operand<'_>, variants: &'a [Variant]) -> Option<&'a Variant> {
        let keyed = |key: &str| variants.iter().find(|variant| &*variant.key.text == key);
        let chosen = match selector {
            Operand::Missing => None,
            Operand::Text(text) => keyed(text),
            Operand::Phrase(phrase) => keyed(phrase),
            Operand::Number {
                number, ordinal, ..
            } => {
                let category = self.plurals().category(number, *ordinal);
                variants.iter().find(|variant| match &variant.amount {
                    Some(amount) => amount.same_amount(number),
                    None => &*variant.key.text == category,
                })
            }
        };
        chosen.or_else(|| variants.iter().find(|variant| variant.is_default))
    }

    /// The word that `expression` names: a message, a term, or the message behind a variable.
    fn word(&mut self, expression: &'a Expression, scope: Scope<'a>) -> Option<Option<&'a Entry>> {
        Some(match expression {
            Expression::Reference {
                id,
                attribute: None,
                ..
            } => self.find(&id.text),
            Expression::Variable(_) => match self.operand(expression, scope)? {
                Operand::Phrase(phrase) => phrase
                    .origin()
                    .and_then(|origin| self.find(origin.message_id())),
                _ => None,
            },
            _ => None,
        })
    }

    /// `FORM(word, …)`: the word, agreeing with each count, noun and `"case"` after it.
    fn form(&mut self, arguments: &'a Arguments, scope: Scope<'a>, out: &mut String) -> Option<()> {
        let Some((first, rest)) = arguments.positional.split_first() else {
            out.push_str("{FORM()}");
            return Some(());
        };
        let Some(word) = self.word(first, scope)? else {
            return self.write(first, scope, out);
        };
        let plurals = if self.locale.is_own(word) {
            &self.locale.plurals
        } else {
            &self.locale.english_plurals
        };
        let mut count = "one";
        let mut wanted = Vec::new();
        for argument in rest {
            if let Some(noun) = self.word(argument, scope)? {
                wanted.extend(grammar::gender(noun));
                continue;
            }
            let feature = match self.operand(argument, scope)? {
                Operand::Number { number, .. } => plurals.category(&number, false),
                Operand::Text(Cow::Borrowed(feature)) => feature,
                Operand::Phrase(phrase) => phrase,
                _ => continue,
            };
            if super::catalog::CATEGORIES.contains(&feature) {
                count = feature;
            } else {
                wanted.push(feature);
            }
        }
        match (grammar::form(word, count, &wanted), first) {
            (Some(form), _) => self.pattern_of(word, form, scope, out),
            // A phrase that was passed in may have had arguments of its own.
            (None, Expression::Variable(_)) if !self.english => self.write(first, scope, out),
            (None, _) if word.value.is_some() => self.entry(word, None, scope, out),
            (None, _) => self.write(first, scope, out),
        }
    }
}

/// The options of `NUMBER` that are understood.
pub(super) const NUMBER_OPTIONS: [&str; 4] = [
    "minimumFractionDigits",
    "maximumFractionDigits",
    "useGrouping",
    "type",
];

fn with_number_options<'a>(operand: Operand<'a>, arguments: &Arguments) -> Operand<'a> {
    let Operand::Number { number, .. } = operand else {
        return operand;
    };
    let [least, most, grouping, kind] = NUMBER_OPTIONS.map(|name| arguments.named(name));
    let places = |option: Option<&Expression>| match option {
        Some(Expression::Number(places)) => Some(places.to_f64().clamp(0.0, 100.0) as u8),
        _ => None,
    };
    let is = |option: Option<&Expression>, word: &str| matches!(option, Some(Expression::Literal(given)) if &*given.text == word);
    Operand::Number {
        number: Cow::Owned(number.with_places(places(least), places(most))),
        ordinal: is(kind, "ordinal"),
        grouped: !is(grouping, "false") && !is(grouping, "never"),
    }
}

//! Agreement: choosing the form of a noun or an adjective, for Fluent's `FORM` function.
//!
//! A word is a message. Its value is its plain singular, and each attribute is another form, named
//! by what it agrees with: `.other`, `.feminine`, `.feminine-other`, `.few-genitive`.

use super::catalog::CATEGORIES;
use super::syntax::{Attribute, Entry, Expression, Pattern};

/// The attribute in which a noun states its gender.
pub(super) const GENDER: &str = "gender";
/// The attribute in which a message gives its form for a voice.
pub(super) const SPOKEN: &str = "spoken";

pub(super) fn gender(word: &Entry) -> Option<&str> {
    match word.attribute(GENDER)?.as_slice() {
        [Expression::Text(name) | Expression::Literal(name)] => Some(&name.text),
        _ => None,
    }
}

/// The attributes of `word` that are forms.
pub(super) fn forms(word: &Entry) -> impl Iterator<Item = &Attribute> + Clone {
    word.attributes
        .iter()
        .filter(|form| !matches!(&*form.name.text, GENDER | SPOKEN))
}

/// The plural category in a form's name; without one, it is a singular.
pub(super) fn category(form: &Attribute) -> &str {
    form.name
        .text
        .split('-')
        .find(|part| CATEGORIES.contains(part))
        .unwrap_or("one")
}

/// The genders and cases in a form's name.
pub(super) fn features(form: &Attribute) -> impl Iterator<Item = &str> {
    form.name
        .text
        .split('-')
        .filter(|part| !CATEGORIES.contains(part))
}

/// The form for a plural category that agrees with the most of `wanted`, or `None` where the word's
/// own value serves. A category that the word does not list takes its `other` forms.
pub(super) fn form<'a>(word: &'a Entry, count: &str, wanted: &[&str]) -> Option<&'a Pattern> {
    let best = |count: &str| {
        forms(word)
            .filter(|form| category(form) == count)
            .filter(|form| features(form).all(|feature| wanted.contains(&feature)))
            .max_by_key(|form| features(form).count())
    };
    let plural = || {
        if count == "one" {
            None
        } else {
            best("other").or_else(|| best("one"))
        }
    };
    best(count).or_else(plural).map(|form| &form.value)
}

//! Messages that are missing, unknown, or defined twice.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::{Findings, Rule, Subject, words};
use crate::language::catalog::Catalog;
use crate::language::grammar::{GENDER, SPOKEN};
use crate::language::syntax::{Entry, Expression, Name};

/// Reports what `required` has and the language lacks. A missing message is placed at its English
/// if that is in the folder, and otherwise at the top of the file where it belongs.
pub(super) fn missing(
    subject: &Subject<'_>,
    required: &Catalog,
    is_in_folder: bool,
    inherited: &Catalog,
    findings: &mut Findings,
) {
    let (tag, Some(first)) = (subject.tag, subject.sources.first()) else {
        return;
    };
    if subject.language.language.as_str() == "en" || subject.is_partial {
        return;
    }
    let defined = Catalog::new(subject.sources);
    let mut required: Vec<&Entry> = required
        .entries()
        .filter(|entry| !entry.id().starts_with('-'))
        .collect();
    required.sort_by_key(|entry| (entry.origin.file(), entry.origin.line()));
    for english in required {
        let id = english.id();
        if subject.broken.contains(id) {
            continue;
        }
        if let Some(own) = defined.get(id) {
            missing_parts(english, own, findings);
        } else if inherited.get(id).is_none() {
            let used = if subject.own.get(id).is_some() {
                "the built-in translation"
            } else {
                "English"
            };
            let message = format!("`{id}` is missing from {tag}, so {used} is used");
            let name = Path::new(english.origin.file()).file_name();
            let namesake = subject
                .sources
                .iter()
                .find(|source| Path::new(&*source.file).file_name() == name);
            if is_in_folder {
                findings.missing(tag, english.origin.file(), english.origin.line(), message);
            } else {
                findings.missing(tag, &namesake.unwrap_or(first).file, 1, message);
            }
        }
    }
}

fn missing_parts(english: &Entry, own: &Entry, findings: &mut Findings) {
    let id = own.id();
    if english.value.is_some() && own.value.is_none() {
        findings.add(
            Rule::MissingMessage,
            own,
            &own.span,
            format!("`{id}` has no value, so English is used"),
        );
    }
    // Which forms a word has is up to its language.
    if words::is_word(english) {
        return;
    }
    for name in english
        .attributes
        .iter()
        .map(|attribute| &*attribute.name.text)
    {
        if name != SPOKEN && own.attribute(name).is_none() {
            let message = format!(
                "`{id}.{name}` is missing from {}, so English is used",
                own.tag
            );
            findings.add(Rule::MissingMessage, own, &own.span, message);
        }
    }
}

pub(super) fn duplicates(subject: &Subject<'_>, findings: &mut Findings) {
    let mut first: HashMap<&str, &Entry> = HashMap::new();
    for entry in &subject.entries {
        let id = entry.id();
        let earlier = *first.entry(id).or_insert(entry);
        if !std::ptr::eq(earlier, *entry) {
            let (file, line) = (earlier.origin.file(), earlier.origin.line());
            let message =
                format!("duplicate `{id}`: it is already defined on line {line} of {file}");
            findings.add(Rule::Duplicate, entry, &entry.span, message);
        }
        let mut report = |what: &str, names: &mut dyn Iterator<Item = &Name>| {
            let mut seen = HashSet::new();
            for name in names.filter(|name| !seen.insert(name.text.clone())) {
                let message = format!(
                    "duplicate {what} `{}` in `{id}`: only the first is used",
                    name.text
                );
                findings.add(Rule::Duplicate, entry, &name.span, message);
            }
        };
        report(
            "attribute",
            &mut entry.attributes.iter().map(|attribute| &attribute.name),
        );
        entry.walk(&mut |expression| {
            if let Expression::Select { variants, .. } = expression {
                report("variant", &mut variants.iter().map(|variant| &variant.key));
            }
        });
    }
}

/// Reports messages and attributes that nothing will ever ask for.
pub(super) fn unknown(subject: &Subject<'_>, findings: &mut Findings) {
    if subject.tag == "en" || subject.is_partial {
        return;
    }
    let mut referred = HashSet::new();
    for entry in subject.own.entries() {
        entry.walk(&mut |expression| {
            if let Expression::Reference { id, attribute, .. } = expression {
                referred.insert((&*id.text, None));
                referred.insert((&*id.text, attribute.as_ref().map(|name| &*name.text)));
            }
        });
    }
    for entry in subject
        .entries
        .iter()
        .filter(|entry| !entry.id().starts_with('-'))
    {
        let id = entry.id();
        let Some(english) = subject.english.get(id) else {
            if !referred.contains(&(id, None)) && !subject.broken.contains(id) {
                let hint = findings.suggest(id, subject.english.entries().map(Entry::id));
                let message = format!("unknown message `{id}`: English has no such id{hint}");
                findings.add(Rule::UnknownMessage, entry, &entry.span, message);
            }
            continue;
        };
        if words::is_word(entry) || words::is_word(english) {
            continue;
        }
        for name in entry.attributes.iter().map(|attribute| &attribute.name) {
            let text = &*name.text;
            if text != SPOKEN
                && english.attribute(text).is_none()
                && !referred.contains(&(id, Some(text)))
            {
                let known = english
                    .attributes
                    .iter()
                    .map(|attribute| &*attribute.name.text);
                let hint = findings.suggest(text, known.chain([SPOKEN, GENDER]));
                let message =
                    format!("unknown attribute `{id}.{text}`: English has no such attribute{hint}");
                findings.add(Rule::UnknownMessage, entry, &name.span, message);
            }
        }
    }
}

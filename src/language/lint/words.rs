//! The forms and genders of nouns and adjectives.

use std::collections::{BTreeMap, BTreeSet};

use super::{Findings, Rule, Subject, plurals};
use crate::language::catalog::{CATEGORIES, Plurals};
use crate::language::grammar::{self, GENDER};
use crate::language::syntax::{Entry, Expression};

/// Genders that an adjective may have forms for before any noun has them.
const USUAL_GENDERS: [&str; 4] = ["masculine", "feminine", "neuter", "common"];

/// Languages in which an adjective with a feminine singular always has a feminine plural.
const GENDERED_PLURALS: [&str; 7] = ["ca", "es", "fr", "gl", "it", "pt", "ro"];

/// Whether `entry` declares a gender or a plural form. A term with only a gender is plain Fluent.
pub(super) fn is_word(entry: &Entry) -> bool {
    let has_plural = || {
        grammar::forms(entry).any(|form| {
            form.name
                .text
                .split('-')
                .any(|part| CATEGORIES.contains(&part))
        })
    };
    entry.value.is_some()
        && (has_plural() || (entry.attribute(GENDER).is_some() && !entry.id().starts_with('-')))
}

/// Words whose ids differ only in their last part, such as `colour-red` and `colour-green`, fill
/// the same place in a sentence.
fn family(id: &str) -> &str {
    id.rsplit_once('-').map_or("", |(family, _)| family)
}

/// What the words of one family declare between them.
#[derive(Default)]
struct Family<'a> {
    members: usize,
    words: usize,
    nouns: usize,
    /// Each form, by its plural category and its other features, with its name and a word that has it.
    forms: BTreeMap<(&'a str, Vec<&'a str>), (&'a str, &'a str)>,
}

struct Grammar<'a> {
    tag: &'a str,
    categories: Vec<&'static str>,
    /// The categories that a noun must list.
    needed: BTreeSet<&'static str>,
    /// The genders of nouns, and the cases that sentences ask for.
    features: BTreeSet<&'a str>,
    /// The features that forms are named by.
    inflected: BTreeSet<&'a str>,
    families: BTreeMap<&'a str, Family<'a>>,
}

pub(super) fn check(subject: &Subject<'_>, findings: &mut Findings) {
    let Some(grammar) = Grammar::of(subject) else {
        return;
    };
    for entry in subject.entries.iter().filter(|entry| entry.value.is_some()) {
        let Some(family) = grammar.families.get(family(entry.id())) else {
            continue;
        };
        let mostly_words = 2 * family.words > family.members;
        if is_word(entry) || mostly_words || subject.reference.get(entry.id()).is_some_and(is_word)
        {
            grammar.unknown_forms(entry, findings);
            grammar.missing_forms(entry, family, findings);
        }
    }
}

impl<'a> Grammar<'a> {
    /// `None` if no message of the language inflects a word.
    fn of(subject: &'a Subject<'_>) -> Option<Self> {
        let plurals = Plurals::new(&subject.language);
        let categories = plurals.categories(false);
        // A count of zero takes the general plural unless a word says otherwise.
        let everyday = plurals::samples(&plurals, false)
            .into_iter()
            .map(|(_, category)| category);
        let needed = everyday
            .chain(["other"])
            .filter(|category| !matches!(*category, "zero" | "one") && categories.len() > 1);
        let mut grammar = Self {
            tag: subject.tag,
            needed: needed.collect(),
            categories,
            features: BTreeSet::from(USUAL_GENDERS),
            inflected: BTreeSet::new(),
            families: BTreeMap::new(),
        };
        let mut entries: Vec<&Entry> = subject.own.entries().collect();
        entries.sort_by_key(|entry| entry.id());
        let mut inflects = false;
        for entry in entries {
            entry.walk(&mut |expression| {
                if let Expression::Call {
                    function,
                    arguments,
                } = expression
                    && &*function.text == "FORM"
                {
                    inflects = true;
                    grammar
                        .features
                        .extend(arguments.positional.iter().filter_map(
                            |argument| match argument {
                                Expression::Literal(case) => Some(&*case.text),
                                _ => None,
                            },
                        ));
                }
            });
            grammar.learn(entry);
        }
        inflects.then_some(grammar)
    }

    fn learn(&mut self, entry: &'a Entry) {
        self.features.extend(grammar::gender(entry));
        let family = self.families.entry(family(entry.id())).or_default();
        family.members += 1;
        if !is_word(entry) {
            return;
        }
        family.words += 1;
        family.nouns += usize::from(entry.attribute(GENDER).is_some());
        for form in grammar::forms(entry) {
            self.inflected.extend(grammar::features(form));
            let key = (grammar::category(form), grammar::features(form).collect());
            family
                .forms
                .entry(key)
                .or_insert((&form.name.text, entry.id()));
        }
    }

    fn unknown_forms(&self, word: &Entry, findings: &mut Findings) {
        let tag = self.tag;
        for form in grammar::forms(word) {
            let (name, category) = (&form.name, grammar::category(form));
            if category != "one" && !self.categories.contains(&category) {
                let message = format!(
                    "{tag} has no plural category `{category}`, only {}",
                    self.categories.join(", ")
                );
                findings.add(Rule::UnknownForm, word, &name.span, message);
            } else if let Some(part) =
                grammar::features(form).find(|part| !self.features.contains(part))
            {
                let hint =
                    findings.suggest(part, self.features.iter().chain(&self.categories).copied());
                let message = format!(
                    "the form `.{}` is never used: `{part}` is not a plural category, the gender of a noun, or a case given to `FORM`{hint}",
                    name.text
                );
                findings.add(Rule::UnknownForm, word, &name.span, message);
            }
        }
        let Some(attribute) = word
            .attributes
            .iter()
            .find(|attribute| &*attribute.name.text == GENDER)
        else {
            return;
        };
        let message = match grammar::gender(word) {
            None => "a gender is one plain word, such as `feminine`".to_owned(),
            Some(gender) if self.inflected.contains(gender) => return,
            // The gender of an adjective's own value names no form, so only near misses are faults.
            Some(gender) => match self
                .inflected
                .iter()
                .find(|used| gender.len() > 4 && strsim::osa_distance(gender, used) <= 2)
            {
                Some(used) => {
                    format!("no form agrees with the gender `{gender}`; did you mean `{used}`?")
                }
                None => return,
            },
        };
        findings.add(Rule::UnknownForm, word, &attribute.name.span, message);
    }

    fn missing_forms(&self, word: &Entry, family: &Family<'_>, findings: &mut Findings) {
        let id = word.id();
        let mut report = |message| findings.add(Rule::MissingForm, word, &word.span, message);
        let has = |category: &str, features: &[&str]| {
            grammar::forms(word).any(|form| {
                grammar::category(form) == category
                    && grammar::features(form).eq(features.iter().copied())
            })
        };
        let among_nouns =
            2 * family.nouns >= family.words.max(1) && 2 * family.words > family.members;
        if among_nouns && word.attribute(GENDER).is_none() {
            report(format!(
                "`{id}` has no `.gender`, which the other nouns like it have"
            ));
        }
        // An adjective may keep its singular for a count, if all of its like do.
        let is_noun = among_nouns || word.attribute(GENDER).is_some();
        let applies =
            |category: &str| is_noun || family.forms.contains_key(&(category, Vec::new()));
        for category in self
            .needed
            .iter()
            .filter(|category| applies(category) && !has(category, &[]))
        {
            report(format!(
                "`{id}` is missing the form `.{category}`, which {} needs",
                self.tag
            ));
        }
        let language = self.tag.split('-').next().unwrap_or_default();
        let feminine = ["feminine"];
        if GENDERED_PLURALS.contains(&language)
            && !is_noun
            && !id.starts_with('-')
            && has("one", &feminine)
            && !has("other", &feminine)
        {
            return report(format!(
                "`{id}` is missing the form `.feminine-other`, which {} needs",
                self.tag
            ));
        }
        // A word may be the same in every gender, but one that differs does so wherever its like do.
        let own: BTreeSet<&str> = grammar::forms(word).flat_map(grammar::features).collect();
        for ((category, features), (name, example)) in &family.forms {
            let applies = !features.is_empty()
                && features
                    .iter()
                    .all(|part| own.contains(part) && self.features.contains(part));
            if applies && !has(category, features) {
                report(format!(
                    "`{id}` is missing the form `.{name}`, which `{example}` has"
                ));
            }
        }
    }
}

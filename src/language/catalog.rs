//! The messages of one language, and its plural rules.

use std::collections::HashMap;
use std::sync::Arc;

use icu_locale::LanguageIdentifier;
use icu_plurals::{PluralCategory, PluralRules};

use super::Number;
use super::number::Magnitude;
use super::syntax::{Entry, Source};

/// Messages and terms by id.
#[derive(Debug, Default)]
pub(super) struct Catalog(HashMap<Arc<str>, Arc<Entry>>);

impl Catalog {
    /// Later sources override earlier ones, message by message.
    pub fn new<'a>(sources: impl IntoIterator<Item = &'a Arc<Source>>) -> Self {
        let entries = sources
            .into_iter()
            .flat_map(|source| &source.parsed().entries);
        Self(
            entries
                .map(|entry| (entry.origin.message_id.clone(), entry.clone()))
                .collect(),
        )
    }

    pub fn get(&self, id: &str) -> Option<&Entry> {
        self.0.get(id).map(|entry| &**entry)
    }

    /// In no particular order.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.0.values().map(|entry| &**entry)
    }
}

/// One language's rules for counting and for ranking.
#[derive(Debug)]
pub(super) struct Plurals {
    cardinal: Option<PluralRules>,
    ordinal: Option<PluralRules>,
}

impl Plurals {
    pub fn new(language: &LanguageIdentifier) -> Self {
        Self {
            cardinal: PluralRules::try_new_cardinal(language.into()).ok(),
            ordinal: PluralRules::try_new_ordinal(language.into()).ok(),
        }
    }

    /// The CLDR category of the digits as shown: English `1.0` is `other`.
    pub fn category(&self, number: &Number, ordinal: bool) -> &'static str {
        let rules = if ordinal {
            &self.ordinal
        } else {
            &self.cardinal
        };
        let (Some(rules), Magnitude::Finite(decimal)) = (rules, &number.0) else {
            return "other";
        };
        match rules.category_for(decimal) {
            PluralCategory::Zero => "zero",
            PluralCategory::One => "one",
            PluralCategory::Two => "two",
            PluralCategory::Few => "few",
            PluralCategory::Many => "many",
            PluralCategory::Other => "other",
        }
    }

    /// The categories that the language has, in CLDR's order.
    pub fn categories(&self, ordinal: bool) -> Vec<&'static str> {
        let rules = if ordinal {
            &self.ordinal
        } else {
            &self.cardinal
        };
        let has = |name: &&str| {
            let category = PluralCategory::get_for_cldr_string(name);
            rules
                .iter()
                .flat_map(PluralRules::categories)
                .any(|own| Some(own) == category)
        };
        CATEGORIES
            .into_iter()
            .filter(|name| *name == "other" || has(name))
            .collect()
    }
}

/// Every CLDR plural category.
pub(super) const CATEGORIES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

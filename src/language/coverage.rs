//! How much of the English a locale has translated.

use super::syntax::Entry;
use super::{Locale, MessageOrigin};

/// A message that a locale lacks.
#[derive(Clone, Debug)]
pub(crate) struct Missing {
    /// Where the English is.
    pub origin: MessageOrigin,
    /// The English text, as it is written.
    pub english: String,
    /// The English entry with its comment, as Fluent, ready to be translated.
    pub fluent: String,
}

/// The messages of a locale, counted against English.
#[derive(Clone, Debug)]
pub(crate) struct Coverage {
    pub total: usize,
    /// In the order of the English files.
    pub missing: Vec<Missing>,
}

impl Coverage {
    pub fn of(locale: &Locale) -> Self {
        let locale = &*locale.0;
        let messages = || {
            locale
                .english
                .entries()
                .filter(|entry| !entry.id().starts_with('-'))
        };
        let mut missing: Vec<&Entry> = messages()
            .filter(|entry| locale.own.get(entry.id()).is_none())
            .collect();
        missing.sort_by_key(|entry| (entry.origin.file(), entry.origin.line()));
        let describe = |entry: &Entry| {
            let comment = entry.comment.lines().map(|line| format!("# {line}\n"));
            Missing {
                origin: (*entry.origin).clone(),
                english: entry
                    .written()
                    .split_once('=')
                    .unwrap_or_default()
                    .1
                    .to_owned(),
                fluent: comment.collect::<String>() + entry.written(),
            }
        };
        Self {
            total: messages().count(),
            missing: missing.into_iter().map(describe).collect(),
        }
    }
}

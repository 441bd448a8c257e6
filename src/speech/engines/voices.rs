//! An engine's voices, and the choice among them.

use std::collections::HashMap;

use icu_locale::{LanguageIdentifier, LocaleExpander};

/// One of an engine's voices.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub struct Voice {
    id: String,
    name: String,
    language: String,
}

impl Voice {
    /// A voice that its engine knows as `id`. `en_us` is read as `en-US`, and a `language` that is
    /// no tag at all as `und`.
    pub fn new(id: impl Into<String>, name: impl Into<String>, language: &str) -> Self {
        let language = clean_tag(language).unwrap_or_else(|| "und".to_owned());
        Self {
            id: id.into(),
            name: name.into(),
            language,
        }
    }

    /// What [`VoiceSettings::voices`](super::VoiceSettings::voices) stores.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The name to show.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The language, as a BCP 47 tag.
    pub fn language(&self) -> &str {
        &self.language
    }

    /// Whether it speaks the language of `tag`, in any region.
    #[cfg(feature = "workbench")]
    pub(crate) fn speaks(&self, tag: &str) -> bool {
        primary_language(&self.language).eq_ignore_ascii_case(primary_language(tag))
    }
}

/// How far the listing of voices has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VoicesStatus {
    /// The engine is starting, or listing them.
    Loading,
    /// The list is complete, though it may be empty.
    Loaded,
    /// The engine gave no list in time. It still speaks, and a late list is still taken.
    TimedOut,
}

/// A tag made only of letters, digits and hyphens, in its usual case; `None` if `tag` is not one.
pub(super) fn clean_tag(tag: &str) -> Option<String> {
    let mut parts = tag.trim().split(['.', '@']).next()?.split(['-', '_']);
    let mut clean = parts.next()?.to_ascii_lowercase();
    if !(2..=3).contains(&clean.len()) || !clean.bytes().all(|b| b.is_ascii_lowercase()) {
        return None;
    }
    let is_subtag = |part: &&str| {
        (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric())
    };
    for (index, part) in parts.take_while(is_subtag).take(6).enumerate() {
        let capitals = match part.len() {
            2 if index < 2 => 2,
            4 if index == 0 => 1,
            _ => 0,
        };
        clean.push('-');
        clean.push_str(&part[..capitals].to_ascii_uppercase());
        clean.push_str(&part[capitals..].to_ascii_lowercase());
    }
    Some(clean)
}

pub(super) fn primary_language(tag: &str) -> &str {
    tag.split('-').next().unwrap_or(tag)
}

/// The voices of one engine, indexed so that a choice costs the same among 13 as among 13,000.
#[derive(Debug, Default)]
pub(super) struct Catalog {
    /// Sorted by id.
    by_id: Vec<usize>,
    /// The first voice of each tag.
    by_tag: HashMap<String, usize>,
    /// The most usual voice of each language.
    by_language: HashMap<String, usize>,
    voices: Vec<Voice>,
}

/// The outcome of the fallback: the chosen voice, the exact locale, the language, the default.
#[derive(Debug, Default)]
pub(super) struct Choice {
    pub(super) language: Option<String>,
    pub(super) voice: Option<Voice>,
    /// What was wanted and what is used, if they differ.
    pub(super) mismatch: Option<(String, String)>,
}

impl Catalog {
    pub(super) fn new(mut voices: Vec<Voice>) -> Self {
        voices.retain(|voice| !voice.id.is_empty() && !voice.id.contains(char::is_control));
        let mut by_id: Vec<usize> = (0..voices.len()).collect();
        by_id.sort_by_key(|&index| &voices[index].id);
        let (mut by_tag, mut by_language) = (HashMap::new(), HashMap::new());
        for (index, voice) in voices.iter().enumerate() {
            if !by_tag.contains_key(&voice.language) {
                by_tag.insert(voice.language.clone(), index);
                by_language
                    .entry(primary_language(&voice.language).to_owned())
                    .or_insert(index);
            }
        }
        for (language, index) in &mut by_language {
            let usual = by_tag
                .get(language)
                .or_else(|| by_tag.get(&with_usual_region(language)?));
            *index = usual.copied().unwrap_or(*index);
        }
        Self {
            by_id,
            by_tag,
            by_language,
            voices,
        }
    }

    pub(super) fn voices(&self) -> &[Voice] {
        &self.voices
    }

    fn find(&self, id: &str) -> Option<&Voice> {
        let at = self
            .by_id
            .binary_search_by_key(&id, |&index| &self.voices[index].id)
            .ok()?;
        Some(&self.voices[self.by_id[at]])
    }

    /// Picks the voice for `tag`. With `by_language` the engine is left to pick within a language,
    /// which keeps the default that the listener set up in the engine itself.
    pub(super) fn choose(&self, tag: &str, chosen: Option<&str>, by_language: bool) -> Choice {
        if self.voices.is_empty() {
            return Choice {
                language: Some(tag.to_owned()),
                ..Choice::default()
            };
        }
        if let Some(voice) = chosen.and_then(|id| self.find(id)) {
            return Choice {
                language: Some(voice.language.clone()),
                voice: Some(voice.clone()),
                mismatch: None,
            };
        }
        let language = primary_language(tag);
        let exact = self.by_tag.get(tag);
        let voice = exact
            .or_else(|| self.by_language.get(language))
            .map(|&index| &self.voices[index]);
        // A voice for plain `de` serves `de-DE`, and one for `en-US` serves plain `en`.
        let fits = exact.is_some()
            || voice.is_some_and(|voice| {
                tag == language
                    || (voice.language == language
                        && with_usual_region(language).as_deref() == Some(tag))
            });
        let used = voice.map_or("default", Voice::language);
        let wanted = chosen.or((!fits).then_some(tag));
        Choice {
            language: voice.map(|voice| voice.language.clone()),
            voice: voice.filter(|_| !by_language).cloned(),
            mismatch: wanted.map(|wanted| (wanted.to_owned(), used.to_owned())),
        }
    }
}

/// `fr-FR` for `fr`.
fn with_usual_region(language: &str) -> Option<String> {
    let mut id: LanguageIdentifier = language.parse().ok()?;
    LocaleExpander::new_common().maximize(&mut id);
    Some(format!("{language}-{}", id.region?))
}

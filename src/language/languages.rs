//! Every message an app has, in every language.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use icu_locale::LanguageIdentifier;

use super::catalog::Catalog;
use super::pseudo::Pseudo;
use super::syntax::Source;
use super::{Locale, folder, references, tag};
use crate::Error;

const BUILTIN: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// The message in which a language gives its own name.
const NAME: &str = "language-name";

/// Locales kept ready for reuse.
const CACHED_LOCALES: usize = 64;

/// The Fluent files of every language: the built-in ones, with an app's own on top. Cheap to clone.
///
/// ```
/// use aloud::Languages;
///
/// let languages = Languages::builtin()
///     .with_messages("en", "app.ftl", "hello = Hello\nbye = Goodbye")?
///     .with_messages("es", "app.ftl", "hello = Hola")?;
/// let locale = languages.locale("es_MX.UTF-8")?;
/// assert_eq!(locale.text("hello"), "Hola");
/// assert!(locale.text("bye").is_fallback());
/// # Ok::<(), aloud::Error>(())
/// ```
#[derive(Clone)]
pub struct Languages(Arc<Shared>);

struct Shared {
    /// Later files override earlier ones.
    sources: Vec<Arc<Source>>,
    english: OnceLock<Arc<Catalog>>,
    locales: Mutex<HashMap<String, Locale>>,
}

impl Languages {
    /// English, Spanish, French, German, Polish and Arabic, for the components and the workbench.
    pub fn builtin() -> Self {
        // Constant data, shared so that each file is parsed at most once.
        static COMPILED_IN: LazyLock<Languages> = LazyLock::new(|| {
            let source = |(tag, name, text): &(&str, &str, &str)| {
                Arc::new(Source::new(tag, &format!("{tag}/{name}"), text))
            };
            Languages::from_sources(BUILTIN.iter().map(source).collect())
        });
        COMPILED_IN.clone()
    }

    pub(super) fn from_sources(sources: Vec<Arc<Source>>) -> Self {
        Self(Arc::new(Shared {
            sources,
            english: OnceLock::new(),
            locales: Mutex::default(),
        }))
    }

    /// Adds the Fluent `text` to the language `tag`, overriding messages with the same ids.
    /// `file_name` is what errors and the log call it.
    ///
    /// # Errors
    /// A bad tag, a syntax error, a reference cycle, or a message that expands past the limits.
    pub fn with_messages(self, tag: &str, file_name: &str, text: &str) -> Result<Self, Error> {
        let tag = tag::parse(tag)?.id.to_string();
        self.with_sources(vec![Arc::new(Source::new(&tag, file_name, text))])
    }

    /// Adds every `<dir>/<tag>/*.ftl`, as [`Self::with_messages`] does.
    ///
    /// # Errors
    /// As for [`Self::with_messages`], or a folder or file that cannot be read.
    pub fn with_dir(self, dir: impl AsRef<Path>) -> Result<Self, Error> {
        let files = folder::list(dir.as_ref())?;
        let sources = files.iter().map(|file| file.read().map(Arc::new));
        self.with_sources(sources.collect::<Result<_, _>>()?)
    }

    pub(super) fn with_sources(&self, added: Vec<Arc<Source>>) -> Result<Self, Error> {
        added.iter().try_for_each(|source| source.check_syntax())?;
        let languages = Self::from_sources([self.sources(), &added].concat());
        let mut tags: Vec<&str> = added.iter().map(|source| &*source.tag).collect();
        tags.sort_unstable();
        tags.dedup();
        for tag in tags {
            let own = languages.catalog(&tag::parse(tag)?.id);
            let english = languages.english();
            let sources = added.iter().filter(|source| &*source.tag == tag);
            let entries = sources
                .flat_map(|source| &source.parsed().entries)
                .map(|entry| &**entry);
            let runaways =
                references::runaways(entries, &|id| own.get(id).or_else(|| english.get(id)));
            if let Some(runaway) = runaways.into_iter().next() {
                return Err(runaway.entry.error(runaway.span, runaway.why));
            }
        }
        Ok(languages)
    }

    /// The tags that have messages: English, then the others in alphabetical order.
    pub fn tags(&self) -> Vec<String> {
        let mut tags: Vec<&str> = self.sources().iter().map(|source| &*source.tag).collect();
        tags.sort_unstable_by_key(|tag| (*tag != "en", *tag));
        tags.dedup();
        tags.into_iter()
            .filter(|tag| Pseudo::from_tag(tag).is_none())
            .map(str::to_owned)
            .collect()
    }

    /// The pseudo-locales made from English: `en-XA` (accented), `en-XL` (twice as long) and
    /// `ar-XB` (right to left).
    pub fn pseudo_tags(&self) -> Vec<String> {
        Pseudo::ALL.map(|pseudo| pseudo.tag().to_owned()).to_vec()
    }

    /// A language's name in that language, from its `language-name` message. A regional locale
    /// without one is named like `Español (es-MX)`, and an unknown one by its tag.
    pub fn native_name(&self, tag: &str) -> String {
        let Ok(wanted) = tag::parse(tag) else {
            return tag.to_owned();
        };
        let tag = wanted.id.to_string();
        if let Some(pseudo) = Pseudo::from_tag(&tag) {
            return pseudo.name().to_owned();
        }
        // Menus name every language, so only files that mention the message are parsed.
        let sources = self
            .chain(&wanted.id)
            .into_iter()
            .rev()
            .filter(|source| source.text.contains(NAME));
        let mut entries = sources.flat_map(|source| source.parsed().entries.iter().rev());
        let Some(entry) = entries.find(|entry| entry.id() == NAME) else {
            return tag;
        };
        let mut name = String::new();
        for expression in entry.value.iter().flatten() {
            if let super::syntax::Expression::Text(text)
            | super::syntax::Expression::Literal(text) = expression
            {
                name.push_str(&text.text);
            }
        }
        if *entry.tag == tag {
            name
        } else {
            format!("{name} ({tag})")
        }
    }

    /// The locale for `tag`, which may be written `es-MX`, `ES-mx`, `es_MX.UTF-8` or `C`.
    ///
    /// Any well-formed tag works. Numbers follow the tag itself, and each message comes from the
    /// nearest language that has it: `es-MX`, then `es`, then `en`.
    ///
    /// # Errors
    /// Text that is not a language tag.
    pub fn locale(&self, tag: &str) -> Result<Locale, Error> {
        Ok(self.locale_for(&tag::parse(tag)?))
    }

    pub(super) fn locale_for(&self, wanted: &icu_locale::Locale) -> Locale {
        let mut locales = self
            .0
            .locales
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if locales.len() >= CACHED_LOCALES {
            locales.clear();
        }
        locales
            .entry(wanted.to_string())
            .or_insert_with(|| Locale::build(self, wanted))
            .clone()
    }

    /// The first of the user's preferred locales that has messages; failing that their first
    /// choice, for its numbers; failing that English.
    pub fn system_locale(&self) -> Locale {
        let preferred: Vec<_> = sys_locale::get_locales()
            .filter_map(|tag| tag::parse(&tag).ok())
            .collect();
        let translated = preferred
            .iter()
            .find(|wanted| !self.chain(&wanted.id).is_empty());
        self.locale_for(
            translated
                .or(preferred.first())
                .unwrap_or(&icu_locale::locale!("en")),
        )
    }

    pub(super) fn sources(&self) -> &[Arc<Source>] {
        &self.0.sources
    }

    pub(super) fn english(&self) -> &Arc<Catalog> {
        let sources = self.sources().iter().filter(|source| &*source.tag == "en");
        self.0
            .english
            .get_or_init(|| Arc::new(Catalog::new(sources)))
    }

    /// The messages in `wanted`'s own language, without English stand-ins.
    pub(super) fn catalog(&self, wanted: &LanguageIdentifier) -> Catalog {
        Catalog::new(self.chain(wanted))
    }

    /// The files in `wanted`'s language, with the best last.
    pub(super) fn chain(&self, wanted: &LanguageIdentifier) -> Vec<&Arc<Source>> {
        let ranked = self.sources().iter().filter_map(|source| {
            let same_language = source.tag.split('-').next() == Some(wanted.language.as_str());
            let available = same_language.then(|| source.tag.parse().ok())??;
            Some((tag::distance(wanted, &available)?, source))
        });
        let mut chain: Vec<_> = ranked.collect();
        if chain
            .iter()
            .any(|(distance, _)| *distance < tag::OTHER_REGION)
        {
            chain.retain(|(distance, _)| *distance < tag::OTHER_REGION);
        }
        chain.sort_by_key(|(distance, _)| std::cmp::Reverse(*distance));
        chain.into_iter().map(|(_, source)| source).collect()
    }
}

impl Default for Languages {
    fn default() -> Self {
        Self::builtin()
    }
}

impl fmt::Debug for Languages {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Languages").field(&self.tags()).finish()
    }
}

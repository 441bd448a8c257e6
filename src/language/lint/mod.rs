//! Checks Fluent files for what would go wrong on screen or in speech.

mod calls;
mod finding;
mod messages;
mod options;
mod plurals;
mod text;
mod words;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;
use std::sync::Arc;

use finding::{Findings, Rule};
pub use finding::{LintFinding, LintSeverity};
use icu_locale::LanguageIdentifier;
pub use options::LintOptions;

use super::catalog::Catalog;
use super::syntax::{Entry, Source};
use super::{Languages, folder, references};
use crate::Error;

impl Languages {
    /// Checks these languages' own files, as `aloud lint` does without a folder.
    ///
    /// # Errors
    /// Options that name an unknown rule, a bad tag, or a font that cannot be read.
    pub fn lint(&self, options: &LintOptions) -> Result<Vec<LintFinding>, Error> {
        // The app's files are checked apart from the built-in ones, which they may override.
        let builtin = Self::builtin();
        let (shipped, added) = self
            .sources()
            .split_at(builtin.sources().len().min(self.sources().len()));
        let mut findings = Findings::new(options)?;
        check(
            &Self::from_sources(Vec::new()),
            shipped,
            &HashSet::new(),
            options,
            &mut findings,
        )?;
        check(&builtin, added, &HashSet::new(), options, &mut findings)?;
        Ok(findings.finish())
    }

    /// Checks `<dir>/<tag>/*.ftl` against the folder's `en`, or without one, against these
    /// languages' English. `<dir>/lint.toml`, if there is one, adds to `options`.
    ///
    /// ```no_run
    /// use aloud::{Languages, LintOptions};
    ///
    /// let mut options = LintOptions::default();
    /// options.strict = true;
    /// let findings = Languages::builtin().lint_dir("locales", &options)?;
    /// assert!(findings.is_empty(), "{findings:#?}");
    /// # Ok::<(), aloud::Error>(())
    /// ```
    ///
    /// # Errors
    /// A folder that cannot be read or has no Fluent files, or bad options. What is wrong inside
    /// a Fluent file is a finding.
    pub fn lint_dir(
        &self,
        dir: impl AsRef<Path>,
        options: &LintOptions,
    ) -> Result<Vec<LintFinding>, Error> {
        let dir = dir.as_ref();
        let files = folder::list(dir)?;
        if files.is_empty() {
            let why = "there are no Fluent files here; they belong in one folder for each language, as in `es/app.ftl`";
            return Err(Error::new(why).in_file(dir.display()));
        }
        let options = options.with_file_in(dir)?;
        let mut findings = Findings::new(&options)?;
        let mut sources = Vec::new();
        let mut unread = HashSet::new();
        for file in files {
            match file.read() {
                Ok(source) => sources.push(Arc::new(source)),
                Err(error) => {
                    findings.unreadable(&file.folder, &error);
                    unread.extend(super::tag::parse(&file.folder).map(|tag| tag.id.to_string()));
                }
            }
        }
        check(self, &sources, &unread, &options, &mut findings)?;
        Ok(findings.finish())
    }
}

/// One language's files, and all that they are checked against.
struct Subject<'a> {
    tag: &'a str,
    language: LanguageIdentifier,
    sources: &'a [Arc<Source>],
    /// Every entry of `sources`, in order.
    entries: Vec<&'a Entry>,
    /// The language's messages: those being checked, over any that they build on.
    own: Catalog,
    /// All the English there is.
    english: &'a Catalog,
    /// What says which variables the app passes to a message. An app's own English has nothing
    /// to be checked against, but its overrides do.
    reference: &'a Catalog,
    /// Ids that are defined but did not parse. They are reported once, as syntax errors.
    broken: HashSet<&'a str>,
    /// Whether some file of this language, or of English, could not be read at all.
    is_partial: bool,
}

impl Subject<'_> {
    fn find(&self, id: &str) -> Option<&Entry> {
        self.own.get(id).or_else(|| self.english.get(id))
    }
}

/// Checks `sources` as additions to `base`. `unread` has the tags of files that are left out.
fn check(
    base: &Languages,
    sources: &[Arc<Source>],
    unread: &HashSet<String>,
    options: &LintOptions,
    findings: &mut Findings,
) -> Result<(), Error> {
    let all = Languages::from_sources([base.sources(), sources].concat());
    let mut by_tag: BTreeMap<&str, Vec<Arc<Source>>> = BTreeMap::new();
    for source in sources {
        by_tag.entry(&source.tag).or_default().push(source.clone());
    }
    let own_english = by_tag.get("en").map(Catalog::new);
    let required = own_english.as_ref().unwrap_or(base.english());
    let fonts = text::Fonts::load(options)?;
    for (tag, sources) in &by_tag {
        let language = super::tag::parse(tag)?.id;
        let parsed = || sources.iter().map(|source| source.parsed());
        let english_sources = by_tag.get("en").into_iter().flatten();
        let broken = parsed()
            .chain(english_sources.map(|source| source.parsed()))
            .flat_map(|file| &file.broken);
        let subject = Subject {
            tag,
            sources,
            entries: parsed()
                .flat_map(|file| &file.entries)
                .map(|entry| &**entry)
                .collect(),
            own: all.catalog(&language),
            english: all.english(),
            reference: if *tag == "en" {
                base.english()
            } else {
                all.english()
            },
            broken: broken.map(String::as_str).collect(),
            is_partial: unread.contains(*tag) || unread.contains("en"),
            language,
        };
        for source in sources {
            for (span, why) in &source.parsed().faults {
                findings.in_source(Rule::Syntax, source, span.clone(), why.clone());
            }
        }
        for runaway in references::runaways(subject.entries.iter().copied(), &|id| subject.find(id))
        {
            let rule = if runaway.is_cycle {
                Rule::Cycle
            } else {
                Rule::Limit
            };
            findings.add(rule, runaway.entry, &runaway.span, runaway.why);
        }
        // A regional locale needs only what its language does not already have.
        let chain = all.chain(&subject.language);
        let inherited = Catalog::new(chain.into_iter().filter(|source| &*source.tag != *tag));
        messages::missing(
            &subject,
            required,
            own_english.is_some(),
            &inherited,
            findings,
        );
        messages::duplicates(&subject, findings);
        messages::unknown(&subject, findings);
        calls::check(&subject, findings);
        plurals::check(&subject, findings);
        words::check(&subject, findings);
        text::check(
            &subject,
            &fonts,
            &options.forbidden_for(&subject.language)?,
            findings,
        );
    }
    Ok(())
}

//! What the lint asks for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use icu_locale::LanguageIdentifier;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::language::tag;
use crate::{Error, files, options_from_toml};

/// Options of [`Languages::lint_dir`](crate::Languages::lint_dir), and the fields of `lint.toml`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LintOptions {
    /// Makes every warning an error, so that a missing message fails.
    pub strict: bool,
    /// Text that no message may contain, in upper or lower case.
    pub forbidden: Vec<String>,
    /// More forbidden text, by language tag.
    pub forbidden_in: BTreeMap<String, Vec<String>>,
    /// Rules to switch off, such as `no-glyph`.
    pub allow: Vec<String>,
    /// Font files that the app adds to the built-in DejaVu.
    pub fonts: Vec<PathBuf>,
}

impl LintOptions {
    /// These options and those of `<dir>/lint.toml`, whose fonts are relative to `dir`.
    pub(super) fn with_file_in(&self, dir: &Path) -> Result<Self, Error> {
        let path = dir.join("lint.toml");
        if !path.exists() {
            return Ok(self.clone());
        }
        let in_file = |error: Error| error.in_file(path.display());
        let mut all: Self = options_from_toml(&files::read_text(&path)?).map_err(in_file)?;
        super::Findings::new(&all).map_err(in_file)?;
        all.forbidden_for(&LanguageIdentifier::UNKNOWN)
            .map_err(in_file)?;
        all.strict |= self.strict;
        all.forbidden.extend_from_slice(&self.forbidden);
        all.allow.extend_from_slice(&self.allow);
        all.fonts = all
            .fonts
            .iter()
            .map(|font| dir.join(font))
            .chain(self.fonts.iter().cloned())
            .collect();
        for (tag, texts) in &self.forbidden_in {
            all.forbidden_in
                .entry(tag.clone())
                .or_default()
                .extend_from_slice(texts);
        }
        Ok(all)
    }

    /// What is forbidden in `es` is forbidden in `es-MX` too.
    pub(super) fn forbidden_for(&self, language: &LanguageIdentifier) -> Result<Vec<&str>, Error> {
        let mut texts: Vec<&str> = self.forbidden.iter().map(String::as_str).collect();
        for (tag, more) in &self.forbidden_in {
            let named = tag::parse(tag).map_err(|error| error.under("forbidden_in"))?;
            if tag::distance(language, &named.id).is_some_and(|far| far < tag::OTHER_REGION) {
                texts.extend(more.iter().map(String::as_str));
            }
        }
        texts.retain(|text| !text.is_empty());
        texts.sort_unstable();
        texts.dedup();
        Ok(texts)
    }
}

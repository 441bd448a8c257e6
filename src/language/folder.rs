//! A locales folder: `<folder>/<tag>/*.ftl`.

use std::path::{Path, PathBuf};

use super::syntax::Source;
use super::{limits, tag};
use crate::{Error, files};

/// One Fluent file in a locales folder.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct File {
    /// The name of its folder, which should be a language tag.
    pub folder: String,
    pub path: PathBuf,
}

impl File {
    pub fn read(&self) -> Result<Source, Error> {
        let name = self.path.display().to_string();
        let tag = tag::parse(&self.folder).map_err(|error| {
            Error::new(format!("the folder's name {}", error.message())).in_file(&*name)
        })?;
        let text = files::read_text(&self.path)?;
        Ok(Source::new(&tag.id.to_string(), &name, &text))
    }
}

/// The Fluent files of `folder`, in order. Hidden ones, such as editors' locks, are passed over.
pub(super) fn list(folder: &Path) -> Result<Vec<File>, Error> {
    let mut found = Vec::new();
    let mut bytes = 0;
    let children = children(folder)?;
    for language in children.iter().filter(|path| path.is_dir()) {
        let name = language.file_name().unwrap_or_default().to_string_lossy();
        for path in self::children(language)?
            .into_iter()
            .filter(|path| is_fluent(path))
        {
            bytes += path.metadata().map_or(0, |about| about.len());
            found.push(File {
                folder: name.to_string(),
                path,
            });
        }
    }
    let refuse = |why: String| Err(Error::new(why).in_file(&*folder.display().to_string()));
    if bytes > limits::FOLDER_BYTES as u64 {
        let limit = limits::FOLDER_BYTES >> 20;
        return refuse(format!(
            "the Fluent files are larger together than the limit of {limit} MiB"
        ));
    }
    if found.is_empty() && children.iter().any(|path| is_fluent(path)) {
        return refuse(
            "this folder has .ftl files of its own; name the folder that holds one folder for each \
             language, such as `locales` for `locales/es/app.ftl`"
                .to_owned(),
        );
    }
    Ok(found)
}

fn is_fluent(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("ftl"))
        && !path.is_dir()
}

fn children(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let entries = std::fs::read_dir(folder).map_err(|cause| {
        Error::new(format!("cannot read the locales folder: {cause}"))
            .in_file(&*folder.display().to_string())
    })?;
    let visible = entries
        .flatten()
        .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut paths: Vec<PathBuf> = visible.map(|entry| entry.path()).collect();
    paths.sort();
    Ok(paths)
}

//! The folder of baselines, and the manifest that says which files in it are ours.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{ErrorKind, Read as _};
use std::path::{Path, PathBuf};

use crate::document::Document;
use crate::limits::TOML_BYTES;
use crate::{Error, Picture, files};

const MANIFEST: &str = "manifest.toml";
const FORMAT: u64 = 1;

/// Bytes in a baseline picture: the largest picture allowed, stored with no compression.
const MAX_PNG_BYTES: u64 = 65 << 20;

/// A baseline as it was found.
pub(super) enum Baseline<T> {
    Found(T),
    Missing,
    Damaged(Error),
}

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    #[serde(rename = "format")]
    _format: u64,
    snapshots: BTreeSet<String>,
}

pub(super) struct Baselines<'a> {
    dir: &'a Path,
}

impl<'a> Baselines<'a> {
    pub fn new(dir: &'a Path) -> Result<Self, Error> {
        if dir.exists() && !dir.is_dir() {
            return Err(Error::new("is not a folder").in_file(dir.display()));
        }
        Ok(Self { dir })
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.dir.join(file)
    }

    pub fn picture(&self, file: &str) -> Baseline<Picture> {
        self.read(file, |path| {
            let mut bytes = Vec::new();
            File::open(path)
                .and_then(|file| file.take(MAX_PNG_BYTES).read_to_end(&mut bytes))
                .map_err(|cause| Error::new(format!("cannot be read: {cause}")))?;
            if bytes.starts_with(b"version https://git-lfs") {
                return Err(Error::new(
                    "is a Git LFS pointer, not a picture; run `git lfs pull`",
                ));
            }
            Picture::from_png(&bytes)
        })
    }

    pub fn text(&self, file: &str) -> Baseline<String> {
        self.read(file, files::read_text)
    }

    fn read<T>(&self, file: &str, parse: impl FnOnce(&Path) -> Result<T, Error>) -> Baseline<T> {
        let path = self.path(file);
        let read = match std::fs::metadata(&path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Baseline::Missing,
            Ok(metadata) if !metadata.is_file() => Err(Error::new("is not a plain file")),
            _ => parse(&path),
        };
        match read {
            Ok(found) => Baseline::Found(found),
            Err(error) => Baseline::Damaged(error.in_file(path.display())),
        }
    }

    pub fn write(&self, file: &str, bytes: &[u8]) -> Result<(), Error> {
        files::write_atomic(&self.path(file), bytes)
    }

    pub fn remove(&self, file: &str) -> Result<(), Error> {
        let path = self.path(file);
        match std::fs::remove_file(&path) {
            Err(cause) if cause.kind() != ErrorKind::NotFound => {
                Err(Error::new(format!("cannot be removed: {cause}")).in_file(path.display()))
            }
            _ => Ok(()),
        }
    }

    /// The `.png` and `.txt` files in the folder, whoever wrote them.
    pub fn files(&self) -> Result<BTreeSet<String>, Error> {
        let unreadable =
            |cause| Error::new(format!("cannot be read: {cause}")).in_file(self.dir.display());
        let entries = match std::fs::read_dir(self.dir) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(BTreeSet::new()),
            entries => entries.map_err(unreadable)?,
        };
        let mut names = BTreeSet::new();
        for entry in entries {
            let name = entry.map_err(unreadable)?.file_name();
            names.extend(
                name.into_string()
                    .ok()
                    .filter(|name| snapshot_name(name).is_some()),
            );
        }
        Ok(names)
    }

    /// The names of the snapshots whose files an update wrote, and so may remove.
    pub fn owned(&self) -> Result<BTreeSet<String>, Error> {
        match self.read(MANIFEST, |path| parse_manifest(&files::read_text(path)?)) {
            Baseline::Found(names) => Ok(names),
            Baseline::Missing => Ok(BTreeSet::new()),
            Baseline::Damaged(error) => Err(error),
        }
    }

    /// Changes the manifest. Shards that update one folder at the same time take turns.
    pub fn edit_owned(&self, edit: impl FnOnce(&mut BTreeSet<String>)) -> Result<(), Error> {
        std::fs::create_dir_all(self.dir).map_err(|cause| {
            Error::new(format!("cannot be created: {cause}")).in_file(self.dir.display())
        })?;
        // Not every system can lock a folder. A lost entry only keeps a stale file from removal.
        let _turn = File::open(self.dir).and_then(|folder| folder.lock().map(|()| folder));
        let before = self.owned()?;
        let mut after = before.clone();
        edit(&mut after);
        if after == before {
            return Ok(());
        }
        let list: String = after
            .iter()
            .map(|name| format!("  {},\n", toml::Value::from(name.as_str())))
            .collect();
        let text = format!(
            "# `snapshot --update` wrote the .png and .txt of each of these. It removes no other file.\n\
             format = {FORMAT}\nsnapshots = [\n{list}]\n"
        );
        if text.len() > TOML_BYTES {
            let (count, limit) = (after.len(), TOML_BYTES >> 20);
            let message = format!(
                "{count} snapshots take it past the limit of {limit} MiB; spread them over several folders"
            );
            return Err(Error::new(message).in_file(self.path(MANIFEST).display()));
        }
        self.write(MANIFEST, text.as_bytes())
    }
}

/// The name of the snapshot that `file` would belong to.
pub(super) fn snapshot_name(file: &str) -> Option<&str> {
    file.strip_suffix(".png").or(file.strip_suffix(".txt"))
}

fn parse_manifest(text: &str) -> Result<BTreeSet<String>, Error> {
    let document = Document::parse(text)?;
    let value = document.to_value()?;
    match value.get("format") {
        Some(format) if *format == FORMAT => {}
        Some(format) => {
            let message = format!("this version reads format {FORMAT}, not {format}");
            return Err(document.locate(Error::field("format", message)));
        }
        None => {
            return Err(Error::new(
                "is not a manifest of snapshots: it has no `format`",
            ));
        }
    }
    let manifest: Manifest = serde_path_to_error::deserialize(value).map_err(|error| {
        document.locate(Error::field(
            error.path().to_string(),
            error.inner().to_string(),
        ))
    })?;
    Ok(manifest.snapshots)
}

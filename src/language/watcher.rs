//! Reloads a locales folder when a file in it is saved.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash as _, Hasher as _};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, SystemTime};

use super::syntax::Source;
use super::{Languages, LintFinding, LintOptions, folder};
use crate::Error;

/// How often the folder is looked at. Polling also works on shared and network folders.
const INTERVAL: Duration = Duration::from_millis(250);
/// How long a change must rest before it is read, since editors save in several steps.
const SETTLE: Duration = Duration::from_millis(40);
/// The coarsest clock of a common file system: two saves this close may have the same time.
const CLOCK_STEP: Duration = Duration::from_secs(2);

/// The state of a watched folder.
#[derive(Clone, Debug)]
pub(crate) struct Reloaded {
    /// The messages to use: each file's last good text, over the app's own.
    pub languages: Languages,
    /// Why a file, or the folder, could not be used as it is now.
    pub errors: Vec<Error>,
    /// What `aloud lint` finds in the folder, but for missing messages.
    pub findings: Vec<LintFinding>,
}

/// Watches a locales folder from a thread of its own, until dropped.
#[derive(Debug)]
pub(crate) struct FolderWatcher {
    folder: PathBuf,
    reloads: Receiver<Reloaded>,
    _stop: Sender<()>,
}

impl FolderWatcher {
    /// Reads `folder` over `base` at once, and again whenever it changes, calling `wake` then.
    pub fn start(
        base: &Languages,
        folder: &Path,
        wake: impl Fn() + Send + 'static,
    ) -> Result<(Self, Reloaded), Error> {
        folder::list(folder)?;
        let base = base.clone();
        let mut loader = Loader {
            base,
            folder: folder.to_owned(),
            good: BTreeMap::new(),
            seen: 0,
        };
        let mut seen = Stamp::of(folder);
        loader.seen = contents(folder);
        let first = loader.load();

        let (stop, stopped) = mpsc::channel();
        let (sender, reloads) = mpsc::channel();
        let watch = move || {
            let rest = |time| stopped.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            while rest(INTERVAL) {
                let mut now = Stamp::of(&loader.folder);
                if now.hash == seen.hash && !seen.is_fresh {
                    continue;
                }
                while now.hash != seen.hash && rest(SETTLE) {
                    seen = std::mem::replace(&mut now, Stamp::of(&loader.folder));
                }
                seen = now;
                let contents = contents(&loader.folder);
                if std::mem::replace(&mut loader.seen, contents) != contents
                    && sender.send(loader.load()).is_ok()
                {
                    wake();
                }
            }
        };
        let thread = std::thread::Builder::new().name("aloud-locales".to_owned());
        thread
            .spawn(watch)
            .map_err(|cause| Error::new(format!("cannot watch the folder: {cause}")))?;
        Ok((
            Self {
                folder: folder.to_owned(),
                reloads,
                _stop: stop,
            },
            first,
        ))
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// The folder's newest state, if it has changed since the last call.
    pub fn poll(&self) -> Option<Reloaded> {
        self.reloads.try_iter().last()
    }
}

/// The names, sizes and times of a folder's files.
struct Stamp {
    hash: u64,
    /// Whether a file is so new that another save might not change its time.
    is_fresh: bool,
}

impl Stamp {
    fn of(folder: &Path) -> Self {
        let mut hasher = DefaultHasher::new();
        let mut is_fresh = false;
        let files = folder::list(folder);
        files.is_ok().hash(&mut hasher);
        for file in files.unwrap_or_default() {
            let about = file
                .path
                .metadata()
                .ok()
                .map(|about| (about.len(), about.modified().ok()));
            let age = about.and_then(|(_, time)| SystemTime::now().duration_since(time?).ok());
            is_fresh |= age.is_some_and(|age| age < CLOCK_STEP);
            (file.path, about).hash(&mut hasher);
        }
        Self {
            hash: hasher.finish(),
            is_fresh,
        }
    }
}

/// A hash of the folder's text, so that touching a file wakes nobody.
fn contents(folder: &Path) -> u64 {
    let mut hasher = DefaultHasher::new();
    let files = folder::list(folder).map_err(|error| error.to_string().hash(&mut hasher));
    for file in files.unwrap_or_default() {
        let text = file
            .read()
            .map(|source| source.text)
            .map_err(|error| error.to_string());
        (file.path, text).hash(&mut hasher);
    }
    hasher.finish()
}

struct Loader {
    base: Languages,
    folder: PathBuf,
    /// The last text of each file that could be used.
    good: BTreeMap<PathBuf, Arc<Source>>,
    seen: u64,
}

impl Loader {
    fn load(&mut self) -> Reloaded {
        let mut errors = Vec::new();
        let mut wanted = self.good.clone();
        match folder::list(&self.folder) {
            Ok(files) => {
                wanted.retain(|path, _| files.iter().any(|file| file.path == *path));
                for file in files {
                    match file
                        .read()
                        .and_then(|source| source.check_syntax().map(|()| source))
                    {
                        Ok(source) => drop(wanted.insert(file.path, Arc::new(source))),
                        Err(error) => errors.push(error),
                    }
                }
            }
            Err(error) => errors.push(error),
        }
        // A cycle or runaway expansion may span files. The one it is reported in goes back to its
        // last good text, and then out altogether, until what is left is sound.
        let languages = loop {
            let error = match self.base.with_sources(wanted.values().cloned().collect()) {
                Ok(languages) => break languages,
                Err(error) => error,
            };
            let blamed = wanted
                .iter()
                .find(|(_, source)| error.file() == Some(&source.file));
            let blamed = blamed.map(|(path, _)| path.clone());
            errors.push(error);
            let Some(path) = blamed else {
                break self.base.clone();
            };
            match self
                .good
                .remove(&path)
                .filter(|good| good.text != wanted[&path].text)
            {
                Some(good) => wanted.insert(path, good),
                None => wanted.remove(&path),
            };
        };
        self.good = wanted;
        let mut findings = self
            .base
            .lint_dir(&self.folder, &LintOptions::default())
            .unwrap_or_default();
        findings.retain(|finding| finding.rule() != "missing-message");
        Reloaded {
            languages,
            errors,
            findings,
        }
    }
}

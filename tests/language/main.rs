//! Messages, numbers, agreement, regions, right-to-left text and the lint.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod agreement;
mod bidi;
mod limits;
mod lint;
mod messages;
mod numbers;
mod regions;
mod reload;
mod shipped;
mod voice;

use aloud::{Languages, Locale};

const SHIPPED: [&str; 6] = ["en", "es", "fr", "de", "pl", "ar"];

fn locale(tag: &str) -> Locale {
    Locale::new(tag).unwrap()
}

/// The built-in languages, with one more file for each `(tag, text)`.
fn with(files: &[(&str, &str)]) -> Languages {
    files
        .iter()
        .fold(Languages::builtin(), |languages, (tag, text)| {
            languages
                .with_messages(tag, &format!("{tag}/app.ftl"), text)
                .unwrap()
        })
}

/// A temporary folder with each `(path, content)`.
fn folder(files: &[(&str, impl AsRef<[u8]>)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, content) in files {
        let path = folder.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    folder
}

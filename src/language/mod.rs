//! Words and numbers: Fluent messages, locale-aware digits, agreement, regions and the lint.

mod catalog;
#[cfg(feature = "workbench")]
mod coverage;
mod folder;
mod grammar;
mod languages;
mod limits;
mod lint;
mod locale;
mod number;
mod numerals;
mod phrase;
mod pseudo;
mod references;
mod regions;
mod resolve;
mod syntax;
mod tag;
#[cfg(feature = "workbench")]
mod watcher;

pub use languages::Languages;
pub use locale::Locale;
pub use number::Number;
pub use numerals::NumberError;
pub use phrase::{MessageArg, MessageOrigin, Phrase};
pub use regions::{Region, RegionScale, Regions};

#[cfg(feature = "workbench")]
pub(crate) use coverage::Coverage;
pub use lint::{LintFinding, LintOptions, LintSeverity};
pub(crate) use numerals::is_direction_mark;
#[cfg(feature = "workbench")]
pub(crate) use watcher::{FolderWatcher, Reloaded};

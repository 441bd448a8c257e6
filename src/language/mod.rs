//! Words and numbers: Fluent messages, locale-aware digits, agreement, regions and the lint.

mod catalog;
mod folder;
mod grammar;
mod languages;
mod limits;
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

pub use languages::Languages;
pub use locale::Locale;
pub use number::Number;
pub use numerals::NumberError;
pub use phrase::{Arg, Origin, Phrase};
pub use regions::{Region, RegionScale, Regions};

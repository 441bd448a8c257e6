//! Text on screen: phrases as widget text, fonts, and right-to-left display.

mod bidi;
#[cfg(feature = "fonts")]
mod fonts;

pub(crate) use bidi::install_bidi;
#[cfg(feature = "fonts")]
pub use fonts::install_fonts;

use crate::Phrase;

impl From<&Phrase> for egui::WidgetText {
    fn from(phrase: &Phrase) -> Self {
        phrase.as_str().into()
    }
}

impl From<Phrase> for egui::WidgetText {
    fn from(phrase: Phrase) -> Self {
        (&phrase).into()
    }
}

impl From<&Phrase> for egui::RichText {
    fn from(phrase: &Phrase) -> Self {
        Self::new(phrase.as_str())
    }
}

impl From<Phrase> for egui::RichText {
    fn from(phrase: Phrase) -> Self {
        (&phrase).into()
    }
}

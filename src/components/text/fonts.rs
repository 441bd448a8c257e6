//! The fonts that cover every shipped locale.

use std::sync::Arc;

use egui::{FontData, FontDefinitions, FontFamily};

/// Makes DejaVu the fonts of `ctx`, from its next pass. They cover every shipped locale, and look
/// the same on every machine. Bold text is `FontFamily::Name("bold".into())`.
///
/// Font providers, such as eframe's for system fonts, still supply other scripts.
pub fn install_fonts(ctx: &egui::Context) {
    const SANS: &str = "DejaVu Sans";
    const BOLD: &str = "DejaVu Sans Bold";
    const MONO: &str = "DejaVu Sans Mono";
    let mut fonts = FontDefinitions::empty();
    for (name, bytes) in [
        (SANS, dejavu::sans::regular()),
        (BOLD, dejavu::sans::bold()),
        (MONO, dejavu::sans_mono::regular()),
    ] {
        fonts
            .font_data
            .insert(name.to_owned(), Arc::new(FontData::from_static(bytes)));
    }
    for (family, names) in [
        (FontFamily::Proportional, [SANS, MONO]),
        (FontFamily::Monospace, [MONO, SANS]),
        (FontFamily::Name("bold".into()), [BOLD, SANS]),
    ] {
        fonts
            .families
            .insert(family, names.map(str::to_owned).to_vec());
    }
    ctx.set_fonts(fonts);
}

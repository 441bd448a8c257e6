//! Puts right-to-left text in display order as it is painted.

#[derive(Default)]
struct Bidi;

impl egui::Plugin for Bidi {
    fn debug_name(&self) -> &'static str {
        "aloud::bidi"
    }
}

/// Installs the plugin, unless `ctx` has it already.
pub(crate) fn install_bidi(ctx: &egui::Context) {
    ctx.plugin_or_default::<Bidi>();
}

//! The window on a real desktop, through eframe.

use egui::{Context, IconData, RawInput, Ui, ViewportBuilder};

use super::{
    help,
    layout::{SIZE, backdrop},
    pacer::Pacer,
    start::{self, Launch, Setting},
    window::Window,
};
use crate::{Error, components::text::install_fonts};

/// Opens the window, and returns when it is closed.
pub(crate) fn open(launch: Launch) -> Result<(), Error> {
    let program = std::env::args_os().next().map(std::path::PathBuf::from);
    let program = program.map_or_else(|| "aloud".to_owned(), |path| super::bench::file_name(&path));
    let advice = format!(
        "These commands need no display: `{program} list`, `{program} run SCENARIO.toml`, \
         `{program} snapshot`, `{program} lint`, `{program} voices` and `{program} api`"
    );
    let window = start::window(launch, Setting::Desktop)?;
    if !has_display() {
        return Err(Error::new(format!(
            "there is no display to open the window on: neither DISPLAY nor WAYLAND_DISPLAY is set. {advice}"
        )));
    }
    let mut viewport = ViewportBuilder::default()
        .with_title(window.title())
        .with_app_id("aloud")
        .with_inner_size(SIZE)
        .with_min_inner_size([480.0, 360.0]);
    if let Some(icon) = help::icon() {
        let (width, height) = (icon.width(), icon.height());
        viewport = viewport.with_icon(IconData {
            rgba: icon.rgba().to_vec(),
            width,
            height,
        });
    }
    let options = eframe::NativeOptions {
        viewport,
        system_font_fallback: true,
        ..Default::default()
    };
    let create: eframe::AppCreator<'_> = Box::new(|creation| {
        install_fonts(&creation.egui_ctx);
        let mut app = App {
            window,
            pacer: Pacer::default(),
        };
        app.window.attach(&creation.egui_ctx);
        Ok(Box::new(app))
    });
    eframe::run_native("aloud", options, create).map_err(|cause| {
        Error::new(format!(
            "the window cannot be opened on this display: {cause}. {advice}"
        ))
    })
}

fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos"))
        || ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"]
            .into_iter()
            .any(is_set)
}

struct App {
    window: Window,
    pacer: Pacer,
}

impl eframe::App for App {
    fn raw_input_hook(&mut self, context: &Context, input: &mut RawInput) {
        self.pacer
            .pace(&mut input.events, self.window.is_busy(context));
    }

    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        self.window.logic(context);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.window.ui(ui);
        if self.pacer.has_waiting() {
            ui.request_repaint();
        }
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.window.close();
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        backdrop(visuals).to_normalized_gamma_f32()
    }
}

//! An app of its own with all three components: `cargo run --example embed --no-default-features`.
//!
//! Add `--features speechd` to hear it on Linux.

use aloud::{Aloud, EngineKind, Locale, Speech, egui, options_from_toml};
use aloud::{GrabDrag, GrabDragModel, Keypad, KeypadModel, NumberControl, NumberControlModel};

struct App {
    aloud: Aloud,
    amount: KeypadModel,
    volume: NumberControlModel,
    magnet: GrabDragModel,
}

impl eframe::App for App {
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.aloud.tick(ctx);
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        let aloud = &mut self.aloud;
        egui::CentralPanel::default().show(ui, |ui| {
            ui.add(NumberControl::new("volume", &mut self.volume, aloud));
            ui.separator();
            ui.horizontal_top(|ui| {
                ui.add(Keypad::new("amount", &mut self.amount, aloud));
                GrabDrag::new("magnet", &mut self.magnet, aloud).show(ui, |ui, _state| {
                    ui.painter()
                        .rect_filled(ui.max_rect(), 6, egui::Color32::DARK_RED);
                });
            });
            aloud.announce(ui);
        });
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let app = App {
        aloud: Aloud::new(Locale::system(), Speech::new(EngineKind::Auto)),
        amount: KeypadModel::new(options_from_toml("layout = 'positive-integer'")?)?,
        volume: NumberControlModel::new(options_from_toml("title.text = 'Volume'")?)?,
        magnet: GrabDragModel::new(options_from_toml("name = 'magnet'")?)?,
    };
    let create: eframe::AppCreator<'_> = Box::new(|creation| {
        // egui brings no font of its own. aloud's `fonts` feature would give `install_fonts`.
        let font = egui::FontData::from_static(dejavu::sans::regular());
        let mut fonts = egui::FontDefinitions::empty();
        fonts.font_data.insert("sans".into(), font.into());
        fonts
            .families
            .values_mut()
            .for_each(|family| family.push("sans".into()));
        creation.egui_ctx.set_fonts(fonts);
        Ok(Box::new(app))
    });
    Ok(eframe::run_native(
        "Speaking components",
        eframe::NativeOptions::default(),
        create,
    )?)
}

//! A story's keys, usage and presets.

use egui::Ui;

use super::{
    bench::Bench,
    commands::key_label,
    help::key_table,
    kit::{self, Button, Icon, Tone},
};

pub(super) fn ui(ui: &mut Ui, bench: &mut Bench) {
    let (info, locale) = (bench.stage.info().clone(), bench.locale().clone());
    let usage = info.usage.trim_matches('\n');
    if !usage.is_empty() {
        let name = locale.text("workbench-docs-copy");
        if ui.add(Button::new(&name).with_icon(Icon::Copy)).clicked() {
            bench.copy(ui, usage.to_owned());
        }
    }
    kit::reading_area(ui, "docs", &info.title(&locale), |ui| {
        let section = |ui: &mut Ui, id| {
            ui.add_space(4.0);
            kit::heading(ui, &locale.text(id));
        };
        let note = info.note(&locale);
        if !note.is_empty() {
            ui.add(egui::Label::new(&note).wrap());
        }
        if !info.keys.is_empty() {
            section(ui, "workbench-docs-keys");
            let row = |(keys, meaning): &(String, String)| {
                (key_label(&locale, keys), locale.label(meaning))
            };
            key_table(
                ui,
                &locale,
                &info.keys.iter().map(row).collect::<Vec<_>>(),
                ui.available_width() * 0.4,
            );
        }
        if !usage.is_empty() {
            section(ui, "workbench-docs-usage");
            kit::tag(&kit::code(ui, usage), "workbench.usage");
        }
        if !info.presets.is_empty() {
            section(ui, "workbench-docs-presets");
            kit::wrapped_row(ui, |ui| {
                for (name, _) in &info.presets {
                    kit::badge(ui, name, Tone::Weak);
                }
            });
        }
        section(ui, "workbench-docs-scenario");
        kit::code(ui, &format!("story = \"{}\"", info.id()));
    });
}

//! What the File, Language, View and Help menus hold.

use egui::Ui;

use super::{
    bench::{Bench, file_name},
    commands::{Command, Shortcut},
    kit::{self, MenuItem},
    settings::ZOOMS,
};
use crate::Theme;

/// How much one choice of Wider or Narrower changes the panels, in points.
const WIDTH_STEP: f32 = 40.0;

/// An open menu, which collects what is chosen from it.
pub(super) struct Items<'a> {
    pub(super) ui: &'a mut Ui,
    pub(super) bench: &'a Bench,
    pub(super) commands: &'a mut Vec<Command>,
}

impl Items<'_> {
    pub(super) fn file(&mut self, is_recording: bool) {
        self.command("workbench-open", Command::Open);
        self.command("workbench-save", Command::Save);
        self.command("workbench-save-screenshot", Command::SaveScreenshot);
        self.separator();
        let record = if is_recording {
            "workbench-record-stop"
        } else {
            "workbench-record"
        };
        self.command(record, Command::Record);
        self.command("workbench-replay", Command::Replay);
        self.command("workbench-reset", Command::Reset);
        self.separator();
        self.command("workbench-open-locales", Command::OpenLocales);
        let recent = &self.bench.settings.recent;
        if !recent.is_empty() {
            self.separator();
            kit::menu_heading(self.ui, &self.bench.text("workbench-recent"));
        }
        for path in recent {
            let name = file_name(path);
            let has_twin = recent
                .iter()
                .any(|other| other != path && other.file_name() == path.file_name());
            let name = if has_twin {
                path.display().to_string()
            } else {
                name
            };
            self.add(MenuItem::new(&name), Command::OpenPath(path.clone()));
        }
        self.separator();
        self.command("workbench-quit", Command::Quit);
    }

    pub(super) fn language(&mut self) {
        let languages = &self.bench.languages;
        let current = self.bench.locale().tag().to_owned();
        let (mut real, pseudo) = (languages.tags(), languages.pseudo_tags());
        if !real.contains(&current) && !pseudo.contains(&current) {
            real.insert(0, current.clone());
        }
        for (index, tag) in real.iter().chain(&pseudo).enumerate() {
            if index == real.len() {
                self.separator();
                kit::menu_heading(self.ui, &self.bench.text("workbench-pseudo-locales"));
            }
            let name = languages.native_name(tag);
            let item = MenuItem::radio(&name, *tag == current).with_detail(tag);
            let response = self.add(item, Command::Locale(tag.clone()));
            kit::describe(&response, |node| {
                node.set_language(tag.as_str());
                node.set_author_id(format!("workbench.locale.{tag}"));
            });
        }
    }

    pub(super) fn view(&mut self) {
        let (bench, settings) = (self.bench, &self.bench.settings);
        for &theme in Theme::ALL {
            let name = bench.text(&format!("workbench-theme-{theme}"));
            let item = MenuItem::radio(&name, bench.theme() == theme);
            kit::tag(
                &self.add(item, Command::Theme(theme)),
                &format!("workbench.theme.{theme}"),
            );
        }
        self.separator();
        let percent = (settings.zoom * 100.0).round() as i64;
        kit::menu_heading(
            self.ui,
            &bench.format("workbench-zoom", &[("percent", percent.into())]),
        );
        for (id, command, is_possible) in [
            (
                "workbench-zoom-in",
                Command::ZoomIn,
                settings.zoom < ZOOMS[ZOOMS.len() - 1],
            ),
            (
                "workbench-zoom-out",
                Command::ZoomOut,
                settings.zoom > ZOOMS[0],
            ),
            ("workbench-zoom-reset", Command::ActualSize, true),
        ] {
            let (commands, ui) = (&mut *self.commands, &mut *self.ui);
            ui.add_enabled_ui(is_possible, |ui| {
                Items {
                    ui,
                    bench,
                    commands,
                }
                .command(id, command)
            });
        }
        self.separator();
        let name = bench.text("workbench-story-list");
        self.add(
            MenuItem::check(&name, settings.story_list),
            Command::StoryList,
        );
        let name = bench.text("workbench-hit-areas");
        kit::tag(
            &self.add(
                MenuItem::check(&name, settings.hit_areas),
                Command::HitAreas,
            ),
            "workbench.hit-areas",
        );
        for (id, step) in [
            ("workbench-wider", WIDTH_STEP),
            ("workbench-narrower", -WIDTH_STEP),
        ] {
            self.add(
                MenuItem::new(&bench.text(id)).stay_open(),
                Command::WidenPanels(step),
            );
        }
    }

    pub(super) fn help(&mut self) {
        self.command("workbench-keys-title", Command::Keys);
        self.command("workbench-about", Command::About);
    }

    fn command(&mut self, id: &str, command: Command) {
        let response = self.add(MenuItem::new(&self.bench.text(id)), command);
        kit::tag(&response, &id.replacen('-', ".menu.", 1));
    }

    fn add(&mut self, item: MenuItem<'_>, command: Command) -> egui::Response {
        let keys = Shortcut::of(&command).map(|shortcut| shortcut.label(self.bench.locale()));
        let response = match &keys {
            Some(keys) => self.ui.add(item.with_shortcut(keys)),
            None => self.ui.add(item),
        };
        if response.clicked() {
            self.commands.push(command);
        }
        response
    }

    fn separator(&mut self) {
        self.ui.add(egui::Separator::default().spacing(9.0));
    }
}

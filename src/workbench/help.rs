//! The Keys and About dialogs.

use egui::{Context, Label, RichText, Stroke, StrokeKind, TextureHandle, Ui, vec2};

use super::{
    commands::{SHORTCUTS, command_key, key_label},
    focus,
    kit::{self, Button},
    modal,
};
use crate::{Locale, Phrase, Picture, VERSION};

/// The name and version of the app that the window belongs to.
#[derive(Clone)]
pub(super) struct Brand {
    /// `None` for aloud itself.
    pub(super) host: Option<String>,
    pub(super) version: String,
}

impl Brand {
    pub(super) fn name(&self) -> &str {
        self.host.as_deref().unwrap_or("aloud")
    }
}

/// The window's icon.
pub(super) fn icon() -> Option<Picture> {
    Picture::from_png(include_bytes!("../../assets/aloud.png")).ok()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    Keys,
    About,
}

pub(super) struct HelpDialog {
    topic: Topic,
    /// Whether it has yet to take focus.
    pub(super) is_new: bool,
    icon: Option<TextureHandle>,
}

impl HelpDialog {
    pub(super) fn new(context: &Context, topic: Topic) -> Self {
        let icon = (topic == Topic::About).then(icon).flatten().map(|icon| {
            let size = [icon.width() as usize, icon.height() as usize];
            let image = egui::ColorImage::from_rgba_unmultiplied(size, icon.rgba());
            context.load_texture("aloud icon", image, egui::TextureOptions::LINEAR)
        });
        Self {
            topic,
            is_new: true,
            icon,
        }
    }

    /// Tells whether the dialog is still open.
    pub(super) fn show(&mut self, context: &Context, locale: &Locale, brand: &Brand) -> bool {
        let (id, title, width) = match self.topic {
            Topic::Keys => ("keys", locale.text("workbench-keys-title"), 470.0),
            Topic::About => ("about", locale.text("workbench-about"), 400.0),
        };
        let (is_closed, is_dismissed) = modal::show(context, id, &title, width, |ui| {
            let most = (context.content_rect().height() - 150.0).max(48.0);
            let height = most.min(if self.topic == Topic::Keys {
                470.0
            } else {
                124.0
            });
            ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
                ui.set_height(height);
                kit::reading_area(ui, id, &title, |ui| match self.topic {
                    Topic::Keys => keys(ui, locale),
                    Topic::About => self.about(ui, locale, brand),
                });
            });
            let close = ui.add(Button::new(&locale.text("workbench-close")).primary());
            kit::tag(&close, "workbench.close");
            if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
                focus::stops_so_far(ui)
                    .first()
                    .into_iter()
                    .for_each(|&id| focus::request(ui, id));
            }
            close.clicked()
        });
        !is_closed && !is_dismissed
    }

    fn about(&self, ui: &mut Ui, locale: &Locale, brand: &Brand) {
        let version = |id, version: &str| locale.format(id, &[("version", version.into())]);
        ui.add_space(4.0);
        let whole = ui.available_rect_before_wrap();
        if let Some(icon) = &self.icon {
            let mut place = kit::from_start(ui, whole, 4.0, 64.0);
            place.set_height(64.0);
            egui::Image::new(icon).paint_at(ui, place);
        }
        kit::indented(ui, 84.0, |ui| {
            ui.add(Label::new(RichText::new(brand.name()).font(kit::bold(20.0))).wrap());
            kit::tag(
                &ui.label(version("workbench-about-version", &brand.version)),
                "workbench.version",
            );
            if brand.host.is_some() {
                ui.label(version("workbench-about-built-with", VERSION));
            }
            kit::note(ui, &locale.text("workbench-about-summary"));
            kit::note(ui, &locale.text("workbench-about-translations"));
        });
    }
}

fn keys(ui: &mut Ui, locale: &Locale) {
    let mut rows: Vec<_> = (SHORTCUTS
        .iter()
        .map(|shortcut| (shortcut.label(locale), locale.text(shortcut.meaning))))
    .collect();
    let tabs = key_label(locale, &format!("{}+1…8", command_key()));
    rows.insert(3, (tabs, locale.text("workbench-keys-tabs")));
    key_table(ui, locale, &rows, 170.0);
    kit::note(ui, &locale.text("workbench-keys-note"));
}

/// Keys, each drawn as a key cap at most `key_width` wide, beside what they do.
pub(super) fn key_table(ui: &mut Ui, locale: &Locale, rows: &[(String, Phrase)], key_width: f32) {
    let font = egui::FontId::proportional(11.5);
    let caps: Vec<_> = rows
        .iter()
        .map(|(keys, _)| kit::galley(ui, keys, font.clone(), key_width - 12.0))
        .collect();
    let column = caps.iter().map(|cap| cap.size().x).fold(0.0, f32::max) + 22.0;
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        for ((keys, meaning), cap) in rows.iter().zip(caps) {
            let whole = ui.available_rect_before_wrap();
            let mut place = kit::from_start(ui, whole, 0.0, cap.size().x + 12.0);
            place.set_height(cap.size().y + 6.0);

            let visuals = ui.visuals();
            let outline = Stroke::new(1.0, visuals.widgets.inactive.bg_stroke.color);
            ui.painter().rect(
                place,
                4,
                visuals.widgets.inactive.weak_bg_fill,
                outline,
                StrokeKind::Inside,
            );
            kit::paint_text(ui, place.shrink2(vec2(6.0, 0.0)), cap, visuals.text_color());
            kit::indented(ui, column, |ui| {
                ui.set_min_height(place.height());
                ui.add_space(2.0);
                // One node for both, since Orca passes over labels as short as a key's name.
                let row = locale.format(
                    "workbench-keys-row",
                    &[("keys", keys.as_str().into()), ("meaning", meaning.into())],
                );
                kit::describe(&ui.add(Label::new(meaning).wrap()), |node| {
                    node.set_value(row)
                });
            });
        }
    });
}

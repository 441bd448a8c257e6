//! What goes in a menu. The menu bar moves focus between these and any other widgets in a menu.

use egui::{
    Context, FontId, Id, Label, Response, RichText, Role, Sense, TextStyle, Ui, Widget, WidgetInfo,
    vec2,
};

use super::{Icon, TARGET, bold, describe, from_start, galley, indented, paint_text};
use crate::components::theme::mark_focus_painted;

/// Room for a tick before the text.
const GUTTER: f32 = 26.0;

/// A line in a menu. Choosing it closes the menu, unless it [stays open](Self::stay_open).
#[must_use]
pub struct MenuItem<'a> {
    name: &'a str,
    role: Role,
    on: bool,
    detail: Option<&'a str>,
    is_shortcut: bool,
    closes: bool,
}

impl<'a> MenuItem<'a> {
    /// A command.
    pub fn new(name: &'a str) -> Self {
        Self {
            name,
            role: Role::MenuItem,
            on: false,
            detail: None,
            is_shortcut: false,
            closes: true,
        }
    }

    /// A switch.
    pub fn check(name: &'a str, on: bool) -> Self {
        let role = Role::MenuItemCheckBox;
        Self {
            role,
            on,
            ..Self::new(name)
        }
    }

    /// One of several choices.
    pub fn radio(name: &'a str, on: bool) -> Self {
        let role = Role::MenuItemRadio;
        Self {
            role,
            on,
            ..Self::new(name)
        }
    }

    /// Shows quiet text at the end of the line.
    pub fn with_detail(mut self, detail: &'a str) -> Self {
        self.detail = Some(detail);
        self
    }

    /// Shows the keys that do the same.
    pub fn with_shortcut(mut self, keys: &'a str) -> Self {
        self.is_shortcut = true;
        self.with_detail(keys)
    }

    /// Keeps the menu open when the item is chosen.
    pub fn stay_open(mut self) -> Self {
        self.closes = false;
        self
    }

    fn describe(&self, response: &Response) {
        let enabled = response.enabled();
        response.widget_info(|| match self.role {
            Role::MenuItem => WidgetInfo::labeled(self.role, enabled, self.name),
            _ => WidgetInfo::selected(self.role, enabled, self.on, self.name),
        });
        describe(response, |node| match self.detail {
            Some(keys) if self.is_shortcut => node.set_keyboard_shortcut(keys),
            Some(detail) => node.set_description(detail),
            None => {}
        });
    }
}

impl Widget for MenuItem<'_> {
    fn ui(self, ui: &mut Ui) -> Response {
        let width = ui.available_width();
        let small = FontId::proportional(11.5);
        let detail = self.detail.map(|text| galley(ui, text, small, width / 2.0));
        let detail_width = detail.as_ref().map_or(0.0, |text| text.size().x);
        let room = width - GUTTER - detail_width - 16.0;
        let text = galley(ui, self.name, TextStyle::Button.resolve(ui.style()), room);
        let text_height = text
            .size()
            .y
            .max(detail.as_ref().map_or(0.0, |text| text.size().y));
        let size = vec2(width, (text_height + 8.0).max(TARGET + 2.0));
        let (rect, response) = ui.allocate_exact_size(size, Sense::click());
        self.describe(&response);

        let visuals = ui.visuals();
        let (mut ink, mut quiet_ink) = (visuals.text_color(), visuals.weak_text_color());
        if response.has_focus() {
            mark_focus_painted(ui);
            ui.data_mut(|data| data.insert_temp(focused_item_key(), response.id));
            ui.painter().rect_filled(rect, 5, visuals.selection.bg_fill);
            ink = visuals.selection.stroke.color;
            quiet_ink = ink;
        } else if response.hovered() {
            ui.painter()
                .rect_filled(rect, 5, visuals.widgets.hovered.weak_bg_fill);
        }
        let mark = from_start(ui, rect, 0.0, GUTTER);
        match self.role {
            Role::MenuItemRadio if self.on => {
                ui.painter().circle_filled(mark.center(), 3.5, ink);
            }
            Role::MenuItemCheckBox if self.on => Icon::Check.paint(ui, mark, ink),
            _ => {}
        }
        paint_text(ui, from_start(ui, rect, GUTTER, room), text, ink);
        if let Some(detail) = detail {
            let place = from_start(ui, rect, width - detail_width - 8.0, detail_width);
            paint_text(ui, place, detail, quiet_ink);
        }
        if response.clicked() && self.closes {
            ui.close();
        }
        response
    }
}

/// The title of a run of menu items.
pub fn menu_heading(ui: &mut Ui, text: &str) {
    ui.add_space(4.0);
    let text = RichText::new(text).font(bold(11.0)).weak();
    indented(ui, GUTTER, |ui| ui.add(Label::new(text).wrap()));
    ui.add_space(3.0);
}

/// Whether focus is on a [`MenuItem`], which has no use for the left and right arrows.
pub fn focus_is_on_menu_item(context: &Context) -> bool {
    let item = context.data(|data| data.get_temp::<Id>(focused_item_key()));
    item.is_some() && item == context.memory(egui::Memory::focused)
}

fn focused_item_key() -> Id {
    Id::unique("workbench.focused-menu-item")
}

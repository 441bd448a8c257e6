//! The widgets that the window's panels share.
//!
//! Each is named for screen readers, at least 24 points each way, wraps long text, and is mirrored
//! in right-to-left locales. egui's `ui.vertical` forgets the reading direction: use [`column`].

mod buttons;
mod fields;
mod icons;
mod layout;
mod list;
mod menu;
mod tabs;
mod text;

pub(super) use buttons::{Button, button, checkbox, disclosure, icon_button};
pub(super) use fields::{search_field, text_field};
pub(super) use icons::Icon;
pub(super) use layout::{
    card, column, direction, ends, from_start, group, indented, is_rtl, reading_area, row, scroll,
    set_rtl, wrapped_row,
};
pub(super) use list::{List, arrow_step};
pub(super) use menu::{MenuItem, focus_is_on_menu_item, menu_heading};
pub(super) use tabs::tabs;
pub(super) use text::{
    Tone, badge, bold, code, empty, galley, heading, line, note, paint_text, words,
};

/// The least width and height of anything that can be clicked.
pub(super) const TARGET: f32 = 24.0;

/// Gives a widget an id that scenarios can name in every locale.
pub(super) fn tag(response: &egui::Response, id: &str) {
    describe(response, |node| node.set_author_id(id));
}

/// Gives the node of the `Ui` with the unique id `scope` an element id and a place, which egui
/// leaves containers without.
pub(super) fn tag_area(context: &egui::Context, scope: egui::Id, id: &str, rect: egui::Rect) {
    let [x0, y0, x1, y1] = [rect.left(), rect.top(), rect.right(), rect.bottom()].map(f64::from);
    context.accesskit_node_builder(scope, |node| {
        node.set_author_id(id);
        node.set_bounds(egui::accesskit::Rect { x0, y0, x1, y1 });
    });
}

/// Edits a widget's accessibility node.
pub(super) fn describe(response: &egui::Response, edit: impl FnOnce(&mut egui::accesskit::Node)) {
    response.ctx.accesskit_node_builder(response.id, edit);
}

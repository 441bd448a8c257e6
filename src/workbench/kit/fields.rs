//! One-line text fields.

use egui::{Align2, Margin, Response, Role, TextEdit, Ui, vec2};

use super::{Icon, TARGET, describe, from_start, is_rtl};

/// A field as wide as the room left, which screen readers call `name`.
pub fn text_field(ui: &mut Ui, text: &mut String, name: &str) -> Response {
    let response = ui.add(field(ui, text));
    describe(&response, |node| node.set_label(name));
    response
}

/// A field as wide as the room left, with a magnifying glass, that shows `name` while empty.
pub fn search_field(ui: &mut Ui, text: &mut String, name: &str) -> Response {
    let mut margin = Margin::symmetric(6, 4);
    let mut align = Align2::LEFT_CENTER;
    if is_rtl(ui) {
        (margin.right, align) = (24, Align2::RIGHT_CENTER);
    } else {
        margin.left = 24;
    }
    let field = field(ui, text).margin(margin).align(align).char_limit(200);
    let response = ui.add(field.hint_text(name.to_owned()));
    describe(&response, |node| {
        node.set_role(Role::SearchInput);
        node.set_label(name);
        node.clear_placeholder();
    });
    let place = from_start(ui, response.rect, 5.0, Icon::SIZE);
    Icon::Search.paint(ui, place, ui.visuals().weak_text_color());
    response
}

fn field<'a>(ui: &Ui, text: &'a mut String) -> TextEdit<'a> {
    TextEdit::singleline(text)
        .desired_width(ui.available_width())
        .min_size(vec2(TARGET, TARGET))
        .align(Align2::LEFT_CENTER)
}

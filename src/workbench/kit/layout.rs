//! Containers that follow the reading direction.

use egui::{
    Align, Context, Frame, Id, InnerResponse, Key, Layout, Margin, Modifiers, Rect, Role,
    ScrollArea, Sense, Ui, UiBuilder, style::ScrollAnimation, vec2,
};

use crate::workbench::focus;

fn rtl_key() -> Id {
    Id::unique("workbench.right-to-left")
}

/// Sets the reading direction for the whole kit.
pub fn set_rtl(context: &Context, rtl: bool) {
    context.data_mut(|data| data.insert_temp(rtl_key(), rtl));
}

/// Whether the window is mirrored.
pub fn is_rtl(context: &Context) -> bool {
    context
        .data(|data| data.get_temp(rtl_key()))
        .unwrap_or(false)
}

/// A top-down layout whose lines begin at the start edge.
pub fn direction(context: &Context) -> Layout {
    Layout::top_down(if is_rtl(context) {
        Align::Max
    } else {
        Align::Min
    })
}

/// The part of `rect` that is `width` wide and lies `offset` from its start edge.
pub fn from_start(context: &Context, rect: Rect, offset: f32, width: f32) -> Rect {
    let left = if is_rtl(context) {
        rect.right() - offset - width
    } else {
        rect.left() + offset
    };
    Rect::from_x_y_ranges(left..=left + width, rect.y_range())
}

/// Stacks widgets from top to bottom.
pub fn column<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    ui.with_layout(direction(ui), add).inner
}

/// Lines widgets up from the start edge.
pub fn row<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = across(is_rtl(ui));
    line_up(ui, layout, add)
}

/// Lines buttons and badges up from the start edge, on as many lines as they need.
pub fn wrapped_row<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = across(is_rtl(ui)).with_main_wrap(true);
    line_up(ui, layout, |ui| {
        ui.spacing_mut().item_spacing = vec2(6.0, 6.0);
        add(ui)
    })
}

/// A row with `end_width` points kept at its end for `end`; `start` is a column in the rest. Both
/// are laid out, and so reached by Tab, in reading order. `state` is lent to each in turn.
pub fn ends<S>(
    ui: &mut Ui,
    end_width: f32,
    state: &mut S,
    start: impl FnOnce(&mut Ui, &mut S),
    end: impl FnOnce(&mut Ui, &mut S),
) {
    let mut whole = ui.available_rect_before_wrap();
    whole.set_height(ui.spacing().interact_size.y);
    let start_width = (whole.width() - end_width - ui.spacing().item_spacing.x).max(0.0);
    let builder = UiBuilder::new().max_rect(from_start(ui, whole, 0.0, start_width));
    let mut first = ui.new_child(builder.layout(direction(ui)));
    start(&mut first, state);
    let end_rect = from_start(ui, whole, whole.width() - end_width, end_width);
    let builder = UiBuilder::new().max_rect(end_rect);
    let mut second = ui.new_child(builder.layout(across(is_rtl(ui))));
    second.spacing_mut().item_spacing.x = 4.0;
    end(&mut second, state);
    whole.set_bottom(first.min_rect().bottom().max(second.min_rect().bottom()));
    ui.advance_cursor_after_rect(whole);
}

/// A column set in from the start edge.
pub fn indented<R>(ui: &mut Ui, by: f32, add: impl FnOnce(&mut Ui) -> R) -> R {
    let whole = ui.available_rect_before_wrap();
    let rect = from_start(ui, whole, by, (whole.width() - by).max(0.0));
    let builder = UiBuilder::new().max_rect(rect).layout(direction(ui));
    ui.scope_builder(builder, add).inner
}

/// A column that screen readers announce as `name` with the given role.
pub fn group<R>(
    ui: &mut Ui,
    role: Role,
    name: &str,
    add: impl FnOnce(&mut Ui) -> R,
) -> InnerResponse<R> {
    let builder = UiBuilder::new()
        .layout(direction(ui))
        .accessibility_role(role)
        .accessibility_label(name);
    ui.scope_builder(builder, add)
}

/// A tinted, outlined box as wide as the panel.
pub fn card<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> InnerResponse<R> {
    Frame::new()
        .fill(ui.visuals().faint_bg_color)
        .stroke(ui.visuals().widgets.noninteractive.bg_stroke)
        .corner_radius(6)
        .inner_margin(Margin::symmetric(8, 6))
        .show(ui, |ui| {
            ui.set_width(ui.available_width());
            column(ui, add)
        })
}

/// Fills the rest of the panel with a column that scrolls, and keeps keyboard focus in view.
pub fn scroll<R>(ui: &mut Ui, salt: &str, add: impl FnOnce(&mut Ui) -> R) -> R {
    ScrollArea::vertical()
        .id_salt(salt)
        .auto_shrink(false)
        .min_scrolled_height(0.0)
        // Leaves room for focus rings.
        .content_margin(3)
        .show(ui, |ui| {
            let result = column(ui, add);
            focus::keep_in_view(ui);
            result
        })
        .inner
}

/// Scrolling text with no controls of its own: one tab stop, which the arrow and page keys scroll.
pub fn reading_area(ui: &mut Ui, salt: &str, name: &str, add: impl FnOnce(&mut Ui)) {
    let id = ui.scope_id().with(salt);
    let rect = ui.available_rect_before_wrap();
    let response = ui.interact(rect, id, Sense::focusable_noninteractive());
    super::describe(&response, |node| {
        node.set_role(Role::Document);
        node.set_label(name);
    });
    let page = rect.height() * 0.9;
    let mut distance = 0.0;
    if response.has_focus() {
        for (key, by) in [
            (Key::ArrowDown, 40.0),
            (Key::ArrowUp, -40.0),
            (Key::PageDown, page),
            (Key::PageUp, -page),
            (Key::End, 1e6),
            (Key::Home, -1e6),
        ] {
            let presses = ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
            distance += by * presses as f32;
        }
    }
    ui.scope_builder(UiBuilder::new().accessibility_parent(id), |ui| {
        scroll(ui, salt, |ui| {
            add(ui);
            if distance != 0.0 {
                focus::stay(ui);
                ui.scroll_with_delta_animation(vec2(0.0, -distance), ScrollAnimation::none());
            }
        });
    });
}

fn across(rtl: bool) -> Layout {
    if rtl {
        Layout::right_to_left(Align::Center)
    } else {
        Layout::left_to_right(Align::Center)
    }
}

fn line_up<R>(ui: &mut Ui, layout: Layout, add: impl FnOnce(&mut Ui) -> R) -> R {
    let width = ui.available_size_before_wrap().x;
    let size = vec2(width, ui.spacing().interact_size.y);
    ui.allocate_ui_with_layout(size, layout, add).inner
}

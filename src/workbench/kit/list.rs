//! A list that is one tab stop, with the arrow, page, Home and End keys moving inside it.

use std::ops::Range;

use egui::{
    Id, Key, Label, Modifiers, Rect, Response, RichText, Role, ScrollArea, Sense, Shape, Ui,
    UiBuilder, layers::ShapeIdx, style::ScrollAnimation, vec2,
};

use super::{TARGET, bold, describe, direction, from_start, indented, is_rtl, scroll};
use crate::{Phrase, components::theme::paint_focus_ring, workbench::focus};

const PADDING: egui::Vec2 = vec2(8.0, 4.0);

/// A scrolling list that fills the rest of a panel. Selection follows focus.
///
/// Each row is drawn by a closure, into a column, and returns what a screen reader should call it.
/// Rows hold text and badges only: put buttons that act on the selected row outside the list.
#[must_use]
pub struct List<'a> {
    id: &'a str,
    name: &'a str,
    len: usize,
    row_height: Option<f32>,
    follows_end: bool,
    first_key: u64,
    headings: &'a [(usize, Phrase)],
}

/// What the user did to a [`List`] during this frame.
#[derive(Default)]
pub struct ListResponse {
    /// The selection moved.
    pub changed: bool,
    /// The row on which Enter or Space was pressed, or which was double-clicked.
    pub activated: Option<usize>,
    /// The row under the pointer, or else the one with keyboard focus.
    pub pointed: Option<usize>,
    /// The selected row has keyboard focus.
    pub has_focus: bool,
}

impl<'a> List<'a> {
    /// A list of `len` rows, each as high as its content. `id` is unique in the window, and is the
    /// list's target in scenarios.
    pub fn new(id: &'a str, name: &'a str, len: usize) -> Self {
        Self {
            id,
            name,
            len,
            row_height: None,
            follows_end: false,
            first_key: 0,
            headings: &[],
        }
    }

    /// Gives every row one height, of which 8 points are padding. Only the rows in view are then
    /// drawn, so the cost does not depend on the length.
    pub fn with_row_height(mut self, height: f32) -> Self {
        self.row_height = Some(height.max(TARGET));
        self
    }

    /// Keeps the newest row in view until the user scrolls away. Needs a row height.
    pub fn following_end(mut self) -> Self {
        self.follows_end = true;
        self
    }

    /// For a list that drops rows from its front: how many have gone, so that the rest keep their
    /// identity, and with it keyboard focus.
    pub fn with_dropped(mut self, dropped: u64) -> Self {
        self.first_key = dropped;
        self
    }

    /// Puts each heading above the row with its index. Rows must have no fixed height.
    pub fn with_headings(mut self, headings: &'a [(usize, Phrase)]) -> Self {
        self.headings = headings;
        self
    }

    /// Draws the list. `selected` is cleared if it lies past the end.
    pub fn show(
        self,
        ui: &mut Ui,
        selected: &mut Option<usize>,
        mut draw: impl FnMut(&mut Ui, usize) -> String,
    ) -> ListResponse {
        let before = *selected;
        *selected = selected.filter(|&index| index < self.len);
        let moved = self.read_keys(ui, selected);
        let mut rows = Rows {
            list: &self,
            selected,
            moved,
            draw: &mut draw,
            response: ListResponse::default(),
        };
        let builder = UiBuilder::new()
            .scope_id(Id::unique(self.id))
            .accessibility_role(Role::ListBox)
            .accessibility_label(self.name);
        let whole = ui.scope_builder(builder, |ui| match self.row_height {
            Some(height) => rows.in_view(ui, height),
            None => scroll(ui, self.id, |ui| rows.all(ui)),
        });
        describe(&whole.response, |node| {
            node.set_author_id(self.id);
            node.set_size_of_set(self.len);
        });
        let mut response = rows.response;
        response.changed = before != *selected;
        response
    }

    fn row_id(&self, index: usize) -> Id {
        Id::unique((self.id, self.first_key + index as u64))
    }

    /// Moves the selection and focus by the keys pressed, and tells whether it did.
    fn read_keys(&self, ui: &Ui, selected: &mut Option<usize>) -> bool {
        let focused = ui.memory(egui::Memory::focused);
        let Some(current) = selected.filter(|&index| Some(self.row_id(index)) == focused) else {
            return false;
        };
        let page = (ui.available_height() / self.row_height.unwrap_or(48.0)).max(1.0) as isize;
        let Some(next) = arrow_step(ui, current, self.len, Some(page)) else {
            return false;
        };
        *selected = Some(next);
        ui.memory_mut(|memory| memory.request_focus(self.row_id(next)));
        true
    }
}

/// Takes the keys that move within `len` items, and gives the index that they lead to from
/// `current`. With a `page` the items are a column that stops at its ends; without, a ring.
pub fn arrow_step(ui: &Ui, current: usize, len: usize, page: Option<isize>) -> Option<usize> {
    let presses = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    let both = |back, on| (presses(on) as isize, presses(back) as isize);
    let (on, back) = match page {
        Some(page) => {
            let (lines, pages) = (
                both(Key::ArrowUp, Key::ArrowDown),
                both(Key::PageUp, Key::PageDown),
            );
            (lines.0 + pages.0 * page, lines.1 + pages.1 * page)
        }
        None if is_rtl(ui) => both(Key::ArrowRight, Key::ArrowLeft),
        None => both(Key::ArrowLeft, Key::ArrowRight),
    };
    let last = len.checked_sub(1)?;
    let next = if presses(Key::Home) > 0 {
        0
    } else if presses(Key::End) > 0 {
        last
    } else if on + back == 0 {
        return None;
    } else if page.is_some() {
        current.saturating_add_signed(on - back).min(last)
    } else {
        (current as isize + on - back).rem_euclid(len as isize) as usize
    };
    focus::stay(ui);
    Some(next)
}

struct Rows<'a> {
    list: &'a List<'a>,
    selected: &'a mut Option<usize>,
    moved: bool,
    draw: &'a mut dyn FnMut(&mut Ui, usize) -> String,
    response: ListResponse,
}

impl Rows<'_> {
    fn all(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 1.0;
        let stop = self.selected.unwrap_or(0);
        // The caller may have moved the selection.
        let key = Id::unique((self.list.id, "shown"));
        let is_newly_selected = ui
            .data_mut(|data| std::mem::replace(data.get_temp_mut_or_default::<usize>(key), stop))
            != stop;
        for index in 0..self.list.len {
            if let Some((_, heading)) = self.list.headings.iter().find(|(at, _)| *at == index) {
                ui.add_space(if index == 0 { 2.0 } else { 10.0 });
                let text = RichText::new(heading.as_str()).font(bold(11.0)).weak();
                indented(ui, PADDING.x, |ui| ui.add(Label::new(text).wrap()));
                ui.add_space(3.0);
            }
            let mut rect = ui.available_rect_before_wrap();
            rect.set_height(TARGET);
            let rect = self.row(ui, rect, index, index == stop);
            if is_newly_selected && index == stop {
                ui.scroll_to_rect_animation(rect, None, ScrollAnimation::none());
            }
            ui.advance_cursor_after_rect(rect);
        }
    }

    fn in_view(&mut self, ui: &mut Ui, height: f32) {
        let len = self.list.len;
        ScrollArea::vertical()
            .auto_shrink(false)
            .min_scrolled_height(0.0)
            .animated(false)
            .stick_to_bottom(self.list.follows_end)
            .show_viewport(ui, |ui, view| {
                let whole = ui.max_rect();
                ui.set_min_size(vec2(whole.width(), height * len as f32));
                let index_at = |y: f32| ((y / height).max(0.0) as usize).min(len);
                let seen: Range<usize> = index_at(view.top())..index_at(view.bottom() + height);
                let nearest = if self.list.follows_end {
                    seen.end.saturating_sub(1)
                } else {
                    seen.start
                };
                // The tab stop is drawn even when out of view, or it would lose focus.
                let stop = self.selected.unwrap_or(nearest);
                let before = (stop < seen.start).then_some(stop);
                let after = (seen.end..len).contains(&stop).then_some(stop);
                for index in before.into_iter().chain(seen).chain(after) {
                    let top = whole.top() + height * index as f32;
                    let rect = Rect::from_x_y_ranges(whole.x_range(), top..=top + height);
                    self.row(ui, rect, index, index == stop);
                }
            });
    }

    /// Draws one row in `rect`, which grows downwards unless rows have one height.
    fn row(&mut self, ui: &mut Ui, mut rect: Rect, index: usize, is_stop: bool) -> Rect {
        let id = self.list.row_id(index);
        let background = ui.painter().add(Shape::Noop);
        // The row's node must exist, under the list, before its content can be put under it.
        let sense = if is_stop {
            Sense::click()
        } else {
            Sense::CLICK
        };
        ui.interact(rect, id, sense);
        ui.accesskit_node_builder(id, |node| node.set_role(Role::ListBoxOption));
        let builder = UiBuilder::new()
            .scope_id(id.with("content"))
            .max_rect(rect.shrink2(PADDING))
            .layout(direction(ui))
            .accessibility_parent(id);
        let mut content = ui.new_child(builder);
        content.spacing_mut().item_spacing = vec2(6.0, 2.0);
        content.spacing_mut().interact_size.y = 16.0;
        let name = (self.draw)(&mut content, index);
        if self.list.row_height.is_none() {
            rect.set_bottom(rect.bottom().max(content.min_rect().bottom() + PADDING.y));
        }
        drop(content);
        let response = ui.interact(rect, id, sense);
        self.react(ui, &response, index);
        let is_selected = *self.selected == Some(index);
        response.widget_info(|| egui::WidgetInfo::labeled(Role::ListBoxOption, true, &name));
        describe(&response, |node| {
            node.set_selected(is_selected);
            node.set_position_in_set(index);
        });
        paint_row(ui, background, &response, is_selected);
        rect
    }

    fn react(&mut self, ui: &Ui, response: &Response, index: usize) {
        let by_pointer = response.clicked_by(egui::PointerButton::Primary);
        if response.clicked() {
            focus::request(ui, response.id);
        }
        if response.clicked() || response.has_focus() {
            *self.selected = Some(index);
        }
        if response.double_clicked() || (response.clicked() && !by_pointer) {
            self.response.activated = Some(index);
        }
        if response.contains_pointer() || (response.has_focus() && self.response.pointed.is_none())
        {
            self.response.pointed = Some(index);
        }
        if response.has_focus() {
            self.response.has_focus = true;
            if self.moved || focus::just_moved(ui) {
                ui.scroll_to_rect_animation(response.rect, None, ScrollAnimation::none());
            }
        }
    }
}

fn paint_row(ui: &Ui, background: ShapeIdx, response: &Response, is_selected: bool) {
    let (rect, visuals) = (response.rect, ui.visuals());
    if is_selected {
        let bar = from_start(ui, rect.shrink2(vec2(0.0, 4.0)), 0.0, 3.0);
        let shapes = vec![
            Shape::rect_filled(rect, 5, visuals.widgets.active.weak_bg_fill),
            Shape::rect_filled(bar, 2, visuals.selection.bg_fill),
        ];
        ui.painter().set(background, shapes);
    } else if response.contains_pointer() {
        let fill = visuals.widgets.hovered.weak_bg_fill;
        ui.painter()
            .set(background, Shape::rect_filled(rect, 5, fill));
    }
    if response.has_focus() {
        paint_focus_ring(ui, rect.shrink(3.0));
    }
}

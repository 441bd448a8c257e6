//! A strip of tabs that is one tab stop.

use std::sync::Arc;

use egui::{FontId, Galley, Id, Rect, Role, Sense, Ui, UiBuilder, WidgetInfo, vec2};

use super::{arrow_step, describe, from_start, galley, paint_text};
use crate::{Phrase, workbench::focus};

const HEIGHT: f32 = 26.0;
const GAP: f32 = 2.0;

/// Shows `tabs`, each an element id and a name, on as few full-width lines as they fit.
/// Tells whether `selected` changed.
pub fn tabs(
    ui: &mut Ui,
    scope: Id,
    name: &str,
    tabs: &[(String, Phrase)],
    selected: &mut usize,
) -> bool {
    let before = *selected;
    if ui.memory(|memory| memory.has_focus(scope.with(before)))
        && let Some(next) = arrow_step(ui, before, tabs.len(), None)
    {
        *selected = next;
        ui.memory_mut(|memory| memory.request_focus(scope.with(next)));
    }
    let font = FontId::proportional(12.0);
    let texts: Vec<_> = (tabs
        .iter()
        .map(|(_, name)| galley(ui, name, font.clone(), f32::INFINITY)))
    .collect();
    let builder = UiBuilder::new()
        .scope_id(scope)
        .accessibility_role(Role::TabList)
        .accessibility_label(name);
    let shown = *selected;
    ui.scope_builder(builder, |ui| {
        let places = arrange(ui, &texts);
        for (index, ((element, name), (rect, text))) in
            tabs.iter().zip(places.into_iter().zip(texts)).enumerate()
        {
            let is_selected = index == shown;
            let sense = if is_selected {
                Sense::click()
            } else {
                Sense::CLICK
            };
            let response = ui.interact(rect, scope.with(index), sense);
            response.widget_info(|| WidgetInfo::labeled(Role::Tab, true, &**name));
            describe(&response, |node| {
                node.set_author_id(element.as_str());
                node.set_selected(is_selected);
            });
            if response.clicked() {
                *selected = index;
                focus::request(ui, response.id);
            }
            let visuals = ui.visuals();
            let mut ink = visuals.text_color();
            if is_selected {
                ui.painter().rect_filled(rect, 5, visuals.selection.bg_fill);
                ink = visuals.selection.stroke.color;
            } else if response.hovered() {
                ui.painter()
                    .rect_filled(rect, 5, visuals.widgets.hovered.weak_bg_fill);
            }
            paint_text(
                ui,
                Rect::from_center_size(rect.center(), text.size()),
                text,
                ink,
            );
        }
    });
    before != *selected
}

/// Takes room for the tabs, with as many on each line as on the others, and gives their places.
fn arrange(ui: &mut Ui, texts: &[Arc<Galley>]) -> Vec<Rect> {
    let width = ui.available_width();
    let needed = |line: &[Arc<Galley>]| {
        line.iter()
            .map(|text| text.size().x + 8.0 + GAP)
            .sum::<f32>()
            - GAP
    };
    let per_line = (1..=texts.len())
        .map(|lines| texts.len().div_ceil(lines))
        .find(|&count| texts.chunks(count).all(|line| needed(line) <= width))
        .unwrap_or(1);
    let lines = texts.len().div_ceil(per_line) as f32;
    let (_, whole) = ui.allocate_space(vec2(width, lines * (HEIGHT + GAP) - GAP));
    let even = (width + GAP) / per_line as f32 - GAP;
    let fits_columns = texts.iter().all(|text| text.size().x + 8.0 <= even);
    let mut places = Vec::new();
    for (number, line) in texts.chunks(per_line).enumerate() {
        let top = whole.top() + number as f32 * (HEIGHT + GAP);
        let strip = Rect::from_x_y_ranges(whole.x_range(), top..=top + HEIGHT);
        let spare = (width - needed(line)) / line.len() as f32;
        let mut offset = 0.0;
        for text in line {
            let own = if fits_columns {
                even
            } else {
                text.size().x + 8.0 + spare
            };
            places.push(from_start(ui, strip, offset, own));
            offset += own + GAP;
        }
    }
    places
}

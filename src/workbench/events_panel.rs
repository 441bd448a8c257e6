//! The ordered stream of user and model events, each under its cause.

use egui::{RichText, Ui};
use serde_json::Value;

use super::{
    bench::Bench,
    kit::{self, Button, Icon, List, Tone},
};
use crate::{
    Locale, Number,
    story::events::{EventKind, StoryEvent},
};

#[derive(Default)]
pub(super) struct EventsPanel {
    /// The index of the selected event, which outlasts its place in the list.
    selected: Option<u64>,
}

impl EventsPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let locale = bench.locale().clone();
        toolbar(ui, bench);
        let events = bench.stage.events().events();
        let Some(first) = events.front().map(|event| event.index) else {
            return kit::empty(ui, &locale.text("workbench-events-none"));
        };
        let mut selected = self
            .selected
            .and_then(|index| usize::try_from(index.checked_sub(first)?).ok());
        let chosen = selected.and_then(|index| events.get(index));
        let name = locale.text("workbench-tab-events");
        let list = List::new("workbench.events", &name, events.len())
            .with_row_height(40.0)
            .with_dropped(first)
            .following_end();
        let details_height = if chosen.is_some() { 72.0 } else { 0.0 };
        let size = ui.available_size() - egui::vec2(0.0, details_height);
        let shown = ui.allocate_ui(size.max(egui::Vec2::ZERO), |ui| {
            list.show(ui, &mut selected, |ui, index| {
                row(ui, &events[index], &locale)
            })
        });
        if let Some(event) = chosen {
            kit::scroll(ui, "event", |ui| {
                kit::code(ui, &format!("{} {}", event.element, event.details))
            });
        }
        self.selected = selected.map(|index| first + index as u64);
        let pointed = shown
            .inner
            .pointed
            .and_then(|index| bench.tree.find(&events[index].element).ok());
        if let Some(rect) = pointed.and_then(crate::TreeNode::rect) {
            bench.outline(rect);
        }
    }
}

fn toolbar(ui: &mut Ui, bench: &mut Bench) {
    let count = bench.stage.events().events().len();
    let start = |ui: &mut Ui, bench: &mut Bench| {
        ui.add_space(5.0);
        kit::note(
            ui,
            &bench.format("workbench-events-count", &[("count", count.into())]),
        );
    };
    kit::ends(ui, 2.0 * kit::TARGET + 4.0, bench, start, |ui, bench| {
        let name = bench.text("workbench-events-export");
        let export = ui.add_enabled(count > 0, Button::icon(Icon::Export, &name));
        kit::tag(&export, "workbench.events.export");
        if export.clicked() {
            let lines = bench.stage.events().to_json_lines();
            let file_name = format!("{}-events.jsonl", bench.stage.info().id());
            bench.export(name, &file_name, lines.into_bytes());
        }
        let clear = ui.add_enabled(
            count > 0,
            Button::icon(Icon::Trash, &bench.text("workbench-events-clear")),
        );
        kit::tag(&clear, "workbench.events.clear");
        if clear.clicked() {
            bench.stage.events().clear();
        }
    });
}

fn row(ui: &mut Ui, event: &StoryEvent, locale: &Locale) -> String {
    let (kind, tone) = match event.kind {
        EventKind::User => ("workbench-events-user", Tone::Accent),
        EventKind::Model => ("workbench-events-model", Tone::Good),
    };
    let seconds = Number::fixed(event.at_ms as f64 / 1000.0, 2);
    let time = locale.format("workbench-events-time", &[("seconds", seconds.into())]);
    let (kind, details) = (locale.text(kind), brief(&event.details));
    let indent = if event.cause.is_some() { 18.0 } else { 0.0 };
    if event.cause.is_some() {
        let line = kit::from_start(ui, ui.max_rect().expand2(egui::vec2(0.0, 4.0)), 8.0, 1.0);
        ui.painter()
            .rect_filled(line, 0, ui.visuals().widgets.inactive.bg_stroke.color);
    }
    kit::indented(ui, indent, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        kit::row(ui, |ui| {
            kit::badge(ui, &kind, tone);
            kit::line(
                ui,
                RichText::new(&event.name).font(kit::bold(12.0)),
                Tone::Plain,
            );
            kit::line(ui, RichText::new(&details).size(12.0), Tone::Plain);
        });
        kit::line(
            ui,
            RichText::new(format!("{time} · {}", event.element)).size(11.0),
            Tone::Weak,
        );
    });
    format!(
        "{kind}, {}, {details}, {}, {time}",
        event.name, event.element
    )
}

/// The details on one short line: a lone value bare, several with their names.
fn brief(details: &Value) -> String {
    let plain = |value: &Value| {
        value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned)
    };
    let mut text = match details {
        Value::Null => String::new(),
        Value::Object(fields) if fields.len() == 1 => fields.values().map(plain).collect(),
        Value::Object(fields) => {
            let pairs = fields
                .iter()
                .map(|(name, value)| format!("{name} {}", plain(value)));
            pairs.collect::<Vec<_>>().join(", ")
        }
        other => plain(other),
    };
    text.truncate(text.floor_char_boundary(200));
    text
}

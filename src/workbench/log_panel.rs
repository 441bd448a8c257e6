//! The Log tab: what was said, what is waiting, and why the rest was not spoken.

mod details;
mod filter;
mod row;
mod waiting;
mod wording;

use egui::{Event, Rect, Ui, UiBuilder};

use super::bench::Bench;
use super::kit::{self, Button, Icon, List};
use crate::{EngineState, LogEntry, Speech, SpeechLog};
use filter::{Filter, Matches};
use row::Shape;
use wording::Wording;

/// From this width, the details stand beside the list instead of under it.
const SIDE_BY_SIDE: f32 = 620.0;
const GAP: f32 = 6.0;

#[derive(Default)]
pub(super) struct LogPanel {
    filter: Filter,
    shows_filters: bool,
    matches: Matches,
    /// The number of the selected entry.
    selected: Option<u64>,
}

/// What the user asked for. It is done once the panel has been drawn.
#[derive(Clone, Copy)]
enum Command {
    Pause(bool),
    HearAgain(u64),
    Copy(u64),
    CopyAll,
    Export,
    Clear,
    Deselect,
}

impl LogPanel {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let speech = bench.aloud.speech();
        let wording = Wording::new(bench.aloud.locale(), speech);
        let mut command = self.toolbar(ui, &wording, speech);
        self.matches.update(&self.filter, speech.log());
        let selected = self
            .selected
            .filter(|&number| self.matches.index_of(number).is_some());
        self.selected = selected;
        let selected = selected.and_then(|number| speech.log().get(number));

        let whole = ui.available_rect_before_wrap();
        let (body, footer) = whole.split_top_bottom_at_y(whole.bottom() - waiting::HEIGHT);
        let (list, details) = split(ui, body, selected.is_some());
        let listed = self.list(&mut child(ui, "list", list), &wording, speech.log());
        command = command.or(listed);
        if let Some(entry) = selected {
            command = command.or(details::show(
                &mut child(ui, "details", details),
                &wording,
                entry,
            ));
        }
        waiting::show(&mut child(ui, "waiting", footer), &wording, speech);
        ui.advance_cursor_after_rect(whole);

        if let Some(command) = command {
            self.run(command, ui, bench);
            ui.ctx().request_repaint();
        }
    }

    fn toolbar(&mut self, ui: &mut Ui, wording: &Wording<'_>, speech: &Speech) -> Option<Command> {
        let is_paused = speech.speaker().state() == EngineState::Paused;
        let has_entries = self.matches.len() > 0;
        let mut command = None;
        let search = |ui: &mut Ui, panel: &mut Self| {
            let field =
                kit::search_field(ui, &mut panel.filter.search, &wording.text("log-search"));
            kit::tag(&field, "log.search");
        };
        kit::ends(
            ui,
            5.0 * (kit::TARGET + 4.0) - 4.0,
            self,
            search,
            |ui, panel| {
                let mut tool = |icon, name: &str, enabled, pressed: Option<bool>| {
                    let label = wording.text(&format!("log-{name}"));
                    let button = Button::icon(icon, &label);
                    let button = match pressed {
                        Some(pressed) => button.pressed(pressed),
                        None => button,
                    };
                    let response = ui.add_enabled(enabled, button);
                    kit::tag(&response, &format!("log.{name}"));
                    response.clicked()
                };
                if tool(Icon::Filter, "filter", true, Some(panel.shows_filters)) {
                    panel.shows_filters = !panel.shows_filters;
                    // A filter that cannot be seen must not hide entries.
                    panel.filter.show_every_kind();
                }
                let tools = [
                    (
                        Icon::Pause,
                        "pause",
                        true,
                        Some(is_paused),
                        Command::Pause(!is_paused),
                    ),
                    (Icon::Copy, "copy-all", has_entries, None, Command::CopyAll),
                    (Icon::Export, "export", has_entries, None, Command::Export),
                    (Icon::Trash, "clear", true, None, Command::Clear),
                ];
                for (icon, name, enabled, pressed, asked) in tools {
                    if tool(icon, name, enabled, pressed) {
                        command = Some(asked);
                    }
                }
            },
        );
        if self.shows_filters {
            kit::wrapped_row(ui, |ui| {
                for (name, on) in self.filter.switches() {
                    let response =
                        kit::checkbox(ui, on, &wording.text(&format!("log-show-{name}")));
                    kit::tag(&response, &format!("log.show-{name}"));
                }
            });
        }
        command
    }

    fn list(&mut self, ui: &mut Ui, wording: &Wording<'_>, log: &SpeechLog) -> Option<Command> {
        if self.matches.len() == 0 {
            let id = if log.is_empty() {
                "log-empty"
            } else {
                "log-no-matches"
            };
            kit::empty(ui, &wording.text(id));
            return None;
        }
        let shape = Shape::for_width(ui.available_width());
        let mut index = self
            .selected
            .and_then(|number| self.matches.index_of(number));
        let name = wording.text("log-entries");
        let response = List::new("log.entries", &name, self.matches.len())
            .with_row_height(shape.height())
            .with_dropped(self.matches.dropped())
            .following_end()
            .show(ui, &mut index, |ui, index| {
                let entry = self.matches.get(index).and_then(|number| log.get(number));
                entry.map_or_else(String::new, |entry| row::show(ui, shape, wording, entry))
            });
        self.selected = index.and_then(|index| self.matches.get(index));
        if response.changed {
            ui.ctx().request_repaint();
        }
        if response.has_focus && ui.input(|input| input.events.contains(&Event::Copy)) {
            return self.selected.map(Command::Copy);
        }
        // A first click opens the details and moves the rows, so a second would hit another entry.
        let by_pointer = ui.input(|input| input.pointer.any_click());
        let activated = response.activated.filter(|_| !by_pointer)?;
        self.matches.get(activated).map(Command::HearAgain)
    }

    fn run(&mut self, command: Command, ui: &Ui, bench: &mut Bench) {
        let speech = bench.aloud.speech();
        let wording = Wording::new(bench.aloud.locale(), speech);
        let shown = self
            .matches
            .iter()
            .filter_map(|number| speech.log().get(number));
        match command {
            Command::Pause(true) => bench.aloud.speech_mut().pause(),
            Command::Pause(false) => bench.aloud.speech_mut().resume(),
            Command::HearAgain(number) => bench.aloud.speech_mut().hear_again(number),
            Command::Copy(number) => {
                if let Some(entry) = speech.log().get(number) {
                    let words = wording.headline(entry).into_owned();
                    bench.copy(ui.ctx(), words);
                }
            }
            Command::CopyAll => {
                let table = shown.map(|entry| wording.table_line(entry)).collect();
                bench.copy(ui.ctx(), table);
            }
            Command::Export => {
                let bytes = shown.flat_map(json_line).collect();
                bench.export(wording.text("log-export-title"), "speech-log.jsonl", bytes);
            }
            Command::Clear => bench.aloud.speech_mut().log_mut().clear(),
            Command::Deselect => self.selected = None,
        }
    }
}

/// An entry's latest transcript line, with the time at which it was queued.
fn json_line(entry: &LogEntry) -> Vec<u8> {
    #[derive(serde::Serialize)]
    struct Line<'a> {
        #[serde(flatten)]
        record: &'a crate::LogRecord,
        queued_at_ms: u128,
    }
    let line = Line {
        record: entry.latest(),
        queued_at_ms: entry.queued_at().as_millis(),
    };
    let mut bytes = serde_json::to_vec(&line).unwrap_or_default();
    bytes.push(b'\n');
    bytes
}

/// The places of the list and of the details.
fn split(ui: &Ui, body: Rect, has_details: bool) -> (Rect, Rect) {
    let body = body.with_max_y((body.bottom() - GAP).max(body.top()));
    if !has_details {
        (body, Rect::NOTHING)
    } else if body.width() >= SIDE_BY_SIDE {
        let width = (body.width() * 0.36).min(340.0);
        let rest = body.width() - width;
        (
            kit::from_start(ui, body, 0.0, rest - GAP),
            kit::from_start(ui, body, rest, width),
        )
    } else {
        let top = body.bottom() - (body.height() * 0.5).min(210.0);
        (
            body.with_max_y((top - GAP).max(body.top())),
            body.with_min_y(top),
        )
    }
}

fn child(ui: &mut Ui, name: &str, rect: Rect) -> Ui {
    let id = ui.scope_id().with(name);
    ui.new_child(
        UiBuilder::new()
            .scope_id(id)
            .max_rect(rect)
            .layout(kit::direction(ui)),
    )
}

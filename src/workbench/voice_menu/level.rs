//! A slider that sits in a menu: volume, rate or pitch.

use egui::{
    FontId, Key, Modifiers, Rect, Response, Role, Sense, Stroke, TextStyle, Ui, WidgetInfo,
    accesskit::{Action, ActionData},
    pos2, vec2,
};

use super::INDENT;
use crate::{Locale, components::theme::paint_focus_ring, workbench::kit};

const TRACK_WIDTH: f32 = 120.0;
const READOUT_WIDTH: f32 = 62.0;
const KNOB_RADIUS: f32 = 6.5;

#[derive(Clone, Copy)]
pub(super) struct Level {
    id: &'static str,
    /// The values on offer, in percent, spaced evenly along the track.
    steps: &'static [u16],
}

impl Level {
    pub(super) const VOLUME: Self = Self {
        id: "volume",
        steps: &[0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100],
    };
    pub(super) const RATE: Self = Self {
        id: "rate",
        steps: &[
            10, 25, 40, 50, 60, 70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300, 400, 600, 1000,
        ],
    };
    pub(super) const PITCH: Self = Self {
        id: "pitch",
        steps: &[
            0, 20, 40, 60, 70, 80, 90, 100, 110, 120, 130, 140, 160, 180, 200,
        ],
    };

    pub(super) fn show(self, ui: &mut Ui, locale: &Locale, value: &mut f32) {
        let name = locale.text(&format!("voice-{}", self.id));
        let width = ui.available_width();
        let track_width = TRACK_WIDTH.min(width * 0.36);
        let room = width - INDENT - track_width - READOUT_WIDTH - 14.0;
        let label = kit::galley(ui, &name, TextStyle::Button.resolve(ui.style()), room);
        let size = vec2(width, (label.size().y + 8.0).max(kit::TARGET + 2.0));
        let (rect, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
        let track = kit::from_start(ui, rect, width - READOUT_WIDTH - track_width, track_width);
        if let Some(percent) = self.read_input(ui, &response, track, percent_of(*value)) {
            *value = f32::from(percent) / 100.0;
        }

        let percent = percent_of(*value);
        let readout = locale.format("voice-percent", &[("percent", i64::from(percent).into())]);
        response.widget_info(|| WidgetInfo::labeled(Role::Slider, ui.is_enabled(), &*name));
        kit::describe(&response, |node| {
            node.set_author_id(format!("workbench.voice.{}", self.id));
            node.set_numeric_value(percent.into());
            node.set_min_numeric_value(self.steps[0].into());
            node.set_max_numeric_value(self.steps[self.last()].into());
            node.set_value(&*readout);
            for action in [Action::Increment, Action::Decrement, Action::SetValue] {
                node.add_action(action);
            }
        });

        let visuals = ui.visuals();
        kit::paint_text(
            ui,
            kit::from_start(ui, rect, INDENT, room),
            label,
            visuals.text_color(),
        );
        let readout = kit::galley(
            ui,
            &readout,
            FontId::proportional(11.5),
            READOUT_WIDTH - 12.0,
        );
        let place = kit::from_start(ui, rect, width - readout.size().x - 8.0, readout.size().x);
        kit::paint_text(ui, place, readout, visuals.weak_text_color());
        self.paint_track(ui, track, percent);
        if response.has_focus() {
            paint_focus_ring(ui, rect.shrink(3.0));
        }
    }

    fn last(self) -> usize {
        self.steps.len() - 1
    }

    /// The value that this frame's keys, pointer or assistive actions ask for.
    fn read_input(self, ui: &Ui, response: &Response, track: Rect, percent: u16) -> Option<u16> {
        if !ui.is_enabled() {
            return None;
        }
        let is_on_track = ui
            .input(|input| input.pointer.press_origin())
            .is_none_or(|at| track.expand(12.0).contains(at));
        let pointer = response
            .interact_pointer_pos()
            .filter(|at| is_on_track && (response.dragged() || track.expand(12.0).contains(*at)));
        if let Some(at) = pointer {
            let (start, end) = ends(ui, track);
            let part = ((at.x - start) / (end - start)).clamp(0.0, 1.0);
            return Some(self.steps[(part * self.last() as f32).round() as usize]);
        }
        let has_focus = response.has_focus();
        let pressed =
            |key| has_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let asked =
            |action| ui.input(|input| input.has_accesskit_action_request(response.id, action));
        let (less, more) = if kit::is_rtl(ui) {
            (Key::ArrowRight, Key::ArrowLeft)
        } else {
            (Key::ArrowLeft, Key::ArrowRight)
        };
        let mut steps = self.steps.iter().copied();
        if pressed(more) || asked(Action::Increment) {
            steps.find(|&step| step > percent)
        } else if pressed(less) || asked(Action::Decrement) {
            steps.rfind(|&step| step < percent)
        } else if pressed(Key::Home) {
            steps.next()
        } else if pressed(Key::End) {
            steps.next_back()
        } else {
            ui.input(|input| {
                input
                    .accesskit_action_requests(response.id, Action::SetValue)
                    .find_map(|request| match request.data {
                        Some(ActionData::NumericValue(value)) => Some(
                            (value.round() as u16).clamp(self.steps[0], self.steps[self.last()]),
                        ),
                        _ => None,
                    })
            })
        }
    }

    fn paint_track(self, ui: &Ui, track: Rect, percent: u16) {
        let (visuals, painter) = (ui.visuals(), ui.painter());
        let index = self
            .steps
            .partition_point(|&step| step < percent)
            .min(self.last());
        let ((start, end), y) = (ends(ui, track), track.center().y);
        let knob = pos2(
            egui::lerp(start..=end, index as f32 / self.last() as f32),
            y,
        );
        painter.line_segment(
            [knob, pos2(end, y)],
            Stroke::new(2.0, visuals.widgets.inactive.bg_stroke.color),
        );
        painter.line_segment(
            [pos2(start, y), knob],
            Stroke::new(4.0, visuals.selection.bg_fill),
        );
        painter.circle_filled(knob, KNOB_RADIUS, visuals.selection.bg_fill);
    }
}

fn percent_of(value: f32) -> u16 {
    (value * 100.0).round() as u16
}

/// Where the knob's centre is at the least value and at the greatest.
fn ends(ui: &Ui, track: Rect) -> (f32, f32) {
    let (left, right) = (track.left() + KNOB_RADIUS, track.right() - KNOB_RADIUS);
    if kit::is_rtl(ui) {
        (right, left)
    } else {
        (left, right)
    }
}

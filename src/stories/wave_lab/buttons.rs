//! Buttons that show a picture, so that they keep their size in every language.

use crate::egui::accesskit::{Action, Role, Toggled};
use crate::egui::{
    Align, Color32, EventFilter, FocusDirection, Key, Label, Layout, Modifiers, Painter, Pos2,
    Response, Sense, Shape, Stroke, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo, vec2,
};
use crate::{Aloud, Phrase, QueueKind, SpokenResponse, Utterance};

use super::lattice::{cos_turns, sin_turns};

pub const SIDE: f32 = 30.0;
const GAP: f32 = 4.0;

#[derive(Clone, Copy)]
pub enum Icon {
    Play,
    Pause,
    Step,
    Reset,
    Describe,
    Water,
    Sound,
    Light,
    Sources(usize),
    Slits(usize),
}

/// A button called `name`.
pub fn button(ui: &mut Ui, aloud: &mut Aloud, element: &str, icon: Icon, name: &Phrase) -> bool {
    let response = show(ui, element, icon, Sense::click(), false).on_hover_text(name);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    voice(aloud, &response, element);
    if response.gained_focus() && !response.clicked() {
        let spoken = aloud
            .locale()
            .format("wave-lab-button", &[("name", name.into())]);
        say(aloud, element, SpokenResponse::new().with_name(spoken));
    }
    response.clicked()
}

/// Marks a button as speaking for itself. Its tooltip is its name, so it is no description too.
fn voice(aloud: &mut Aloud, response: &Response, element: &str) {
    response
        .ctx
        .accesskit_node_builder(response.id, |node| node.clear_description());
    aloud.tag_voiced(&response.ctx, response.id, element);
}

/// To the voice alone, since a screen reader reads the same from the node.
fn say(aloud: &mut Aloud, element: &str, response: SpokenResponse) {
    let utterance = Utterance::response("wave-lab.button", response).with_source(element);
    aloud.speech_mut().add(QueueKind::Voice, utterance);
}

/// One of a few things to choose from.
pub struct Choice<T> {
    pub value: T,
    /// The last part of its element id, and of the id of the message that names it.
    pub name: &'static str,
    pub icon: Icon,
}

/// Radio buttons after the name of the one chosen. They are one tab stop, and arrows choose.
pub fn choose<T: Copy + PartialEq>(
    ui: &mut Ui,
    aloud: &mut Aloud,
    group: &str,
    choices: &[Choice<T>],
    chosen: &mut T,
) {
    let (locale, before) = (aloud.locale().clone(), *chosen);
    let title = locale.text(&format!("wave-lab-{group}"));
    let element = |choice: &Choice<T>| format!("wave-lab.{group}.{}", choice.name);
    let name = |choice: &Choice<T>| locale.text(&format!("wave-lab-{}", choice.name));
    let builder = UiBuilder::new()
        .id_salt(group)
        .accessibility_role(Role::RadioGroup);
    let builder = builder.accessibility_label(&*title);
    ui.scope_builder(builder, |ui| {
        aloud.tag(ui.ctx(), ui.unique_id(), &format!("wave-lab.{group}"));
        let ids: Vec<_> = choices.iter().map(|c| button_id(&element(c))).collect();
        let mut index = choices.iter().position(|c| c.value == *chosen).unwrap_or(0);
        if ui.memory(|memory| memory.has_focus(ids[index])) {
            let moved = arrow_moves(ui, locale.is_rtl());
            if moved != 0 {
                index = (index as isize + moved).rem_euclid(choices.len() as isize) as usize;
                ui.memory_mut(|memory| {
                    memory.request_focus(ids[index]);
                    memory.move_focus(FocusDirection::None);
                });
            }
        }
        *chosen = choices[index].value;

        let label = ui.available_width() - choices.len() as f32 * (SIDE + GAP);
        let (side, across) = match locale.is_rtl() {
            true => (Align::Max, Layout::right_to_left(Align::Center)),
            false => (Align::Min, Layout::left_to_right(Align::Center)),
        };
        ui.allocate_ui_with_layout(vec2(ui.available_width(), SIDE), across, |ui| {
            ui.spacing_mut().item_spacing.x = GAP;
            ui.allocate_ui_with_layout(vec2(label, SIDE), across, |ui| {
                ui.set_width(label);
                ui.add(
                    Label::new(name(&choices[index]))
                        .wrap()
                        .halign(side)
                        .selectable(false),
                );
            });
            for (place, choice) in choices.iter().enumerate() {
                let on = place == index;
                let sense = if on { Sense::click() } else { Sense::CLICK };
                let response = show(ui, &element(choice), choice.icon, sense, on);
                let response = response.on_hover_text(name(choice));
                response.widget_info(|| WidgetInfo::labeled(Role::RadioButton, true, name(choice)));
                ui.ctx().accesskit_node_builder(response.id, |node| {
                    node.set_toggled(Toggled::from(on));
                    node.add_action(Action::Click);
                });
                voice(aloud, &response, &element(choice));
                if on && response.gained_focus() && *chosen == before {
                    let spoken = SpokenResponse::new()
                        .with_name(title.clone())
                        .with_object(name(choice))
                        .with_hint(locale.text("wave-lab-choice-hint"));
                    say(aloud, &element(choice), spoken);
                }
                if response.clicked() && !on {
                    *chosen = choice.value;
                    response.request_focus();
                    ui.ctx().request_repaint();
                }
            }
        });
        let arrows = EventFilter {
            horizontal_arrows: true,
            vertical_arrows: true,
            ..Default::default()
        };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(ids[index], arrows));
    });
    if let Some(choice) = choices
        .iter()
        .find(|c| c.value == *chosen && c.value != before)
    {
        say(
            aloud,
            &element(choice),
            SpokenResponse::new().with_object(name(choice)),
        );
    }
}

/// How many places forward the arrow keys in this frame move.
fn arrow_moves(ui: &Ui, rtl: bool) -> isize {
    let right = if rtl { -1 } else { 1 };
    let keys = [
        (Key::ArrowDown, 1),
        (Key::ArrowUp, -1),
        (Key::ArrowRight, right),
        (Key::ArrowLeft, -right),
    ];
    ui.input_mut(|input| {
        let moves = |(key, way)| input.count_and_consume_key(Modifiers::NONE, key) as isize * way;
        keys.map(moves).iter().sum()
    })
}

fn button_id(element: &str) -> crate::egui::Id {
    crate::egui::Id::unique(element)
}

fn show(ui: &mut Ui, element: &str, icon: Icon, sense: Sense, on: bool) -> Response {
    let (_, rect) = ui.allocate_space(Vec2::splat(SIDE));
    let response = ui.interact(rect, button_id(element), sense);
    let (look, selection) = (ui.style().interact(&response), ui.visuals().selection);
    let (fill, edge, ink) = match on {
        true => (selection.bg_fill, Stroke::NONE, selection.stroke.color),
        false => (look.weak_bg_fill, look.bg_stroke, look.text_color()),
    };
    ui.painter()
        .rect(rect, look.corner_radius, fill, edge, StrokeKind::Inside);
    icon.paint(&Pen {
        painter: ui.painter(),
        centre: rect.center(),
        ink,
    });
    response
}

/// Draws in points from the middle of a button.
struct Pen<'a> {
    painter: &'a Painter,
    centre: Pos2,
    ink: Color32,
}

impl Pen<'_> {
    fn points(&self, points: &[[f32; 2]]) -> Vec<Pos2> {
        points
            .iter()
            .map(|point| self.centre + Vec2::from(point))
            .collect()
    }

    fn line(&self, width: f32, points: &[[f32; 2]]) {
        self.painter
            .line(self.points(points), Stroke::new(width, self.ink));
    }

    fn solid(&self, points: &[[f32; 2]]) {
        self.painter.add(Shape::convex_polygon(
            self.points(points),
            self.ink,
            Stroke::NONE,
        ));
    }

    fn dot(&self, at: [f32; 2], radius: f32) {
        self.painter
            .circle_filled(self.centre + Vec2::from(at), radius, self.ink);
    }

    /// An arc about the point `x` along, between two angles in turns.
    fn arc(&self, x: f32, radius: f32, from: f64, to: f64) {
        let point = |i: u8| {
            let [dx, dy] = towards(from + (to - from) * f64::from(i) / 16.0, radius);
            [x + dx, dy]
        };
        self.line(1.7, &(0..=16).map(point).collect::<Vec<_>>());
    }
}

fn towards(turns: f64, radius: f32) -> [f32; 2] {
    [cos_turns(turns), sin_turns(turns)].map(|share| share as f32 * radius)
}

impl Icon {
    fn paint(self, pen: &Pen<'_>) {
        match self {
            Self::Play => pen.solid(&[[-4.5, -7.0], [7.5, 0.0], [-4.5, 7.0]]),
            Self::Pause => [-3.5, 3.5]
                .into_iter()
                .for_each(|x| pen.line(4.0, &[[x, -6.0], [x, 6.0]])),
            Self::Step => {
                pen.solid(&[[-6.0, -6.0], [3.0, 0.0], [-6.0, 6.0]]);
                pen.line(2.5, &[[5.0, -6.0], [5.0, 6.0]]);
            }
            Self::Reset => {
                pen.arc(0.0, 6.5, -0.38, 0.42);
                pen.solid(&[[-7.5, -8.0], [-1.5, -2.0], [-7.5, -1.5]]);
            }
            Self::Describe => {
                let bubble = [
                    [-8.0, -7.0],
                    [8.0, -7.0],
                    [8.0, 4.0],
                    [0.0, 4.0],
                    [-4.0, 8.0],
                    [-4.0, 4.0],
                    [-8.0, 4.0],
                ];
                pen.painter.add(Shape::closed_line(
                    pen.points(&bubble),
                    Stroke::new(1.6, pen.ink),
                ));
                [-4.0, 0.0, 4.0]
                    .into_iter()
                    .for_each(|x| pen.dot([x, -1.5], 1.2));
            }
            Self::Water => {
                for y in [-5.0, 0.0, 5.0] {
                    let point = |i: u8| {
                        [
                            f32::from(i) - 9.0,
                            y + 1.6 * sin_turns(f64::from(i) / 9.0) as f32,
                        ]
                    };
                    pen.line(1.6, &(0..=18).map(point).collect::<Vec<_>>());
                }
            }
            Self::Sound => {
                pen.line(6.0, &[[-9.0, 0.0], [-4.0, 0.0]]);
                pen.solid(&[[-5.5, -3.0], [-0.5, -7.0], [-0.5, 7.0], [-5.5, 3.0]]);
                [4.5, 8.5]
                    .into_iter()
                    .for_each(|radius| pen.arc(0.0, radius, -0.12, 0.12));
            }
            Self::Light => {
                pen.dot([0.0, 0.0], 3.8);
                for ray in (0..8).map(|i| f64::from(i) / 8.0) {
                    pen.line(1.6, &[towards(ray, 6.0), towards(ray, 9.0)]);
                }
            }
            Self::Sources(1) => {
                pen.dot([-4.0, 0.0], 3.0);
                [6.5, 11.0]
                    .into_iter()
                    .for_each(|radius| pen.arc(-4.0, radius, -0.12, 0.12));
            }
            Self::Sources(_) => {
                [-5.0, 5.0]
                    .into_iter()
                    .for_each(|y| pen.dot([-4.0, y], 3.0));
                [6.5, 11.0]
                    .into_iter()
                    .for_each(|radius| pen.arc(-4.0, radius, -0.12, 0.12));
            }
            Self::Slits(0) => {
                pen.arc(0.0, 7.0, 0.0, 1.0);
                pen.line(1.7, &[[-5.0, 5.0], [5.0, -5.0]]);
            }
            Self::Slits(slits) => {
                let walls: &[[f32; 2]] = match slits {
                    1 => &[[-10.0, -2.0], [2.0, 10.0]],
                    _ => &[[-10.0, -6.0], [-3.0, 3.0], [6.0, 10.0]],
                };
                walls
                    .iter()
                    .for_each(|[top, bottom]| pen.line(4.0, &[[0.0, *top], [0.0, *bottom]]));
            }
        }
    }
}

//! Lays the lab out: the tank with its plot and readings, and beside it the controls.

use super::buttons::{self, Choice, Icon, SIDE, choose};
use super::picture::{self, Frame, SCALE_BAR};
use super::scene::Scene;
use super::tank::{HEIGHT, WIDTH};
use super::{PLOTTED, WaveLab, cell, words};
use crate::egui::accesskit::Role;
use crate::egui::{
    Color32, Label, Rect, RichText, Sense, Shape, TextureOptions, Ui, Vec2, epaint::RectShape,
    pos2, vec2,
};
use crate::{Aloud, DragBounds, GrabDrag, KeypadField, NumberControl};

/// The width of the controls, in points.
const CONTROLS: f32 = 204.0;
const GUTTER: f32 = 16.0;
const GAP: f32 = 4.0;
/// The side of a cell, in points, when there is room.
const CELL: f32 = 3.0;

/// A button of the transport.
#[derive(Clone, Copy)]
pub enum Command {
    PlayOrPause,
    Step,
    Reset,
    Describe,
}

impl WaveLab {
    pub(super) fn show(&mut self, ui: &mut Ui, aloud: &mut Aloud) -> Option<Command> {
        let room = ui.available_width() - CONTROLS - GUTTER;
        let size = vec2(WIDTH as f32, HEIGHT as f32) * (room / WIDTH as f32).clamp(2.0, CELL);
        let (size, column) = (size.floor(), *ui.layout());
        let shown = ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing = vec2(GUTTER, 8.0);
            let left = ui.allocate_ui_with_layout(vec2(size.x, 0.0), column, |ui| {
                ui.set_width(size.x);
                self.show_tank(ui, aloud, size);
                let command = self.show_transport(ui, aloud);
                self.show_readings(ui, aloud);
                command
            });
            ui.allocate_ui_with_layout(vec2(CONTROLS, 0.0), column, |ui| {
                ui.set_width(CONTROLS);
                ui.spacing_mut().item_spacing.y = 6.0;
                self.show_choices(ui, aloud);
                ui.separator();
                self.show_numbers(ui, aloud);
            });
            left.inner
        });
        shown.inner
    }

    fn show_tank(&mut self, ui: &mut Ui, aloud: &mut Aloud, size: Vec2) {
        let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
        let (frame, locale) = (Frame(rect), aloud.locale().clone());
        let probe = self.probe_cell();
        if ui
            .ctx()
            .accesskit_node_builder(response.id, |_| ())
            .is_some()
        {
            let summary = self.words().summary(probe, &locale);
            describe_image(ui, &response, &locale.text("wave-lab-tank"), &summary);
            aloud.tag(ui.ctx(), response.id, "wave-lab.tank");
        }

        let image = RectShape::filled(rect, 6.0, Color32::WHITE);
        let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
        let texture = self.texture(ui);
        ui.painter()
            .add(Shape::from(image.with_texture(texture, whole)));
        frame.paint_apparatus(ui, &self.setup());
        frame.paint_scale(ui, &self.scene.units().short_length(SCALE_BAR, &locale));

        self.show_movables(ui, aloud, frame);
    }

    fn show_movables(&mut self, ui: &mut Ui, aloud: &mut Aloud, frame: Frame) {
        let area = |bounds: &DragBounds| {
            let corner = frame.point(bounds.min_x, bounds.min_y);
            Rect::from_min_max(corner, frame.point(bounds.max_x, bounds.max_y))
        };
        self.refresh_steady();
        let words = self
            .steady
            .words(self.scene, self.frequency(), &self.strengths);
        if self.slits > 0 {
            let area = area(&self.barrier.options().bounds);
            let barrier = GrabDrag::new("wave-lab.barrier", &mut self.barrier, aloud)
                .with_area(area)
                .with_size(vec2(24.0, frame.0.height() - 16.0))
                .with_position_phrase(|x, _, locale| Some(words.across(cell(x), locale)));
            picture::over_waves(ui, |ui| barrier.show(ui, picture::paint_grip).response);
        } else {
            self.barrier.interrupt();
        }
        let area = area(&self.probe.options().bounds);
        let probe = GrabDrag::new("wave-lab.probe", &mut self.probe, aloud)
            .with_area(area)
            .with_size(Vec2::splat(26.0))
            .with_position_phrase(|x, y, locale| Some(words.probe([cell(x), cell(y)], locale)));
        picture::over_waves(ui, |ui| probe.show(ui, picture::paint_probe).response);
    }

    /// The texture of the waves, drawn again only if they have moved or changed colour.
    fn texture(&mut self, ui: &Ui) -> crate::egui::TextureId {
        let look = (self.scene, self.frequency());
        let image = || picture::waves(&self.tank, look.0, look.1);
        let texture = match &mut self.texture {
            Some(texture) if self.painted == Some(look) => texture,
            Some(texture) => {
                texture.set(image(), TextureOptions::LINEAR);
                texture
            }
            empty => empty.insert(ui.ctx().load_texture(
                "wave-lab",
                image(),
                TextureOptions::LINEAR,
            )),
        };
        self.painted = Some(look);
        texture.id()
    }

    fn show_transport(&mut self, ui: &mut Ui, aloud: &mut Aloud) -> Option<Command> {
        let locale = aloud.locale().clone();
        let play = match self.playing {
            true => (Icon::Pause, "wave-lab-pause"),
            false => (Icon::Play, "wave-lab-play"),
        };
        let rows = [
            [
                (Command::PlayOrPause, "wave-lab.play", play),
                (
                    Command::Step,
                    "wave-lab.step",
                    (Icon::Step, "wave-lab-step"),
                ),
            ],
            [
                (
                    Command::Describe,
                    "wave-lab.describe",
                    (Icon::Describe, "wave-lab-describe"),
                ),
                (
                    Command::Reset,
                    "wave-lab.reset",
                    (Icon::Reset, "wave-lab-reset"),
                ),
            ],
        ];
        let (column, side) = (*ui.layout(), 2.0 * SIDE + GAP);
        let mut pressed = None;
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0 * GAP;
            ui.allocate_ui_with_layout(Vec2::splat(side), column, |ui| {
                ui.spacing_mut().item_spacing = Vec2::splat(GAP);
                for row in rows {
                    ui.horizontal_top(|ui| {
                        for (command, element, (icon, name)) in row {
                            if buttons::button(ui, aloud, element, icon, &locale.text(name)) {
                                pressed = Some(command);
                            }
                        }
                    });
                }
            });
            let (rect, response) =
                ui.allocate_exact_size(vec2(ui.available_width(), side), Sense::hover());
            let probe = self.probe_cell();
            // Little gets through a slit, so the plot is enlarged there.
            let full = if self.setup().is_past_barrier(probe[0]) {
                0.4
            } else {
                1.0
            };
            let span = self.scene.units().duration(PLOTTED, &locale);
            picture::paint_plot(ui, rect, &self.plot, full, &span);
            let reading = self.words().reading(probe, &locale);
            describe_image(ui, &response, &locale.text("wave-lab-plot"), &reading);
            aloud.tag(ui.ctx(), response.id, "wave-lab.plot");
        });
        pressed
    }

    fn show_readings(&mut self, ui: &mut Ui, aloud: &Aloud) {
        let (probe, locale) = (self.probe_cell(), aloud.locale());
        let words = self.words();
        let wavelength = words.units.wavelength(words.frequency, locale);
        let wavelength = locale.format("wave-lab-wavelength", &[("wavelength", wavelength.into())]);
        ui.spacing_mut().item_spacing.y = 2.0;
        let reading = RichText::new(words.reading(probe, locale).to_string())
            .size(16.0)
            .strong();
        ui.add(Label::new(reading).wrap().selectable(false));
        for line in [words.quiet_lines(probe[0], locale), wavelength] {
            ui.add(Label::new(line).wrap().selectable(false));
        }
    }

    fn show_choices(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        fn choice<T>(value: T, name: &'static str, icon: Icon) -> Choice<T> {
            Choice { value, name, icon }
        }
        let scenes = [
            choice(Scene::Water, "water", Icon::Water),
            choice(Scene::Sound, "sound", Icon::Sound),
            choice(Scene::Light, "light", Icon::Light),
        ];
        choose(ui, aloud, "scene", &scenes, &mut self.scene);
        let sources = [(1, "one-source"), (2, "two-sources")];
        let sources = sources.map(|(count, name)| choice(count, name, Icon::Sources(count)));
        choose(ui, aloud, "sources", &sources, &mut self.sources);
        let slits = [(0, "no-barrier"), (1, "one-slit"), (2, "two-slits")];
        let slits = slits.map(|(count, name)| choice(count, name, Icon::Slits(count)));
        choose(ui, aloud, "slits", &slits, &mut self.slits);
    }

    fn show_numbers(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let units = self.scene.units();
        let id = |part: &str| format!("wave-lab.{}.{part}", units.name);
        let controls = &mut self.controls[self.scene as usize];

        let before = controls.frequency.value();
        NumberControl::new(&id("frequency"), &mut controls.frequency, aloud)
            .with_context(|after, locale| words::frequency_context(units, before, after, locale))
            .show(ui);
        // The two share a range, so neither refuses the other's value.
        controls.exact.set_value(controls.frequency.value()).ok();
        let exact_id = id("exact-frequency");
        let exact = KeypadField::new(&exact_id, &mut controls.exact, aloud);
        if exact.with_value_shown(false).show(ui).response.changed() {
            controls.frequency.set_value(controls.exact.value()).ok();
        }

        ui.add(NumberControl::new(
            "wave-lab.amplitude",
            &mut self.amplitude,
            aloud,
        ));
        let separation_id = id("separation");
        let separation = NumberControl::new(&separation_id, &mut controls.separation, aloud);
        ui.add_enabled(self.sources == 2 || self.slits == 2, separation);
    }
}

fn describe_image(ui: &Ui, response: &crate::egui::Response, name: &str, description: &str) {
    response.widget_info(|| crate::egui::WidgetInfo::labeled(Role::Image, true, name));
    ui.ctx()
        .accesskit_node_builder(response.id, |node| node.set_description(description));
}

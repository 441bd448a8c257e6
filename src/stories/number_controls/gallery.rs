//! Six number controls that between them use every layout, and a part of the app's own.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::egui::{Layout, Rect, Sense, Stroke, StrokeKind, Ui, Vec2, vec2};
use crate::{
    Aloud, Elements, Error, NumberControl, NumberControlLayout, NumberControlModel,
    NumberControlOptions, NumberControlPart, NumberInput, NumberUnit, Region, RegionScale, Regions,
    SliderOrientation, Story, StoryInfo, TickLabel,
};

const ID: &str = "number-control-gallery";
const NAMES: [&str; 6] = [
    "frequency",
    "length",
    "speed",
    "mass",
    "volume",
    "temperature",
];
/// The width kept for the vertical control.
const SIDE: f32 = 136.0;
const BARS: u8 = 10;

const USAGE: &str = r#"// Keep the title, readout, keys and speech, and draw the slider yourself.
NumberControl::new("volume", &mut volume, &mut aloud)
    .with_part(NumberControlPart::Slider, vec2(180.0, 28.0), |ui, model| {
        let pointed_at: Option<f64> = level_bars(ui, model.value());
        pointed_at.map(NumberInput::DragTo)
    })
    .show(ui);"#;

/// The options of each control.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct GalleryOptions {
    /// Decimals, a unit, ticks, and phrases for regions.
    frequency: NumberControlOptions,
    /// Buttons beside the value, and an enabled sub-range.
    length: NumberControlOptions,
    /// One row, a custom format, allowed values and named ticks.
    speed: NumberControlOptions,
    /// Disabled.
    mass: NumberControlOptions,
    /// Stacked, with the slider replaced by the story's own bars.
    volume: NumberControlOptions,
    /// Vertical, with negative values.
    temperature: NumberControlOptions,
}

impl Default for GalleryOptions {
    fn default() -> Self {
        let control = |name: &str, range: [f64; 3], unit| {
            let mut options = NumberControlOptions::default();
            [options.min, options.max] = [range[0], range[2]];
            options.value = Some(range[1]);
            options.title.text = message(name);
            options.number_display.unit = unit;
            options.slider.track.length = 400.0;
            options
        };

        let mut frequency = control("frequency", [0.0, 2.5, 5.0], Some(NumberUnit::Hertz));
        frequency.number_display.decimal_places = Some(1);
        frequency.slider.step = Some(0.5);
        frequency.slider.major_ticks.spacing = Some(1.0);
        frequency.slider.minor_ticks.spacing = Some(0.25);
        let levels = ["very-low", "low", "medium", "high", "very-high"].map(message);
        frequency.speech.regions = Regions::even(levels).unwrap_or_default();

        let mut length = control("length", [0.0, 2.0, 10.0], Some(NumberUnit::Metre));
        length.layout = NumberControlLayout::ButtonsByValue;
        (length.enabled_min, length.enabled_max) = (Some(1.0), Some(7.0));
        length.slider.step = Some(1.0);
        length.slider.major_ticks.spacing = Some(5.0);
        length.slider.minor_ticks.spacing = Some(1.0);

        let mut speed = control("speed", [0.25, 1.0, 2.0], None);
        speed.layout = NumberControlLayout::Row;
        speed.allowed_values = vec![0.25, 0.5, 1.0, 1.5, 2.0];
        speed.number_display.decimal_places = Some(2);
        speed.number_display.format = Some(message("times-symbol"));
        speed.speech.format = Some(message("times"));
        speed.arrow_buttons.visible = false;
        speed.slider.major_ticks.named = vec![
            TickLabel::new(0.25, message("slow")),
            TickLabel::new(2.0, message("fast")),
        ];

        let mut mass = control("mass", [0.0, 12.0, 20.0], Some(NumberUnit::Kilogram));
        mass.layout = NumberControlLayout::Row;
        mass.slider.major_ticks.at_ends = false;
        mass.enabled = false;

        let mut volume = control("volume", [0.0, 60.0, 100.0], Some(NumberUnit::Percent));
        volume.layout = NumberControlLayout::Stacked;
        volume.slider.step = Some(10.0);
        volume.slider.page_step = Some(30.0);
        volume.arrow_buttons.step = Some(10.0);

        let mut temperature = control(
            "temperature",
            [-20.0, 18.0, 40.0],
            Some(NumberUnit::Celsius),
        );
        temperature.slider.orientation = SliderOrientation::Vertical;
        temperature.slider.step = Some(2.0);
        temperature.slider.track.length = 200.0;
        temperature.slider.major_ticks.spacing = Some(20.0);
        temperature.slider.minor_ticks.spacing = Some(5.0);
        let feels = [
            Region::new(message("freezing")).up_to(0.0),
            Region::new(message("cool")).below(20.0),
            Region::new(message("warm")),
        ];
        temperature.speech.regions = Regions::new(RegionScale::Raw, feels).unwrap_or_default();

        Self {
            frequency,
            length,
            speed,
            mass,
            volume,
            temperature,
        }
    }
}

impl GalleryOptions {
    /// In the order of `NAMES`.
    fn each(&self) -> [NumberControlOptions; 6] {
        let all = self.clone();
        [
            all.frequency,
            all.length,
            all.speed,
            all.mass,
            all.volume,
            all.temperature,
        ]
    }
}

fn message(name: &str) -> String {
    format!("story-number-control-{name}")
}

pub(super) struct Gallery {
    /// In the order of `NAMES`.
    models: Vec<NumberControlModel>,
}

impl Story for Gallery {
    type Options = GalleryOptions;

    fn info() -> StoryInfo {
        let info = StoryInfo::new(ID)
            .with_group("components")
            .with_size(532.0, 440.0);
        let info = info.with_preset("all-enabled", json!({ "mass": { "enabled": true } }));
        super::with_keys(info).with_usage(USAGE)
    }

    fn new(options: &GalleryOptions, _seed: u64) -> Result<Self, Error> {
        let build = |(name, options)| NumberControlModel::new(options).map_err(|e| e.under(name));
        let models = NAMES.into_iter().zip(options.each()).map(build);
        Ok(Self {
            models: models.collect::<Result<_, _>>()?,
        })
    }

    fn set_options(&mut self, options: &GalleryOptions, _seed: u64) -> Result<(), Error> {
        let mut controls = NAMES.into_iter().zip(options.each()).zip(&mut self.models);
        controls.try_for_each(|((name, options), model)| {
            model
                .set_options(options)
                .map_err(|error| error.under(name))
        })
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let [rows @ .., volume, temperature] = &mut self.models[..] else {
            return;
        };
        let rtl = aloud.locale().is_rtl();
        let (column, centred) = (*ui.layout(), Layout::top_down(crate::egui::Align::Center));
        ui.horizontal_top(|ui| {
            let main = vec2((ui.available_width() - SIDE - 16.0).max(160.0), 0.0);
            ui.allocate_ui_with_layout(main, column, |ui| {
                ui.spacing_mut().item_spacing.y = 12.0;
                for (name, model) in NAMES.into_iter().zip(rows) {
                    ui.add(NumberControl::new(&format!("{ID}.{name}"), model, aloud));
                }
                ui.with_layout(centred, |ui| {
                    NumberControl::new(&format!("{ID}.volume"), volume, aloud)
                        .with_part(NumberControlPart::Slider, vec2(160.0, 28.0), |ui, model| {
                            level_bars(ui, model, rtl)
                        })
                        .show(ui);
                });
            });
            ui.allocate_ui_with_layout(vec2(SIDE, 0.0), centred, |ui| {
                ui.add(NumberControl::new(
                    &format!("{ID}.temperature"),
                    temperature,
                    aloud,
                ));
            });
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements.add(ID, "Gallery", "Number controls in every layout.");
        for (name, model) in NAMES.into_iter().zip(&mut self.models) {
            model.elements(&format!("{ID}.{name}"), elements);
        }
    }
}

/// Rising bars, lit up to the value, that stand in for a slider.
fn level_bars(ui: &mut Ui, model: &NumberControlModel, rtl: bool) -> Option<NumberInput> {
    let (rect, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
    let (min, max) = (model.options().min, model.options().max);
    let level = ((model.value() - min) / (max - min)) as f32;
    let (pitch, visuals) = (rect.width() / f32::from(BARS), ui.visuals());
    for bar in 0..BARS {
        let share = (f32::from(bar) + 0.5) / f32::from(BARS);
        let x = rect
            .lerp_inside(Vec2::splat(if rtl { 1.0 - share } else { share }))
            .x;
        let top = rect.bottom() - rect.height() * (0.25 + 0.75 * share);
        let bar = Rect::from_x_y_ranges(x - pitch * 0.35..=x + pitch * 0.35, top..=rect.bottom());
        if share < level {
            ui.painter()
                .rect_filled(bar, 2.0, visuals.selection.bg_fill);
        } else {
            let stroke = Stroke::new(1.0, visuals.weak_text_color());
            ui.painter()
                .rect_stroke(bar, 2.0, stroke, StrokeKind::Inside);
        }
    }
    let across = (response.interact_pointer_pos()?.x - rect.left()) / rect.width();
    let share = if rtl { 1.0 - across } else { across };
    let lit = (share * f32::from(BARS) + 0.25).round() / f32::from(BARS);
    Some(NumberInput::DragTo(min + (max - min) * f64::from(lit)))
}

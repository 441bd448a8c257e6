//! Story: a wave lab that can be used with eyes closed, made of all three components.

mod buttons;
mod lattice;
mod picture;
mod scene;
mod state;
mod tank;
mod view;
mod words;

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, DragAxis, DragBounds, DragPoint, Elements, Error, GrabDragModel, GrabDragOptions,
    NumberControlModel, Phrase, Priority, Regions, Stories, Story, StoryInfo, Utterance, egui,
};
use scene::{Scene, SceneControls};
use tank::{HEIGHT, MARGIN, MIDDLE, Setup, Tank, WIDTH};
use view::Command;
use words::Words;

pub(super) fn add(stories: Stories) -> Stories {
    stories.with::<WaveLab>()
}

const ID: &str = "wave-lab";
/// The real time that one step of the lattice takes. It keeps the fastest wave under two cycles a
/// second, inside WCAG's limit of three flashes.
const STEP_MICROS: u32 = 24_000;
/// The most steps that one frame catches up on.
const MAX_STEPS_A_FRAME: u32 = 4;
/// The steps that the plot shows.
const PLOTTED: usize = 120;

const USAGE: &str = r#"// A move of the probe is spoken in the lab's own words.
GrabDrag::new("wave-lab.probe", &mut probe, aloud)
    .with_area(tank_rect)
    .with_position_phrase(|x, y, locale| Some(reading_at(x, y, locale)))
    .show(ui, paint_probe);

// A new frequency is followed by what it did to the waves.
NumberControl::new("wave-lab.frequency", &mut frequency, aloud)
    .with_context(|value, locale| wavelength_phrase(value, locale))
    .show(ui);"#;

/// How the lab starts, and what Reset goes back to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct WaveLabOptions {
    /// The kind of wave.
    scene: Scene,
    /// How many sources there are.
    #[schemars(range(min = 1, max = 2))]
    sources: usize,
    /// How many slits the barrier has. With none, there is no barrier.
    #[schemars(range(min = 0, max = 2))]
    slits: usize,
    /// Whether the waves start from a flat tank and run. Otherwise the lab is paused on their
    /// steady pattern.
    playing: bool,
}

impl Default for WaveLabOptions {
    fn default() -> Self {
        Self {
            scene: Scene::Water,
            sources: 2,
            slits: 0,
            playing: false,
        }
    }
}

struct WaveLab {
    options: WaveLabOptions,
    scene: Scene,
    sources: usize,
    slits: usize,
    playing: bool,
    /// In the order of [`Scene::ALL`].
    controls: Vec<SceneControls>,
    amplitude: NumberControlModel,
    barrier: GrabDragModel,
    probe: GrabDragModel,
    /// The waves that are drawn.
    tank: Tank,
    /// Microseconds of play that have not yet made a step.
    lag: u32,
    plot: Vec<f32>,
    steady: Steady,
    strengths: Regions,
    texture: Option<egui::TextureHandle>,
    /// The scene and frequency of the texture, unless the waves have moved since.
    painted: Option<(Scene, f64)>,
}

/// The pattern that a setup settles into. It follows from the setup, so it is not saved.
struct Steady {
    setup: Option<Setup>,
    tank: Tank,
}

impl Steady {
    fn words<'a>(&'a self, scene: Scene, frequency: f64, strengths: &'a Regions) -> Words<'a> {
        Words {
            steady: &self.tank,
            setup: self.setup.unwrap_or_default(),
            units: scene.units(),
            frequency,
            strengths,
        }
    }
}

impl Story for WaveLab {
    type Options = WaveLabOptions;

    fn info() -> StoryInfo {
        StoryInfo::new(ID)
            .with_group("labs")
            .with_size(532.0, 440.0)
            .with_usage(USAGE)
            .with_preset(
                "double-slit",
                json!({ "scene": "light", "sources": 1, "slits": 2 }),
            )
            .with_preset("two-speakers", json!({ "scene": "sound" }))
            .with_preset("diffraction", json!({ "sources": 1, "slits": 1 }))
            .with_key("Space", "story-wave-lab-key-grab")
            .with_key("ArrowUp ArrowDown", "story-wave-lab-key-search")
            .with_key("ArrowLeft ArrowRight", "story-wave-lab-key-across")
            .with_key("Shift", "story-wave-lab-key-fine")
    }

    fn new(options: &WaveLabOptions, _seed: u64) -> Result<Self, Error> {
        check_count("sources", options.sources, 1)?;
        check_count("slits", options.slits, 0)?;
        let (barrier, probe) = movable_things()?;
        let mut lab = Self {
            options: options.clone(),
            scene: options.scene,
            sources: options.sources,
            slits: options.slits,
            playing: options.playing,
            controls: Scene::ALL
                .into_iter()
                .map(SceneControls::new)
                .collect::<Result<_, _>>()?,
            amplitude: scene::amplitude_control()?,
            barrier,
            probe,
            tank: Tank::flat(),
            lag: 0,
            plot: vec![0.0; PLOTTED],
            steady: Steady {
                setup: None,
                tank: Tank::flat(),
            },
            strengths: words::strengths()?,
            texture: None,
            painted: None,
        };
        if !lab.playing {
            lab.jump_to_steady();
        }
        Ok(lab)
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        if self.playing {
            let passed = (ui.input(|input| input.stable_dt) * 1e6).round() as u32;
            self.lag += passed.min(MAX_STEPS_A_FRAME * STEP_MICROS);
            self.advance(self.lag / STEP_MICROS);
            self.lag %= STEP_MICROS;
        }
        let before = (self.scene, self.setup(), self.probe_cell());
        let command = self.show(ui, aloud);
        let after = (self.scene, self.setup(), self.probe_cell());

        if (before.0, before.1) != (after.0, after.1) {
            self.respond_to_change(aloud, before.0 != after.0);
        } else if before.2 != after.2 && !self.playing {
            self.redraw_plot();
        }
        if let Some(command) = command {
            self.obey(command, aloud);
        }
        if self.playing || before != after || command.is_some() {
            ui.ctx().request_repaint();
        }
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        self.list(elements);
    }
}

impl WaveLab {
    fn frequency(&self) -> f64 {
        self.controls[self.scene as usize].frequency.value()
    }

    fn setup(&self) -> Setup {
        let units = self.scene.units();
        let separation = &self.controls[self.scene as usize].separation;
        Setup {
            frequency: units.cycles_per_step(self.frequency()),
            amplitude: self.amplitude.value() / 100.0,
            sources: self.sources,
            slits: self.slits,
            separation: units.even_cells(separation.value()),
            barrier_column: cell(self.barrier.x()),
        }
    }

    fn probe_cell(&self) -> [usize; 2] {
        [cell(self.probe.x()), cell(self.probe.y())]
    }

    fn refresh_steady(&mut self) {
        let setup = self.setup();
        if self.steady.setup != Some(setup) {
            self.steady = Steady {
                setup: Some(setup),
                tank: Tank::settled(&setup),
            };
        }
    }

    fn words(&mut self) -> Words<'_> {
        self.refresh_steady();
        self.steady
            .words(self.scene, self.frequency(), &self.strengths)
    }

    fn advance(&mut self, steps: u32) {
        let (setup, [column, row]) = (self.setup(), self.probe_cell());
        for _ in 0..steps {
            self.tank.advance(&setup, 1);
            self.plot.remove(0);
            self.plot.push(self.tank.height(column, row));
            self.painted = None;
        }
    }

    fn jump_to_steady(&mut self) {
        self.refresh_steady();
        self.tank = self.steady.tank.clone();
        self.painted = None;
        self.redraw_plot();
    }

    /// Plots what the probe would have seen, had it been here all along.
    fn redraw_plot(&mut self) {
        let [column, row] = self.probe_cell();
        self.plot = self.tank.history(&self.setup(), column, row, PLOTTED);
    }

    /// While paused, a change shows its result at once. While playing, it spreads by itself.
    fn respond_to_change(&mut self, aloud: &mut Aloud, new_scene: bool) {
        if !self.playing || new_scene {
            self.jump_to_steady();
        }
        let (probe, locale) = (self.probe_cell(), aloud.locale());
        let text = match new_scene {
            true => self.words().summary(probe, locale),
            false => self.words().news(probe, locale),
        };
        // It waits behind the control's own words, and gives way to whatever is done next.
        let news = utterance("news", text).with_priority(Priority::LOW);
        aloud
            .speech_mut()
            .say(news.with_stable_delay(Duration::from_millis(600)));
    }

    fn obey(&mut self, command: Command, aloud: &mut Aloud) {
        let (probe, locale) = (self.probe_cell(), aloud.locale());
        let text = match command {
            Command::PlayOrPause => {
                self.playing = !self.playing;
                locale.text(if self.playing {
                    "wave-lab-playing"
                } else {
                    "wave-lab-paused"
                })
            }
            Command::Step => {
                self.playing = false;
                self.advance(1);
                words::moment(&self.tank, &self.setup(), probe, locale)
            }
            Command::Describe => self.words().summary(probe, locale),
            Command::Reset => {
                // These options have built a lab before.
                if let Ok(fresh) = Self::new(&self.options, 0) {
                    *self = Self {
                        texture: self.texture.take(),
                        ..fresh
                    };
                }
                aloud.speech_mut().cancel("wave-lab.news");
                aloud.locale().text("wave-lab-was-reset")
            }
        };
        aloud.say(utterance("command", text));
    }
}

fn utterance(kind: &str, text: Phrase) -> Utterance {
    Utterance::new(format!("{ID}.{kind}"), text).with_source(ID)
}

/// The cell that a coordinate of the probe or the barrier lies in.
fn cell(coordinate: f64) -> usize {
    coordinate.round() as usize
}

fn check_count(field: &str, count: usize, least: usize) -> Result<(), Error> {
    match (least..=2).contains(&count) {
        true => Ok(()),
        false => Err(Error::field(
            field,
            format!("must be from {least} to 2, not {count}"),
        )),
    }
}

/// The barrier and the probe, which move in cells and share what has been learned of the keys.
fn movable_things() -> Result<(GrabDragModel, GrabDragModel), Error> {
    let (middle, margin) = (MIDDLE as f64, MARGIN as f64);
    let mut options = GrabDragOptions::default();
    (options.keyboard.step, options.keyboard.shift_step) = (3.0, 1.0);
    options.snap = 1.0;

    let mut barrier = options.clone();
    barrier.name = "wave-lab-barrier".into();
    barrier.axis = DragAxis::Horizontal;
    barrier.bounds = DragBounds::new(24.0..=86.0, middle - 1.0..=middle + 1.0);
    barrier.start = DragPoint::new(36.0, middle);

    let far = |cells: usize| (cells - 1 - MARGIN) as f64;
    options.name = "wave-lab-probe".into();
    options.bounds = DragBounds::new(margin..=far(WIDTH), margin..=far(HEIGHT));
    options.start = DragPoint::new(80.0, middle);

    let (mut barrier, probe) = (GrabDragModel::new(barrier)?, GrabDragModel::new(options)?);
    barrier.share_cues_with(&probe);
    Ok((barrier, probe))
}

//! A frame of 100 number controls, against the same rows built from egui's own widgets.
//!
//! A frame is the pass and its tessellation. The two sides take turns, and each is given its
//! fastest frame, so that other work on the machine does not decide the ratio.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use aloud::egui::{self, Context, Ui};
use aloud::{
    Aloud, Error, Locale, NumberControl, NumberControlLayout, NumberControlModel,
    NumberControlOptions, NumberUnit, Speech,
};

const ROWS: u32 = 100;
const FRAMES: u32 = 400;
const TARGET: f64 = 1.25;

fn main() -> Result<ExitCode, Error> {
    let mut met = true;
    println!("{ROWS} rows, fastest of {FRAMES} frames; the target is at most {TARGET}×");
    for (name, accesskit, changing) in [
        ("at rest", false, 0),
        ("at rest, AccessKit on", true, 0),
        ("one value changing", false, 1),
        ("every value changing", false, ROWS),
    ] {
        let (ours, peer) = measure(accesskit, changing)?;
        let ratio = ours.as_secs_f64() / peer.as_secs_f64();
        let verdict = if ratio <= TARGET { "met" } else { "MISSED" };
        println!("{name:24} aloud {ours:>9.2?}   egui {peer:>9.2?}   {ratio:.2}×   {verdict}");
        met &= ratio <= TARGET;
    }
    Ok(if met {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

/// The fastest frame of each side, while the first `changing` rows get a new value each frame.
fn measure(accesskit: bool, changing: u32) -> Result<(Duration, Duration), Error> {
    let mut controls = (0..ROWS).map(control).collect::<Result<Vec<_>, _>>()?;
    let mut rows: Vec<_> = (0..ROWS).map(|row| (title(row), f64::from(row))).collect();
    let mut aloud = Aloud::new(Locale::default(), Speech::captions());
    let contexts = [context(accesskit), context(accesskit)];
    let (mut ours, mut peer) = (Duration::MAX, Duration::MAX);
    for number in 0..FRAMES {
        for row in 0..changing {
            let value = f64::from((number * 331 + row * 7) % 1000) / 10.0;
            controls[row as usize].1.set_value(value)?;
            rows[row as usize].1 = value;
        }
        ours = ours.min(frame(&contexts[0], |ui| {
            aloud.tick(ui.ctx());
            for (id, model) in &mut controls {
                ui.add(NumberControl::new(id, model, &mut aloud));
            }
            aloud.announce(ui);
        }));
        peer = peer.min(frame(&contexts[1], |ui| {
            for (title, value) in &mut rows {
                plain_row(ui, title, value);
            }
        }));
    }
    Ok((ours, peer))
}

fn title(row: u32) -> String {
    format!("Frequency {row}")
}

fn control(row: u32) -> Result<(String, NumberControlModel), Error> {
    let mut options = NumberControlOptions::default();
    options.value = Some(row.into());
    options.layout = NumberControlLayout::Row;
    options.title.text = title(row);
    options.number_display.decimal_places = Some(1);
    options.number_display.unit = Some(NumberUnit::Hertz);
    // egui's slider has no ticks.
    options.slider.major_ticks.at_ends = false;
    Ok((format!("row-{row}"), NumberControlModel::new(options)?))
}

fn plain_row(ui: &mut Ui, title: &str, value: &mut f64) {
    ui.horizontal(|ui| {
        ui.label(title);
        if ui.button("◀").clicked() {
            *value -= 0.1;
        }
        let slider = egui::Slider::new(value, 0.0..=100.0);
        ui.add(slider.fixed_decimals(1).suffix(" Hz"));
        if ui.button("▶").clicked() {
            *value += 0.1;
        }
    });
}

fn context(accesskit: bool) -> Context {
    let context = Context::default();
    aloud::install_fonts(&context);
    if accesskit {
        context.enable_accesskit();
    }
    context
}

fn frame(context: &Context, show: impl FnMut(&mut Ui)) -> Duration {
    // Tall enough that no row is skipped for being out of sight.
    let screen = egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(800.0, 4000.0));
    let input = egui::RawInput {
        screen_rect: Some(screen),
        ..Default::default()
    };
    let start = Instant::now();
    let mut output = context.run_ui(input, show);
    output.textures_delta.clear();
    black_box(context.tessellate(output.shapes, output.pixels_per_point));
    start.elapsed()
}

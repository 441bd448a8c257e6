//! Snapshots on the CPU renderer against `egui_kittest`'s wgpu renderer, on the same stories.
//!
//! Needs a Vulkan driver, such as Debian's `mesa-vulkan-drivers`, and Linux for the memory figures.
//! The two sides take turns, and each figure is the least of its rounds. No PNG is read or written,
//! except in the last comparison, which times whole runs of the `snapshot` command's work.

use std::cell::RefCell;
use std::error::Error;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::rc::Rc;
use std::time::{Duration, Instant};

use aloud::{CpuRenderer, Runner, Scenario, Snapshots, Stories, builtin_stories, egui};
use egui_kittest::wgpu::WgpuTestRenderer;
use egui_kittest::{Harness, HarnessBuilder, TestRenderer};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROUNDS: usize = 9;

/// A story, and the size of its picture, which is also the size of kittest's window.
struct Subject {
    scenario: Scenario,
    size: [f32; 2],
}

impl Subject {
    fn all(stories: &Stories) -> Result<Vec<Self>> {
        let subject = |id: &str| {
            let scenario = Scenario::parse(id, &format!("story = \"{id}\""))?;
            let picture = Runner::for_scenario(stories, &scenario)?.picture()?;
            Ok(Self {
                scenario,
                size: [picture.width() as f32, picture.height() as f32],
            })
        };
        stories.iter().map(|story| subject(story.id())).collect()
    }

    fn harness(&self, stories: &Stories, builder: HarnessBuilder) -> Result<Harness<'static>> {
        Ok(self
            .scenario
            .harness(stories, builder.with_size(self.size))?)
    }

    /// A whole test, from nothing to a picture.
    fn test(&self, stories: &Stories, side: Side) -> Result<()> {
        let builder = match side {
            Side::Runner => {
                black_box(Runner::for_scenario(stories, &self.scenario)?.picture()?);
                return Ok(());
            }
            Side::KittestCpu => Harness::builder().renderer(CpuRenderer::default()),
            Side::KittestWgpu => Harness::builder().wgpu(),
        };
        black_box(self.harness(stories, builder)?.render()?);
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum Side {
    Runner,
    KittestCpu,
    KittestWgpu,
}

/// Lends a renderer to a harness, to time it afterwards without the harness's cache of pictures.
#[derive(Clone)]
struct Shared(Rc<RefCell<dyn TestRenderer>>);

impl TestRenderer for Shared {
    fn handle_delta(&mut self, delta: &mut egui::TexturesDelta) {
        self.0.borrow_mut().handle_delta(delta);
    }

    fn render(
        &mut self,
        ctx: &egui::Context,
        output: &egui::FullOutput,
    ) -> std::result::Result<image::RgbaImage, String> {
        self.0.borrow_mut().render(ctx, output)
    }
}

/// The least time that each of `N` sides takes.
fn race<const N: usize>(mut run: impl FnMut(usize) -> Result<()>) -> Result<[Duration; N]> {
    let mut best = [Duration::MAX; N];
    for _ in 0..ROUNDS {
        for (side, best) in best.iter_mut().enumerate() {
            let start = Instant::now();
            run(side)?;
            *best = start.elapsed().min(*best);
        }
    }
    Ok(best)
}

fn draw_times(stories: &Stories, subject: &Subject) -> Result<[Duration; 2]> {
    let mut renderers = [
        Shared(Rc::new(RefCell::new(CpuRenderer::default()))),
        Shared(Rc::new(RefCell::new(WgpuTestRenderer::new()))),
    ];
    let harnesses = renderers
        .iter()
        .map(|renderer| subject.harness(stories, Harness::builder().renderer(renderer.clone())));
    let harnesses = harnesses.collect::<Result<Vec<_>>>()?;
    race(|side| {
        black_box(renderers[side].render(&harnesses[side].ctx, harnesses[side].output())?);
        Ok(())
    })
}

fn ms(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

fn verdict(what: &str, ratio: f64, target: &str, met: bool) {
    println!(
        "{what}: {ratio:.2}× (target: {target}) {}",
        if met { "met" } else { "MISSED" }
    );
}

fn speed(stories: &Stories, subjects: &[Subject]) -> Result<()> {
    println!("{:24}{:>38}{:>30}", "ms", "whole test", "drawing alone");
    println!(
        "{:24}{:>8}{:>13}{:>9}{:>8}{:>13}{:>9}{:>8}",
        "", "Runner", "kittest+CPU", "wgpu", "ratio", "CPU", "wgpu", "ratio"
    );
    let row = |name: &str, [runner, cpu, wgpu, draw, wgpu_draw]: [f64; 5]| {
        let (whole, alone) = (wgpu / runner, wgpu_draw / draw);
        println!(
            "{name:24}{runner:8.2}{cpu:13.2}{wgpu:9.2}{whole:7.1}×{draw:13.3}{wgpu_draw:9.2}{alone:7.1}×"
        );
    };
    let mut total = [0.0; 5];
    for subject in subjects {
        let sides = [Side::Runner, Side::KittestCpu, Side::KittestWgpu];
        let [runner, cpu, wgpu] = race(|side| subject.test(stories, sides[side]))?;
        let [draw, wgpu_draw] = draw_times(stories, subject)?;
        let times = [runner, cpu, wgpu, draw, wgpu_draw].map(ms);
        row(subject.scenario.story(), times);
        total
            .iter_mut()
            .zip(times)
            .for_each(|(total, time)| *total += time);
    }
    row("all", total);
    let [runner, cpu, wgpu, draw, wgpu_draw] = total;
    println!();
    verdict(
        "whole test, faster by",
        wgpu / runner,
        "15 or more",
        wgpu / runner >= 15.0,
    );
    println!(
        "whole test in a kittest harness with only the renderer changed, faster by: {:.2}×",
        wgpu / cpu
    );
    verdict(
        "drawing alone, faster by",
        wgpu_draw / draw,
        "10 or more",
        wgpu_draw / draw >= 10.0,
    );
    Ok(())
}

/// What a process of its own took for one job.
#[derive(Clone, Copy)]
struct Cost {
    snapshots: f64,
    ms: f64,
    megabytes: f64,
}

/// Runs `job` in a new process, since peak memory can only be read for a whole one.
fn cost(job: &str, dir: &Path) -> Result<Cost> {
    let output = Command::new(std::env::current_exe()?)
        .args(["--job", job])
        .arg(dir)
        .output()?;
    let figures: Vec<f64> = String::from_utf8(output.stdout)?
        .split_whitespace()
        .flat_map(str::parse)
        .collect();
    match figures[..] {
        [snapshots, ms, kilobytes] => Ok(Cost {
            snapshots,
            ms,
            megabytes: kilobytes / 1024.0,
        }),
        _ => Err(format!("{job}: {}", String::from_utf8_lossy(&output.stderr)).into()),
    }
}

/// The mean of the ten shards. Stories differ in cost, so any one shard is not a tenth of the work.
fn mean_tenth(dir: &Path) -> Result<Cost> {
    let shards = (1..=10)
        .map(|shard| cost(&shard.to_string(), dir))
        .collect::<Result<Vec<Cost>>>()?;
    let mean = |figure: fn(&Cost) -> f64| shards.iter().map(figure).sum::<f64>() / 10.0;
    Ok(Cost {
        snapshots: mean(|cost| cost.snapshots),
        ms: mean(|cost| cost.ms),
        megabytes: mean(|cost| cost.megabytes),
    })
}

/// The other end of [`cost`].
fn do_job(stories: &Stories, job: &str, dir: &str) -> Result<()> {
    let start = Instant::now();
    let everything = Snapshots::new(dir).with_all(true).with_jobs(1);
    let count = match job {
        "runner" | "wgpu" => {
            let side = if job == "runner" {
                Side::Runner
            } else {
                Side::KittestWgpu
            };
            let subjects = Subject::all(stories)?;
            subjects
                .iter()
                .try_for_each(|subject| subject.test(stories, side))?;
            subjects.len()
        }
        "all" => everything.run(stories)?.results().len(),
        tenth => everything
            .with_shard(tenth.parse()?, 10)
            .run(stories)?
            .results()
            .len(),
    };
    let time = ms(start.elapsed());
    let status = std::fs::read_to_string("/proc/self/status")?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))
        .ok_or("no peak memory figure")?;
    println!("{count} {time} {peak}");
    Ok(())
}

fn memory_and_scale(stories: &Stories) -> Result<()> {
    let dir = tempfile::tempdir()?;
    let (ours, theirs) = (
        cost("runner", dir.path())?.megabytes,
        cost("wgpu", dir.path())?.megabytes,
    );
    let what = format!("peak memory, {ours:.0} MB against {theirs:.0} MB");
    verdict(&what, ours / theirs, "0.33 or less", ours * 3.0 <= theirs);

    Snapshots::new(&dir)
        .with_all(true)
        .with_update(true)
        .run(stories)?;
    let (mut tenth, mut all) = (mean_tenth(dir.path())?, cost("all", dir.path())?);
    for _ in 0..2 {
        tenth.ms = tenth.ms.min(mean_tenth(dir.path())?.ms);
        all.ms = all.ms.min(cost("all", dir.path())?.ms);
    }
    println!();
    for Cost {
        snapshots,
        ms,
        megabytes,
    } in [tenth, all]
    {
        println!(
            "{snapshots:.0} snapshots played, audited and compared on one thread: {ms:.0} ms, {megabytes:.1} MB"
        );
    }
    let time = (all.ms / all.snapshots) / (tenth.ms / tenth.snapshots) * 10.0;
    verdict(
        "ten times the snapshots, time",
        time,
        "11 or less",
        time <= 11.0,
    );
    let memory = all.megabytes / tenth.megabytes;
    verdict(
        "ten times the snapshots, memory",
        memory,
        "1.2 or less",
        memory <= 1.2,
    );
    Ok(())
}

fn main() -> Result<()> {
    let stories = builtin_stories();
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let [flag, job, dir] = &arguments[..]
        && flag == "--job"
    {
        return do_job(&stories, job, dir);
    }
    speed(&stories, &Subject::all(&stories)?)?;
    memory_and_scale(&stories)
}

//! How the queues and the log panel scale. Each figure is a ratio of two sides of one run.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

use std::hint::black_box;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use aloud::{QueueKind, Runner, Speech, Utterance, builtin_stories};

fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

/// Alternates the two sides and compares the best time of each. Returns whether the target is met.
fn compare(
    name: &str,
    target: f64,
    rounds: usize,
    mut small: impl FnMut() -> Duration,
    mut large: impl FnMut() -> Duration,
) -> bool {
    let (mut a, mut b) = (Duration::MAX, Duration::MAX);
    for _ in 0..rounds {
        (a, b) = (a.min(small()), b.min(large()));
    }
    let ratio = b.div_duration_f64(a);
    let verdict = if ratio <= target { "met" } else { "MISSED" };
    println!("{name:<52} {a:>9.1?} {b:>9.1?} {ratio:>6.2}x  (at most {target}x: {verdict})");
    ratio <= target
}

fn utterances(count: usize, ids: usize) -> Vec<Utterance> {
    let one = |n| Utterance::new(format!("id-{}", n % ids), format!("The value is {n}"));
    (0..count).map(one).collect()
}

/// All wait at once, and none displaces another: the worst case for a queue that scans.
fn burst(count: usize) -> Duration {
    let (utterances, mut speech) = (utterances(count, count), Speech::captions());
    timed(|| {
        for utterance in utterances {
            speech.add(QueueKind::ScreenReader, utterance);
        }
        while let Some(wait) = speech.next_tick() {
            speech.tick(speech.now() + wait);
        }
        black_box(&speech);
    })
}

/// One every 100 ms to both queues, so that they replace, outrank, interrupt and get spoken.
fn stream(count: usize) -> Duration {
    let (utterances, mut speech) = (utterances(count, 3), Speech::captions());
    timed(|| {
        for (n, utterance) in utterances.into_iter().enumerate() {
            speech.say(utterance.with_stable_delay(Duration::from_millis(n as u64 % 4 * 60)));
            speech.tick(speech.now() + Duration::from_millis(100));
        }
        black_box(&speech);
    })
}

fn workbench(entries: usize, search: &str) -> Runner {
    let mut runner = Runner::for_workbench(&builtin_stories()).unwrap();
    runner.focus("log.search").unwrap();
    runner.type_text(search).unwrap();
    runner.finish().unwrap();
    runner.aloud().speech_mut().log_mut().clear();
    for utterance in utterances(entries, 1) {
        runner.aloud().speech_mut().add(QueueKind::Voice, utterance);
    }
    runner.finish().unwrap();
    assert_eq!(runner.aloud().speech().log().len(), entries);
    runner
}

fn frames(name: &str, search: &str) -> bool {
    let (mut few, mut many) = (workbench(100, search), workbench(100_000, search));
    let frame = |runner: &mut Runner| timed(|| runner.frame(Vec::new()));
    compare(name, 1.2, 500, || frame(&mut few), || frame(&mut many))
}

fn idle() -> bool {
    let mut runner = workbench(100, "");
    runner.wait(1_000).unwrap();
    let before = runner.context().cumulative_frame_nr();
    runner.wait(60_000).unwrap();
    let frames = runner.context().cumulative_frame_nr() - before;
    println!("Frames that an idle window asks for in a minute: {frames}");
    frames == 0 && runner.is_idle()
}

fn main() -> ExitCode {
    // Ten short runs take as long as one long run, so a busy machine disturbs both alike.
    let short_stream = || (0..10).map(|_| stream(2_000)).sum::<Duration>() / 10;
    let met = [
        compare(
            "100 and 1,000 utterances waiting at once",
            12.0,
            300,
            || burst(100),
            || burst(1_000),
        ),
        compare(
            "2,000 and 20,000 utterances in a stream",
            12.0,
            60,
            short_stream,
            || stream(20_000),
        ),
        frames("A frame with 100 and 100,000 log entries", ""),
        frames("The same while searching", "value"),
        idle(),
    ];
    ExitCode::from(u8::from(met.contains(&false)))
}

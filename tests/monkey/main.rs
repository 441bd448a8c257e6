//! Random input, language switches and restores, on every story and on the workbench.
//!
//! `ALOUD_MONKEY_EVENTS` sets the number of input events in all, and `ALOUD_MONKEY_SEED` the seed.
#![cfg(feature = "workbench")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod random;

use std::collections::HashSet;
use std::io::Write as _;

use aloud::egui::{Event, Key, Modifiers, PointerButton, TextureId, pos2};
use aloud::{Runner, StateScope, Stories, StoryState, builtin_stories};
use random::Monkey;
use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static HEAP: &StatsAlloc<std::alloc::System> = &INSTRUMENTED_SYSTEM;

const LOCALES: [&str; 10] = [
    "en", "es", "fr", "de", "pl", "ar", "ar-EG", "en-IN", "en-XL", "ar-XB",
];
/// Small, so that the log is full early in a run.
const LOG_CAPACITY: usize = 100;
/// With fewer events than this, caches of glyphs and messages are still filling at half time.
const ENOUGH_TO_JUDGE_MEMORY: usize = 20_000;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.replace('_', "").parse().unwrap())
}

/// The heap in use, less egui's glyph atlas and the renderer's copy. The atlas doubles whenever a
/// new glyph happens to fill it, and egui bounds it.
fn heap_bytes(runner: &Runner) -> usize {
    let textures = runner.context().tex_manager();
    let atlas = textures
        .read()
        .meta(TextureId::default())
        .unwrap()
        .bytes_used();
    let stats = HEAP.stats();
    (stats.bytes_allocated - stats.bytes_deallocated).saturating_sub(2 * atlas)
}

#[test]
fn random_input_breaks_nothing() {
    let stories = builtin_stories();
    let seed = setting("ALOUD_MONKEY_SEED", 1);
    let share =
        (setting("ALOUD_MONKEY_EVENTS", 20_000) as usize).div_ceil(stories.iter().count() + 1);
    for info in stories.iter() {
        drive(
            info.id(),
            Runner::new(&stories, info.id()).unwrap(),
            &stories,
            seed,
            share,
        );
    }
    drive(
        "the workbench",
        Runner::for_workbench(&stories).unwrap(),
        &stories,
        seed,
        share,
    );
}

#[expect(
    clippy::explicit_write,
    reason = "the test harness hides `println!` on success"
)]
fn drive(name: &str, mut runner: Runner, stories: &Stories, seed: u64, events: usize) {
    runner
        .aloud()
        .speech_mut()
        .log_mut()
        .set_capacity(LOG_CAPACITY);
    let mut monkey = Monkey::new(seed);
    let mut saved = runner.state(StateScope::Whole).unwrap();
    // The least heap in use during each quarter: caches come and go above that floor, a leak raises it.
    let mut floors = [usize::MAX; 4];
    let mut sent = 0;
    while sent < events {
        let quarter = sent * 4 / events;
        let place = format!("{name}, seed {seed}, after {sent} events");
        match monkey.0.u8(..100) {
            0 => runner
                .steps(&format!(
                    "{{ set_locale = '{}' }}",
                    monkey.0.choice(LOCALES).unwrap()
                ))
                .expect(&place),
            1 => saved = restorable_state(&mut runner, stories, &place),
            2 if saved.story() == runner.state(StateScope::Whole).expect(&place).story() => {
                runner.set_state(&saved).expect(&place);
            }
            2..=39 => {
                let step = monkey.step(&runner.tree());
                runner
                    .steps(&step)
                    .unwrap_or_else(|error| panic!("{place}: {step}: {error}"));
                // Every step but a wait sends at least one event; most send two to eight.
                sent += usize::from(!step.starts_with("{ wait_ms"));
            }
            _ => {
                let burst: Vec<Event> = (0..monkey.0.usize(1..12))
                    .map(|_| stray_event(&mut monkey.0))
                    .collect();
                sent += burst.len();
                runner.frame(burst);
            }
        }
        check_invariants(&mut runner, &place);
        floors[quarter] = floors[quarter].min(heap_bytes(&runner));
    }
    restorable_state(&mut runner, stories, name);
    let [.., third, last] = floors.map(|bytes| bytes / 1024);
    writeln!(
        std::io::stdout(),
        "{name}: {sent} events, heap {third} KiB then {last} KiB"
    )
    .unwrap();
    if events >= ENOUGH_TO_JUDGE_MEMORY {
        assert!(
            last <= third + third / 20,
            "{name}: memory grows: {floors:?}"
        );
    }
}

/// Input that no tidy user sends: keys that stay down, releases with no press, a lost window.
fn stray_event(random: &mut fastrand::Rng) -> Event {
    const KEYS: [Key; 12] = [
        Key::Tab,
        Key::Space,
        Key::Enter,
        Key::Escape,
        Key::ArrowUp,
        Key::ArrowLeft,
        Key::ArrowRight,
        Key::S,
        Key::Backspace,
        Key::End,
        Key::F6,
        Key::Num5,
    ];
    let pos = pos2(random.f32() * 1100.0 - 40.0, random.f32() * 700.0 - 30.0);
    let modifiers = if random.u8(..5) == 0 {
        Modifiers::SHIFT
    } else {
        Modifiers::NONE
    };
    match random.u8(..20) {
        0..=8 => {
            let key = random.choice(KEYS).unwrap();
            Event::Key {
                key,
                physical_key: Some(key),
                pressed: random.bool(),
                repeat: false,
                modifiers,
            }
        }
        9..=12 => Event::PointerMoved(pos),
        13..=15 => Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed: random.bool(),
            modifiers,
        },
        16 => Event::Text(
            random
                .choice(["1", "9", "-", ".", "\u{202e}", "\0", "²"])
                .unwrap()
                .to_owned(),
        ),
        17 => Event::WindowFocused(random.u8(..4) > 0),
        18 => Event::ModifiersChanged(modifiers),
        _ => Event::PointerGone,
    }
}

/// A state that a fresh story accepts is within every range and passes every validator.
fn restorable_state(runner: &mut Runner, stories: &Stories, place: &str) -> StoryState {
    let state =
        StoryState::parse(&runner.state(StateScope::Whole).expect(place).to_json()).expect(place);
    let mut fresh = Runner::new(stories, state.story()).expect(place);
    fresh.set_state(&state).expect(place);
    assert_eq!(
        fresh.state(StateScope::Whole).expect(place).elements(),
        state.elements(),
        "{place}"
    );
    state
}

fn check_invariants(runner: &mut Runner, place: &str) {
    // An empty wait fails if the story has panicked.
    runner.wait(0).expect(place);
    let tree = runner.tree();
    let mut ids = HashSet::new();
    for node in tree.nodes() {
        assert!(
            node.element().is_none_or(|id| ids.insert(id)),
            "{place}: {:?} twice",
            node.element()
        );
        let raw = node.accesskit();
        if let (Some(value), Some(min), Some(max)) = (
            raw.numeric_value(),
            raw.min_numeric_value(),
            raw.max_numeric_value(),
        ) && node.element().is_some()
        {
            assert!(
                (min..=max).contains(&value),
                "{place}: {} is {value}, outside {min} to {max}",
                node.name()
            );
        }
    }
    for record in runner.spoken() {
        let text = record.text();
        assert!(
            !text.trim().is_empty()
                && !text.contains(['\u{2068}', '\u{2069}'])
                && !text.contains("{$"),
            "{place}: said {text:?}"
        );
    }
    runner.clear_said();
    assert!(
        runner.aloud().speech().log().len() <= LOG_CAPACITY,
        "{place}"
    );
}

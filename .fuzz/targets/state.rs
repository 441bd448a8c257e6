//! A state is refused with a report, or is applied and drawn with no panic.
#![no_main]

use std::sync::LazyLock;

use aloud::{Runner, Stories, StoryState};

static STORIES: LazyLock<Stories> = LazyLock::new(aloud::builtin_stories);

libfuzzer_sys::fuzz_target!(|json: &str| {
    let applied = StoryState::parse(json)
        .and_then(|state| Runner::new(&STORIES, state.story())?.set_state(&state));
    if let Err(error) = applied {
        assert!(!error.report().contains("the story panicked"), "{error}");
    }
});

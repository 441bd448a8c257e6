//! The built-in stories. They use the public API only.

mod agreement;
mod grab_drags;
mod keypads;
mod number_controls;
mod queues;
mod regions;
mod wave_lab;

use crate::Stories;

/// Story id, file name and text.
const SCENARIOS: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/scenarios.rs"));

/// The stories that the `aloud` command shows, with their scenarios.
pub fn builtin_stories() -> Stories {
    let groups = [
        keypads::add,
        number_controls::add,
        grab_drags::add,
        queues::add,
        agreement::add,
        regions::add,
        wave_lab::add,
    ];
    let stories = groups
        .iter()
        .fold(Stories::new(), |stories, add| add(stories));
    SCENARIOS
        .iter()
        .fold(stories, |stories, (story, file, toml)| {
            stories.with_scenario(&format!("{story}/{file}"), toml)
        })
}

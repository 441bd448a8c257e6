//! Grab and drag.
#![cfg(feature = "testing")]
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod model;
mod view;

use aloud::{Scenario, builtin_stories};

#[test]
fn the_scenarios_of_the_grab_and_drag_stories_pass() {
    let stories = builtin_stories();
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/stories/scenarios");
    for story in ["grab-drag", "grab-drag-sort"] {
        for file in std::fs::read_dir(folder.join(story)).unwrap() {
            let outcome = Scenario::load(file.unwrap().path())
                .unwrap()
                .run(&stories)
                .unwrap();
            assert!(outcome.passed(), "{:#?}", outcome.failures());
        }
    }
}

//! What is captured of a story's states, and what happens when one cannot be reached.

use std::fs;

use aloud::egui;

use crate::stories::{bell, contents, failed, plain, recorded, story};

#[test]
fn the_text_baseline_holds_the_tree_and_the_speech() {
    let dir = recorded(&bell());
    let text =
        |state| fs::read_to_string(dir.path().join(format!("bell.{state}.en.light.txt"))).unwrap();
    let tree =
        "format = 1\n\nTree\n  Label \"Front door\" #bell.title\n  Button \"Ring\" #bell.button";
    let name = "voice: Ring, button\n";
    assert!(text("initial").starts_with(&format!(
        "{tree}\n\nTab order\n  Button \"Ring\" #bell.button\n"
    )));
    assert!(text("initial").contains(name));
    assert!(text("ring-focused").starts_with(&format!("{tree} [focused]\n\nSpeech\n")));
    assert!(text("ring-focused").contains(name) && !text("ring-rung").contains(name));
    assert!(text("ring-rung").contains("voice: The bell rings twice\n"));
}

#[test]
fn a_story_that_panics_or_never_settles_fails_alone() {
    let stories = story!(bell(), "panics", |_, _| panic!("out of tea"));
    let stories = story!(stories, "restless", |ui, _| ui.ctx().request_repaint());
    let stories = story!(stories, "no-texture", |ui, _| {
        egui::Image::new((egui::TextureId::Managed(99), egui::Vec2::ONE))
            .paint_at(ui, ui.max_rect());
    });
    let stories = story!(stories, "calm", |ui, _| _ = ui.label("Calm"));
    let dir = tempfile::tempdir().unwrap();
    let outcome = plain(&dir)
        .with_jobs(1)
        .with_update(true)
        .run(&stories)
        .unwrap();
    let names = ["panics", "restless", "no-texture"].map(|id| format!("{id}.initial.en.light"));
    assert_eq!(failed(&outcome), names);
    let shown = outcome.to_string();
    assert!(
        shown.contains("out of tea") && shown.contains("never settles"),
        "{shown}"
    );
    let files = contents(&dir);
    assert!(
        files.contains_key("calm.initial.en.light.png")
            && !files.contains_key("restless.initial.en.light.png")
    );
}

#[test]
fn a_step_that_cannot_be_played_fails_the_states_after_it() {
    let steps = "story = \"bell\"\nsteps = [{ screenshot = \"a\" },\n{ click = \"bell.buton\" }, { screenshot = \"b\" }]";
    let dir = tempfile::tempdir().unwrap();
    let outcome = plain(&dir)
        .with_update(true)
        .run(&bell().with_scenario("typo.toml", steps))
        .unwrap();
    assert_eq!(failed(&outcome), ["bell.typo-b.en.light"]);
    assert!(
        outcome.to_string().contains("typo.toml:3:")
            && outcome.to_string().contains("`bell.button`"),
        "{outcome}"
    );
}

#[test]
fn a_picture_taken_as_a_pop_up_opens_shows_it_settled() {
    let stories = story!("menu", |ui, _| _ =
        ui.menu_button("Open", |ui| _ = ui.button("First choice")));
    let steps = r#"story = "menu"
        steps = [{ click = "Open" }, { screenshot = "at-once" }, { wait_ms = 200 }, { screenshot = "later" }]"#;
    let files = contents(recorded(&stories.with_scenario("open.toml", steps)));
    assert!(files["menu.open-at-once.en.light.png"] == files["menu.open-later.en.light.png"]);
    assert!(
        String::from_utf8_lossy(&files["menu.open-at-once.en.light.txt"]).contains("First choice")
    );
}

#[test]
fn marks_that_egui_paints_only_in_debug_builds_stay_out_of_pictures() {
    let stories = story!("askew", |ui, _| {
        let askew = egui::Rect::from_min_size(egui::pos2(20.01, 20.01), egui::vec2(90.01, 30.01));
        ui.scope_builder(egui::UiBuilder::new().max_rect(askew), |ui| {
            ui.expand_to_include_rect(askew)
        });
    });
    let picture = aloud::Runner::new(&stories, "askew")
        .unwrap()
        .picture()
        .unwrap();
    assert!(picture.rgba().iter().all(|channel| *channel == 255));
}

#[test]
fn a_picture_holds_what_a_story_paints_without_taking_room() {
    let stories = story!("dot", |ui, _| _ =
        ui.painter()
            .circle_filled(egui::pos2(200.0, 100.0), 9.0, egui::Color32::RED));
    let picture = aloud::Runner::new(&stories, "dot")
        .unwrap()
        .picture()
        .unwrap();
    assert_eq!((picture.width(), picture.height()), (209, 109));
    assert!(picture.rgba().as_chunks().0.contains(&[255, 0, 0, 255]));
}

#[test]
fn a_preset_in_motion_is_pictured_at_the_same_moment_each_time() {
    #[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
    struct Clock {
        running: bool,
    }
    impl aloud::Story for Clock {
        type Options = Self;
        fn info() -> aloud::StoryInfo {
            aloud::StoryInfo::new("clock")
                .with_preset("running", serde_json::json!({ "running": true }))
        }
        fn new(options: &Self, _: u64) -> Result<Self, aloud::Error> {
            Ok(Self { ..*options })
        }
        fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut aloud::Aloud) {
            ui.label(format!("{} ms", aloud.now().as_millis()));
            if self.running {
                ui.ctx().request_repaint();
            }
        }
    }
    let dir = recorded(&aloud::Stories::new().with::<Clock>());
    let text = fs::read_to_string(dir.path().join("clock.preset-running.en.light.txt")).unwrap();
    assert!(text.contains("Label \"304 ms\""), "{text}");
}

//! Saving and opening, through the path field.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use aloud::{StoryState, egui};

use crate::{bench::Bench, support::wait_for};

#[test]
fn a_saved_state_reopens_from_the_recent_files_in_silence() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("two.json");
    let mut bench = Bench::new();
    bench.keys("F6 Enter Enter Ctrl+S").path(&file);
    assert_eq!(
        StoryState::load(&file).unwrap().elements()["counter"]["count"],
        2
    );
    assert!(bench.heard().contains(&"Saved two.json.".to_owned()));
    assert_eq!(bench.focused(), "Add");

    bench.keys("Enter").click("Fuse").heard();
    bench.click("workbench.menu.file").click("two.json").rest();
    assert_eq!(
        (bench.value("counter", "count"), bench.focused()),
        (2.into(), "Add".into())
    );
    assert_eq!(bench.heard(), ["Opened two.json."]);
}

#[test]
fn a_file_is_replaced_only_when_the_user_insists() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("old.json");
    fs::write(&file, "old").unwrap();
    let mut bench = Bench::new();
    bench.keys("Ctrl+S").path(&file);
    assert_eq!(fs::read_to_string(&file).unwrap(), "old");
    assert_eq!(
        bench.heard(),
        ["That file exists. Press Enter again to replace it."]
    );
    bench.keys("Enter");
    assert_eq!(StoryState::load(&file).unwrap().story(), "counter");
}

#[test]
fn a_failed_save_says_so_and_asks_for_another_place() {
    let folder = tempfile::tempdir().unwrap();
    let obstacle = folder.path().join("file");
    fs::write(&obstacle, "").unwrap();
    let mut bench = Bench::new();
    bench.keys("Ctrl+S").path(&obstacle.join("state.json"));
    assert_eq!(
        bench.name("workbench.alert"),
        "state.json could not be saved."
    );
    bench.path(&folder.path().join("state.json"));
    assert!(folder.path().join("state.json").exists() && !bench.has("workbench.alert"));
}

#[test]
fn the_path_field_objects_to_what_cannot_work() {
    let folder = tempfile::tempdir().unwrap();
    let mut bench = Bench::new();
    bench.keys("Ctrl+O");
    for (path, objection) in [
        (folder.path().join("none.json"), "There is no such file."),
        (folder.path().to_owned(), "Add the name of a file."),
        (
            PathBuf::from("Cargo.toml"),
            "Without a desktop, only paths in the temporary folder can be used.",
        ),
    ] {
        assert_eq!(bench.path(&path).heard(), [objection]);
    }
    assert!(!bench.keys("Escape").has("workbench.path"));
}

#[test]
fn a_bad_state_is_named_with_its_path_and_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("bad.json");
    let state = StoryState::new("counter").with_field("counter", "loud", true);
    state
        .with_field("counter", "count", -1)
        .save(&file)
        .unwrap();
    let mut bench = Bench::new();
    bench.click("Fuse").keys("Ctrl+O").path(&file);
    assert_eq!(
        bench.heard(),
        ["bad.json could not be opened. Nothing has changed."]
    );
    assert!(
        bench
            .name("workbench.alert.details")
            .contains("elements.counter.count")
    );
    assert_eq!(bench.name("workbench.main"), "Fuse");
    assert_eq!(bench.click("Counter").value("counter", "loud"), false);
    assert!(!bench.click("workbench.dismiss").has("workbench.alert"));
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|error| error.to_string())
    }
}

/// Drops its file on the window once, as a desktop would.
struct Dropper(Option<PathBuf>);

impl egui::Plugin for Dropper {
    fn debug_name(&self) -> &'static str {
        "dropper"
    }

    fn input_hook(&mut self, _: &egui::Context, input: &mut egui::RawInput) {
        if let Some(path) = self.0.take() {
            input.dropped_files.push(Arc::new(Dropped(path)));
        }
    }
}

#[test]
fn a_dropped_state_is_opened() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("no extension");
    StoryState::new("counter")
        .with_field("counter", "count", 9)
        .save(&file)
        .unwrap();
    let mut bench = Bench::new();
    bench.0.context().add_plugin(Dropper(Some(file)));
    assert_eq!(bench.rest().value("counter", "count"), 9);
}

#[test]
fn a_screenshot_has_the_bytes_that_the_headless_runner_draws() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("shot.png");
    let mut bench = Bench::new();
    bench
        .click("Loud")
        .click("workbench.menu.file")
        .click("Save screenshot…")
        .path(&file);
    let mut alone = aloud::Runner::new(&crate::bench::stories(), "counter").unwrap();
    alone
        .set_state(&StoryState::new("counter").with_field("counter", "loud", true))
        .unwrap();
    assert!(fs::read(file).unwrap() == alone.picture().unwrap().to_png().unwrap());
}

#[test]
fn a_locales_folder_reloads_on_save_and_keeps_the_last_good_text() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("en/mine.ftl");
    fs::create_dir(folder.path().join("en")).unwrap();
    fs::write(&file, "workbench-menu-help = Aid\n").unwrap();
    let mut bench = Bench::new();
    bench
        .click("workbench.menu.file")
        .click("Open locales folder…")
        .path(folder.path());
    assert_eq!(bench.name("workbench.menu.help"), "Aid");

    fs::write(&file, "workbench-menu-help = Succour {\n").unwrap();
    wait_for("the error", || {
        bench.rest().has("workbench.alert").then_some(())
    });
    assert!(bench.name("workbench.alert.details").contains("mine.ftl:"));
    assert_eq!(bench.name("workbench.menu.help"), "Aid");

    fs::write(&file, "workbench-menu-help = Succour\n").unwrap();
    wait_for("the new text", || bench.rest().has("Succour").then_some(()));
    assert!(!bench.has("workbench.alert"));
}

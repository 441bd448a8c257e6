//! The Description, State, Events and Docs panels.

use aloud::{
    egui::Role,
    serde_json::{self, Value},
};

use crate::bench::Bench;

#[test]
fn the_description_is_the_storys_live_tree_alone() {
    let mut bench = Bench::new();
    let rows = |bench: &mut Bench| bench.names("workbench.description", Role::ListBoxOption);
    assert_eq!(
        rows(bench.click("workbench.tab.description")),
        ["Add, button", "Loud, check box, not checked"]
    );
    assert_eq!(
        rows(bench.focus("Loud").keys("Space"))[1],
        "Loud, check box, focused, checked"
    );
}

#[test]
fn the_row_that_has_focus_outlines_its_node() {
    let mut bench = Bench::new();
    let outlined = |bench: &mut Bench| {
        let picture = bench.0.picture().unwrap();
        let warning = bench
            .0
            .context()
            .global_style()
            .visuals
            .warn_fg_color
            .to_array();
        ["Add", "Loud"].map(|name| {
            let beside = bench.rect(name).left_center();
            let at = 4 * (beside.y as usize * picture.width() as usize + beside.x as usize - 3);
            picture.rgba()[at..at + 4] == warning
        })
    };
    assert_eq!(outlined(bench.keys("Ctrl+2")), [false, false]);
    assert_eq!(
        outlined(bench.focus("workbench.description")),
        [true, false]
    );
    assert_eq!(outlined(bench.keys("ArrowDown")), [false, true]);
}

#[test]
fn state_is_edited_silently_marked_as_changed_and_reset() {
    let mut bench = Bench::new();
    bench
        .keys("Ctrl+4")
        .focus("workbench.state.counter.count")
        .keys("Ctrl+A")
        .typed("41")
        .keys("Enter");
    assert_eq!(
        (bench.value("counter", "count"), bench.focused()),
        (41.into(), "count".into())
    );
    assert_eq!(bench.heard(), [""; 0]);
    assert!(
        bench.has("changed")
            && bench.has("read-only")
            && !bench.has("workbench.state.counter.even")
    );

    let tree = bench.click("Add").0.tree();
    assert_eq!(
        tree.find("workbench.state.counter.count").unwrap().value(),
        Some("42")
    );
    assert!(
        !bench
            .click("workbench.state.only-changed")
            .has("workbench.state.counter.loud")
    );
    assert!(
        bench
            .click("workbench.state.reset.counter.count")
            .has("Nothing has changed.")
    );
    assert_eq!(bench.value("counter", "count"), 0);
}

#[test]
fn an_edit_is_kept_on_tab_dropped_on_escape_and_refused_with_a_reason() {
    let mut bench = Bench::new();
    let edit = |bench: &mut Bench, text, key| {
        bench
            .focus("workbench.state.counter.count")
            .keys("Ctrl+A")
            .typed(text)
            .keys(key)
            .value("counter", "count")
    };
    bench.keys("Ctrl+4");
    assert_eq!(edit(&mut bench, "7", "Tab"), 7);
    assert_eq!(edit(&mut bench, "8", "Escape"), 7);
    assert_eq!(edit(&mut bench, "300", "Enter"), 7);
    assert!(
        bench
            .name("workbench.state.refusal.counter.count")
            .contains("255")
    );
    assert!(bench.heard()[0].starts_with("count was not changed: "));
}

#[test]
fn events_follow_their_cause_and_export_as_json_lines() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("events.jsonl");
    let mut bench = Bench::new();
    bench.keys("F6 Enter Ctrl+5");
    let rows = bench.names("workbench.events", Role::ListBoxOption);
    assert_eq!(rows.len(), 2, "{rows:?}");
    assert!(
        rows[0].starts_with("user, key, Enter, counter.add")
            && rows[1].starts_with("model, added, 1")
    );

    bench.click("workbench.events.export").path(&file);
    let text = std::fs::read_to_string(file).unwrap();
    let lines: Vec<Value> = text
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!((lines.len(), &lines[1]["cause"]), (2, &lines[0]["index"]));
    assert!(
        !bench
            .click("workbench.events.clear")
            .has("workbench.events")
    );
}

#[test]
fn a_long_list_draws_only_what_is_in_view_and_keeps_focus() {
    let mut bench = Bench::new();
    bench.keys("F6");
    (0..40).for_each(|_| bench.0.press("Enter").unwrap());
    bench.keys("Ctrl+5").focus("workbench.events");
    assert!(bench.names("workbench.events", Role::ListBoxOption).len() < 16);
    let panel = bench.rect("workbench.panel");
    for (keys, row) in [
        ("End", "model, added, 40,"),
        ("Home ArrowDown", "model, added, 1,"),
    ] {
        let tree = bench.keys(keys).0.tree();
        let focused = tree.focused().unwrap();
        assert!(focused.name().starts_with(row), "{}", focused.name());
        assert!(panel.contains_rect(focused.rect().unwrap()));
    }
}

#[test]
fn docs_show_keys_as_they_are_labelled_and_the_usage() {
    let mut bench = Bench::new();
    assert_eq!(
        bench.keys("Ctrl+8").name("workbench.usage"),
        "ui.button(\"Add\");"
    );
    assert!(bench.has("Shift+Space: Adds one"));
    assert!(
        bench
            .click("workbench.menu.language")
            .click("Deutsch")
            .has("Umschalt+Leertaste: Adds one")
    );
}

//! Everything works from the keyboard, and focus is never lost.

use aloud::{Runner, egui::Role};

use crate::bench::{Bench, stories};

#[test]
fn f6_goes_round_the_parts_and_comes_back_to_where_it_was() {
    let mut bench = Bench::new();
    let mut visit = |keys| bench.keys(keys).focused();
    assert_eq!(
        ["F6", "Tab", "F6", "F6", "F6", "F6"].map(&mut visit),
        ["Add", "Loud", "Log", "File", "Counter", "Loud"]
    );
    assert_eq!(["Shift+F6"; 3].map(&mut visit), ["Counter", "File", "Log"]);
}

#[test]
fn tab_follows_reading_order_with_one_stop_for_each_composite() {
    let mut bench = Bench::new();
    let order = ["Tab"; 9].map(|key| bench.keys(key).focused());
    let toolbar = [
        "Record a scenario",
        "Replay a scenario…",
        "Start the story again",
    ];
    assert_eq!(order[..3], ["File", "Search stories", "Counter"]);
    assert_eq!(order[3..6], toolbar);
    assert_eq!(order[6..], ["Add", "Loud", "Log"]);
}

#[test]
fn menus_open_move_wrap_and_close_by_keyboard() {
    let mut bench = Bench::new();
    bench.keys("F6");
    for (key, focus) in [
        ("F10", "File"),
        ("ArrowLeft", "Help"),
        ("ArrowRight", "File"),
        ("ArrowDown", "Open state…"),
        ("ArrowUp", "Quit"),
        ("Tab", "Open state…"),
        ("Shift+Tab", "Quit"),
        ("Home", "Open state…"),
        ("ArrowRight", "English"),
        ("Escape", "Language"),
        ("Enter", "English"),
        ("Escape", "Language"),
        ("Escape", "Add"),
    ] {
        assert_eq!(bench.keys(key).focused(), focus, "after {key}");
    }
    assert!(!bench.has("English"));
}

#[test]
fn choosing_an_item_closes_the_menu_and_returns_focus() {
    let mut bench = Bench::new();
    bench.keys("F6 Tab F10 ArrowLeft ArrowLeft ArrowDown ArrowDown Enter");
    assert!(bench.0.context().global_style().visuals.dark_mode);
    assert_eq!(bench.focused(), "Loud");
    assert!(!bench.has("High contrast"));
    assert_eq!(
        bench.value("counter", "loud"),
        false,
        "Enter must not reach the story"
    );
}

#[test]
fn a_screen_reader_finds_menus_with_their_roles_and_states() {
    let mut bench = Bench::new();
    assert_eq!(
        bench.names("Menus", Role::MenuItem),
        ["File", "Language", "Voice", "View", "Help"]
    );
    bench
        .0
        .steps(r#"{ action = { target = "workbench.menu.view", name = "click" } }"#)
        .unwrap();
    let tree = bench.rest().0.tree();
    assert_eq!(
        tree.find("workbench.menu.view")
            .unwrap()
            .accesskit()
            .is_expanded(),
        Some(true)
    );
    let light = tree.focused().unwrap();
    assert_eq!((light.name(), light.role()), ("Light", Role::MenuItemRadio));
    assert_eq!(light.accesskit().toggled(), Some(true.into()));
    assert_eq!(
        tree.find("Zoom in")
            .unwrap()
            .accesskit()
            .keyboard_shortcut(),
        Some("Ctrl++")
    );
    assert_eq!(bench.names("workbench.menu.view", Role::Menu), ["View"]);
}

#[test]
fn arrows_follow_the_mirrored_layout() {
    let mut bench = Bench::new();
    bench
        .click("workbench.menu.language")
        .click("workbench.locale.ar")
        .keys("F10 ArrowLeft");
    assert_eq!(bench.focused(), bench.name("workbench.menu.language"));
    assert!(
        bench.rect("workbench.menu.file").left() > bench.rect("workbench.menu.language").left()
    );
    assert!(bench.rect("workbench.search").left() > bench.rect("workbench.tab.log").right());
    bench.keys("Ctrl+1 ArrowLeft");
    assert_eq!(bench.focused(), bench.name("workbench.tab.description"));
}

#[test]
fn a_digit_shortcut_shows_a_panel_and_arrows_move_between_tabs() {
    let mut bench = Bench::new();
    assert_eq!(bench.keys("Ctrl+4").focused(), "State");
    assert_eq!(bench.keys("ArrowRight").name("workbench.panel"), "Events");
    assert_eq!(bench.keys("End ArrowRight").name("workbench.panel"), "Log");
}

#[test]
fn escape_and_vanishing_controls_do_not_lose_focus() {
    let mut bench = Bench::new();
    assert_eq!(bench.keys("Ctrl+4 Escape").focused(), "State");
    bench
        .click("Add")
        .focus("workbench.state.reset.counter.count")
        .keys("Enter");
    assert!(!bench.has("workbench.state.reset.counter.count"));
    assert_eq!(bench.focused(), "State");
}

#[test]
fn a_dialog_holds_focus_and_gives_it_back() {
    let mut bench = Bench::new();
    assert_eq!(bench.keys("F6 F1").focused(), "Keyboard shortcuts");
    assert!(bench.has("F6: Next part of the window"));
    assert_eq!(
        ["Tab", "Tab", "F6"].map(|key| bench.keys(key).focused()),
        ["Close", "Keyboard shortcuts", "Keyboard shortcuts"]
    );
    assert_eq!(bench.keys("Escape").focused(), "Add");
}

#[test]
fn a_narrow_window_shows_the_part_that_has_focus() {
    let mut bench = Bench(Runner::for_workbench_sized(&stories(), [512.0, 320.0]).unwrap());
    let window = bench.0.context().viewport_rect();
    for _ in 0..14 {
        let tree = bench.keys("Tab").0.tree();
        let Some(node) = tree.focused() else { continue };
        assert!(
            window.contains_rect(node.rect().unwrap()),
            "{} is out of view",
            node.name()
        );
    }
    bench
        .click("workbench.part.stories")
        .click("Fuse")
        .click("workbench.part.canvas");
    assert!(window.contains_rect(bench.rect("Blow")));
}

#[test]
fn switching_story_by_mouse_ends_a_keyboard_drag_once() {
    let mut bench = Bench::builtin("grab-drag");
    bench.keys("Ctrl+K F6 Space");
    assert_eq!(bench.value("grab-drag", "grabbed"), true);
    let title = bench.name("workbench.main");
    bench.heard();
    bench.click("Keypad").keys("Tab");
    let tree = bench.0.tree();
    assert!(
        tree.focused()
            .is_some_and(|node| node.is_focusable() && !node.name().is_empty())
    );
    bench.click(&title).heard();
    assert_eq!(bench.value("grab-drag", "grabbed"), false);
    let rows = bench
        .click("workbench.tab.events")
        .names("workbench.events", Role::ListBoxOption);
    assert_eq!(
        rows.iter()
            .filter(|row| row.starts_with("model, release"))
            .count(),
        1,
        "{rows:?}"
    );
}

#[test]
fn a_storys_modal_pop_up_does_not_trap_the_window() {
    let mut bench = Bench::builtin("keypad-popup");
    bench.keys("Enter F6 F10 Ctrl+S Escape").heard();
    bench.0.wait(5000).unwrap();
    assert!(
        bench.0.is_idle(),
        "{:?}",
        bench.0.context().repaint_causes()
    );
    assert_eq!(bench.value("keypad-popup", "open"), true);
    bench.keys("Ctrl+PageDown").rest();
    assert_eq!(bench.name("workbench.main"), "Number control");
    assert_eq!(bench.focused(), "Frequency");
}

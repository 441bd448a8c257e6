//! The story list, the canvas, the menus and the themes.

use aloud::{
    Runner, Stories, Theme,
    egui::{Color32, Context, Role},
};

use crate::bench::{Bench, stories};

fn listed(bench: &Bench) -> Vec<String> {
    bench.names("workbench.story-list", Role::ListBoxOption)
}

#[test]
fn stories_are_grouped_and_found_by_id_title_or_group() {
    let mut bench = Bench::new();
    assert_eq!(listed(&bench), ["Counter", "Fuse", "Électrique"]);
    assert_eq!(bench.name("workbench.note"), "Press Add.");
    for (search, found) in [
        ("ELEC", "Électrique"),
        ("labs", "Électrique"),
        ("comp fu", "Fuse"),
    ] {
        assert_eq!(listed(bench.keys("Ctrl+K").typed(search)), [found]);
    }
    assert!(bench.typed("zz").has("No story matches."));
    assert_eq!(listed(bench.keys("Escape")).len(), 3);
    assert_eq!(bench.show("fuse").focused(), "Blow");
}

#[test]
fn a_story_is_as_it_was_left_until_it_is_started_again() {
    let mut bench = Bench::new();
    bench.click("Add").click("Fuse").keys("ArrowUp");
    assert_eq!(bench.value("counter", "count"), 1);
    assert_eq!(
        bench.keys("Ctrl+PageUp").name("workbench.main"),
        "Électrique"
    );
    assert_eq!(bench.keys("Ctrl+PageDown").focused(), "Add");
    assert_eq!(bench.keys("F5").value("counter", "count"), 0);
}

#[test]
fn switching_language_changes_labels_and_speech_and_keeps_the_entry() {
    let mut bench = Bench::builtin("keypad");
    bench.0.type_text("4.2").unwrap();
    bench.click("workbench.menu.language").click("Español");
    assert_eq!(bench.name("workbench.menu.file"), "Archivo");
    assert_eq!(bench.value("keypad", "display"), "4,2");
    bench.heard();
    assert!(
        bench
            .keys("Ctrl+M Ctrl+M")
            .heard()
            .contains(&"Voz activada.".to_owned())
    );
}

#[test]
fn the_language_menu_names_each_language_in_itself_and_has_pseudo_locales() {
    let mut bench = Bench::new();
    let names = bench
        .click("workbench.menu.language")
        .names("workbench.menu.language", Role::MenuItemRadio);
    assert_eq!(
        names[..6],
        [
            "English",
            "العربية",
            "Deutsch",
            "Español",
            "Français",
            "Polski"
        ]
    );
    bench.click("workbench.locale.en-XL");
    assert!(bench.name("workbench.menu.file").len() >= 2 * "File".len());
}

#[test]
fn a_story_that_panics_shows_the_error_and_the_rest_goes_on() {
    let mut bench = Bench::new();
    bench.show("fuse");
    assert!(bench.0.press("Enter").is_err());
    assert!(
        bench
            .rest()
            .name("workbench.failure")
            .contains("the fuse blew")
    );
    assert_eq!(
        bench.name("workbench.status"),
        "This story has stopped with an error."
    );
    // The runner plays no step on a stopped story, so this key goes in as a bare event.
    let (key, modifiers) = (aloud::egui::Key::PageUp, aloud::egui::Modifiers::COMMAND);
    bench.0.frame(vec![aloud::egui::Event::Key {
        key,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers,
    }]);
    assert_eq!(bench.rest().click("Add").value("counter", "count"), 1);
}

#[test]
fn the_windows_own_controls_and_the_log_are_never_voiced() {
    let mut bench = Bench::new();
    bench.keys("Tab Tab Tab Tab Ctrl+1 Tab Tab Ctrl+4 Tab Space F10 ArrowDown ArrowDown Escape");
    assert_eq!(bench.heard(), [""; 0]);
    assert_eq!(bench.focus("Add").heard(), ["Add, button"]);
    assert_eq!(bench.name("workbench.status"), "Add, button");
    let tree = bench.keys("Ctrl+1").0.tree();
    assert!(tree.nodes().all(|node| node.accesskit().live().is_none()));
    assert_eq!(bench.heard(), [""; 0]);
}

#[test]
fn an_idle_window_asks_for_no_repaint() {
    let mut bench = Bench::builtin("number-control");
    bench.keys("ArrowRight");
    for keys in [
        "Ctrl+1",
        "Ctrl+2",
        "Ctrl+3",
        "Ctrl+4",
        "Ctrl+5",
        "Ctrl+6",
        "Ctrl+7",
        "Ctrl+8",
        "Ctrl+K",
        "F10 Enter",
        "F1",
    ] {
        bench.keys(keys).heard();
        bench.0.wait(5000).unwrap();
        assert!(
            bench.0.is_idle(),
            "after {keys}: {:?}",
            bench.0.context().repaint_causes()
        );
    }
}

#[test]
fn hit_areas_are_outlined_on_request() {
    let mut bench = Bench::builtin("number-control");
    let blue = |bench: &mut Bench| {
        let picture = bench.0.picture().unwrap();
        picture
            .rgba()
            .chunks(4)
            .filter(|pixel| pixel[..3] == [0x1e, 0x88, 0xe5])
            .count()
    };
    assert_eq!(blue(&mut bench), 0);
    assert!(
        blue(
            bench
                .click("workbench.menu.view")
                .click("workbench.hit-areas")
        ) > 50
    );
}

#[test]
fn zoom_steps_and_stops_at_its_ends() {
    let mut bench = Bench::new();
    assert_eq!(
        bench
            .keys("Ctrl+Plus Ctrl+Equals")
            .0
            .context()
            .zoom_factor(),
        1.25
    );
    assert_eq!(
        bench
            .keys("Ctrl+0 Ctrl+Minus Ctrl+Minus Ctrl+Minus")
            .0
            .context()
            .zoom_factor(),
        0.75
    );
    assert_eq!(bench.name("workbench.status"), "Zoom: 75%");
}

#[test]
fn about_shows_the_version() {
    let mut bench = Bench::new();
    bench.click("workbench.menu.help").click("About");
    assert_eq!(
        bench.name("workbench.version"),
        format!("Version {}", env!("CARGO_PKG_VERSION"))
    );
}

#[test]
fn a_window_needs_a_story_and_a_sensible_size() {
    let message = |result: Result<Runner, aloud::Error>| result.err().unwrap().to_string();
    assert_eq!(
        message(Runner::for_workbench(&Stories::new())),
        "there are no stories to show"
    );
    assert!(
        message(Runner::for_workbench_sized(&stories(), [f32::NAN, 640.0])).starts_with("size: ")
    );
}

/// WCAG 2.2's contrast ratio.
fn contrast(one: Color32, other: Color32) -> f32 {
    let luminance = |color| {
        let linear = aloud::egui::Rgba::from(color);
        0.2126 * linear.r() + 0.7152 * linear.g() + 0.0722 * linear.b() + 0.05
    };
    let ratio = luminance(one) / luminance(other);
    ratio.max(1.0 / ratio)
}

#[test]
fn every_theme_has_readable_text_and_visible_outlines() {
    for theme in Theme::ALL {
        let context = Context::default();
        theme.apply(&context);
        let visuals = context.global_style().visuals.clone();
        let widgets = &visuals.widgets;
        let surfaces = [
            visuals.panel_fill,
            visuals.faint_bg_color,
            visuals.extreme_bg_color,
            visuals.window_fill,
        ];
        let controls =
            [widgets.inactive, widgets.hovered, widgets.active].map(|look| look.weak_bg_fill);
        let inks = [
            visuals.text_color(),
            visuals.weak_text_color(),
            visuals.hyperlink_color,
            visuals.warn_fg_color,
            visuals.error_fg_color,
        ];
        for ground in surfaces.into_iter().chain(controls) {
            for ink in inks {
                assert!(
                    contrast(ink, ground) >= 4.5,
                    "{theme}: {ink:?} on {ground:?}"
                );
            }
        }
        for ground in surfaces {
            for line in [
                widgets.inactive.bg_stroke.color,
                visuals.text_cursor.stroke.color,
            ] {
                assert!(
                    contrast(line, ground) >= 3.0,
                    "{theme}: {line:?} on {ground:?}"
                );
            }
        }
        assert!(contrast(visuals.selection.stroke.color, visuals.selection.bg_fill) >= 4.5);
    }
}

#[test]
fn a_plain_widget_gets_a_focus_ring() {
    let mut bench = Bench::new();
    let beside = bench.rect("Add").left_center() - aloud::egui::vec2(2.0, 0.0);
    let color = |bench: &mut Bench| {
        let picture = bench.0.picture().unwrap();
        let at = 4 * (beside.y as usize * picture.width() as usize + beside.x as usize);
        picture.rgba()[at..at + 4].to_vec()
    };
    let ring = bench
        .0
        .context()
        .global_style()
        .visuals
        .text_cursor
        .stroke
        .color
        .to_array();
    assert_ne!(color(&mut bench), ring);
    assert_eq!(color(bench.focus("Add")), ring);
}

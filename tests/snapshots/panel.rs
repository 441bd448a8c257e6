//! The workbench's Audit panel.

use aloud::egui::accesskit::Role;
use aloud::{Aloud, Elements, Error, Runner, Stories, Story, StoryInfo, egui};

use crate::stories::story;

/// A label that a check box makes too faint to read.
struct Dimmer(bool);

impl Story for Dimmer {
    type Options = ();

    fn info() -> StoryInfo {
        StoryInfo::new("dimmer")
    }

    fn new((): &(), _: u64) -> Result<Self, Error> {
        Ok(Self(false))
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut Aloud) {
        ui.checkbox(&mut self.0, "Dim");
        ui.colored_label(
            egui::Color32::from_gray(if self.0 { 200 } else { 0 }),
            "Reading lamp",
        );
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        elements.add("dimmer", "Dimmer", "A dimmer.").field(
            "dim",
            "Whether it is dim.",
            &mut self.0,
        );
    }
}

fn open(stories: &Stories) -> Runner {
    let mut runner = Runner::for_workbench(stories).unwrap();
    runner.click("workbench.tab.audit").unwrap();
    runner.wait(500).unwrap();
    runner
}

fn summary(runner: &Runner) -> String {
    runner
        .tree()
        .find("workbench.audit.summary")
        .unwrap()
        .name()
        .to_owned()
}

fn rows(runner: &Runner) -> Vec<String> {
    let tree = runner.tree();
    let rows = tree
        .nodes()
        .skip_while(|node| node.element() != Some("workbench.audit"));
    rows.filter(|node| node.role() == Role::ListBoxOption)
        .map(|node| node.name().to_owned())
        .collect()
}

#[test]
fn the_panel_follows_the_storys_state_and_leaves_focus_alone() {
    let mut runner = open(&Stories::new().with::<Dimmer>());
    assert_eq!(summary(&runner), "No problems found");
    assert_eq!(
        rows(&runner)[0],
        "Names: passed. Every control has an accessible name."
    );

    runner.steps(r#"{ focus = "Dim" }, { press = "Space" }, { wait_ms = 500 }, { expect_focus = "Dim" }"#).unwrap();
    assert_eq!(summary(&runner), "1 problem found");
    let rows = rows(&runner);
    assert_eq!(rows.len(), 6);
    assert!(
        rows[0].starts_with("Contrast: problem in Label \"Reading lamp\".")
            && rows[0].contains("1.4.3"),
        "{rows:?}"
    );

    runner.steps(r#"{ click = "workbench.audit.again" }, { wait_ms = 3000 }, { expect_said = "1 problem found" }"#).unwrap();
}

#[test]
fn the_panel_audits_in_the_windows_theme_and_speaks_its_language() {
    let mut runner = open(&Stories::new().with::<Dimmer>());
    runner.click("workbench.menu.view").unwrap();
    runner.click("workbench.theme.dark").unwrap();
    runner
        .steps(r#"{ set_locale = "de" }, { wait_ms = 500 }"#)
        .unwrap();
    assert_eq!(summary(&runner), "1 Problem gefunden");
    assert!(
        rows(&runner)[0].contains("hat einen Kontrast von 1,2"),
        "{:?}",
        rows(&runner)
    );
}

#[test]
fn a_story_in_motion_is_audited_and_one_that_panics_is_not() {
    let restless = story!("restless", |ui, _| {
        ui.ctx().request_repaint();
        ui.colored_label(egui::Color32::YELLOW, "Spinning");
    });
    assert_eq!(summary(&open(&restless)), "1 problem found");
    let touchy = story!("touchy", |ui, _| assert!(
        !ui.button("Fragile").has_focus(),
        "broken"
    ));
    assert_eq!(summary(&open(&touchy)), "The story could not be audited");
}

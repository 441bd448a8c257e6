//! Each rule against a story that breaks it, and against the nearest story that does not.

use aloud::egui::accesskit::Role;
use aloud::egui::{self, Color32, RichText, Sense, Ui, vec2};
use aloud::{AuditRule, Runner, Stories};

use crate::stories::story;

fn findings(stories: &Stories) -> Vec<String> {
    let mut runner = Runner::new(stories, "it").unwrap();
    runner
        .audit()
        .unwrap()
        .iter()
        .map(ToString::to_string)
        .collect()
}

#[track_caller]
fn assert_clean(stories: Stories) {
    assert_eq!(findings(&stories), [""; 0]);
}

#[track_caller]
fn assert_one(stories: Stories, parts: &[&str]) {
    let findings = findings(&stories);
    assert!(
        findings.len() == 1 && parts.iter().all(|part| findings[0].contains(part)),
        "{findings:#?}"
    );
}

/// A painted button of any size, name and sense.
fn control(ui: &mut Ui, size: [f32; 2], name: &str, sense: Sense) -> egui::Response {
    let (_, response) = ui.allocate_exact_size(size.into(), sense);
    response.widget_info(|| egui::WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    response
}

fn container(ui: &mut Ui, role: Role, name: &str, contents: impl FnOnce(&mut Ui)) {
    ui.scope_builder(egui::UiBuilder::new().accessibility_role(role), |ui| {
        ui.ctx()
            .accesskit_node_builder(ui.unique_id(), |node| node.set_label(name));
        contents(ui);
    });
}

#[test]
fn plain_egui_widgets_pass() {
    assert_clean(story!("it", |ui, _| {
        ui.horizontal(|ui| {
            let _ = ui.button("Go");
            ui.checkbox(&mut true, "Loop");
            ui.hyperlink_to("Help", "https://example.org");
        });
        ui.spacing_mut().slider_width = 80.0;
        ui.add(egui::Slider::new(&mut 5, 0..=10).text("Gain"));
        ui.add(egui::TextEdit::singleline(&mut "long ".repeat(30)).hint_text("Title"));
        egui::ComboBox::from_label("Shape")
            .selected_text("Sine")
            .show_ui(ui, |_| {});
    }));
}

#[test]
fn a_control_needs_a_name() {
    let unnamed = story!("it", |ui, aloud| {
        let response = control(ui, [30.0, 30.0], " ", Sense::click());
        aloud.tag(ui.ctx(), response.id, "it.play");
    });
    assert_eq!(
        findings(&unnamed),
        ["it.play: It has no accessible name. [name, WCAG 2.2 4.1.2 Name, Role, Value]"]
    );
    assert_one(
        story!("it", |ui, _| _ =
            ui.allocate_exact_size(vec2(30.0, 30.0), Sense::click())),
        &["Unknown at 16, 16", "4.1.2"],
    );
    assert_one(
        story!("it", |ui, _| _ =
            ui.text_edit_singleline(&mut String::new())),
        &["TextInput", "4.1.2"],
    );
    let card = story!("it", |ui, _| {
        ui.scope_builder(egui::UiBuilder::new().sense(Sense::click()), |ui| {
            ui.set_min_size(vec2(80.0, 40.0))
        });
    });
    assert_one(card, &["GenericContainer", "4.1.2"]);
    assert_clean(story!("it", |ui, _| {
        let label = ui.label("Title");
        ui.text_edit_singleline(&mut String::new())
            .labelled_by(label.id);
    }));
}

#[test]
fn siblings_need_distinct_names() {
    let twins = story!("it", |ui, _| {
        let _ = ui.button("Remove");
        ui.horizontal(|ui| _ = ui.button("Remove"));
    });
    assert_one(twins, &["Button \"Remove\"", "2.4.6"]);
    assert_clean(story!("it", |ui, _| {
        for name in ["First source", "Second source"] {
            container(ui, Role::Group, name, |ui| _ = ui.button("Remove"));
        }
    }));
}

#[test]
fn the_keyboard_must_reach_every_control() {
    let pointer_only = story!("it", |ui, _| {
        let _ = ui.button("Start");
        control(ui, [30.0, 30.0], "Stop", Sense::CLICK);
    });
    assert_one(pointer_only, &["Button \"Stop\"", "2.1.1 Keyboard"]);
    assert_one(
        story!("it", |ui, _| _ =
            control(ui, [30.0, 30.0], "Alone", Sense::CLICK)),
        &["2.1.1"],
    );
    assert_clean(story!("it", |ui, _| _ =
        ui.add_enabled(false, egui::Button::new("Stop"))));
}

#[test]
fn a_composite_control_is_one_stop() {
    fn toolbar(ui: &mut Ui, first: Sense) {
        container(ui, Role::Toolbar, "Tools", |ui| {
            control(ui, [30.0, 30.0], "Pen", first);
            control(ui, [30.0, 30.0], "Eraser", Sense::CLICK);
        });
    }
    assert_clean(story!("it", |ui, _| toolbar(ui, Sense::click())));
    assert_eq!(
        findings(&story!("it", |ui, _| toolbar(ui, Sense::CLICK))).len(),
        2
    );
}

#[test]
fn the_keyboard_must_be_able_to_leave() {
    let keeps_keys = story!("it", |ui, _| {
        let id = ui.button("Sticky").id;
        let all = egui::EventFilter {
            tab: true,
            escape: true,
            ..Default::default()
        };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(id, all));
        let _ = ui.button("Beyond");
    });
    assert_one(keeps_keys, &["Button \"Sticky\"", "2.1.2 No Keyboard Trap"]);
    let takes_it_back = story!("it", |ui, _| {
        ui.button("Greedy").request_focus();
        let _ = ui.button("Beyond");
    });
    assert_one(takes_it_back, &["Button \"Greedy\"", "2.1.2"]);
    // A code editor keeps Tab, but Escape leaves it and Shift+Tab reaches what follows.
    assert_clean(story!("it", |ui, _| {
        let _ = ui.button("Before");
        ui.add(
            egui::TextEdit::multiline(&mut String::new())
                .code_editor()
                .desired_rows(2)
                .hint_text("Code"),
        );
        let _ = ui.button("Beyond");
    }));
}

#[test]
fn what_lies_behind_a_modal_dialog_is_left_alone() {
    assert_clean(story!("it", |ui, _| {
        let _ = ui.button("Behind");
        egui::Modal::new(ui.make_persistent_id("ask")).show(ui.ctx(), |ui| _ = ui.button("Close"));
    }));
    assert_clean(story!("it", |ui, _| {
        control(ui, [30.0, 30.0], "Behind", Sense::CLICK);
        container(ui, Role::Dialog, "Ask", |ui| {
            ui.ctx()
                .accesskit_node_builder(ui.unique_id(), egui::accesskit::Node::set_modal);
            let _ = ui.button("Close");
        });
    }));
}

#[test]
fn a_target_is_at_least_24_points_each_way() {
    assert_one(
        story!("it", |ui, _| _ =
            control(ui, [60.0, 23.0], "Low", Sense::click())),
        &["60 × 23", "2.5.8"],
    );
    assert_one(
        story!("it", |ui, _| _ =
            control(ui, [23.5, 60.0], "Thin", Sense::click())),
        &["23 × 60", "2.5.8"],
    );
    assert_clean(story!("it", |ui, _| _ =
        control(ui, [24.0, 24.0], "Enough", Sense::click())));
}

#[test]
fn text_needs_a_contrast_of_four_and_a_half() {
    // On white, #767676 is the lightest gray that passes (4.54), and #777777 fails (4.478).
    assert_clean(story!("it", |ui, _| _ =
        ui.colored_label(Color32::from_gray(0x76), "Gray")));
    let faint = story!("it", |ui, _| _ =
        ui.colored_label(Color32::from_gray(0x77), "Gray"));
    assert_one(
        faint,
        &["Label \"Gray\"", "4.47:1 (#777777 on #ffffff)", "1.4.3"],
    );
    assert_one(
        story!("it", |ui, _| _ =
            ui.colored_label(Color32::from_black_alpha(90), "Thin")),
        &["#a5a5a5"],
    );
    assert_clean(story!("it", |ui, _| _ =
        ui.add_enabled(false, egui::Label::new("Inactive"))));
    let one_word = story!("it", |ui, _| {
        let mut job = egui::text::LayoutJob::default();
        for (words, color) in [
            ("Only the last word is ", Color32::BLACK),
            ("pale", Color32::YELLOW),
        ] {
            job.append(
                words,
                0.0,
                egui::TextFormat {
                    color,
                    ..Default::default()
                },
            );
        }
        ui.label(job);
    });
    assert_one(one_word, &["#ffff00"]);
}

#[test]
fn contrast_is_measured_against_what_is_really_behind() {
    fn on(ui: &mut Ui, ground: impl FnOnce(&Ui, egui::Rect)) {
        ground(
            ui,
            egui::Rect::from_min_size(ui.cursor().min - vec2(10.0, 10.0), vec2(50.0, 50.0)),
        );
        ui.colored_label(Color32::BLACK, "Ink");
    }
    let dark = &["#000000 on #202020"];
    const DARK: Color32 = Color32::from_gray(0x20);
    assert_one(
        story!("it", |ui, _| on(ui, |ui, rect| _ =
            ui.painter().rect_filled(rect, 4, DARK))),
        dark,
    );
    assert_one(
        story!("it", |ui, _| on(ui, |ui, rect| _ =
            ui.painter().circle_filled(rect.center(), 40.0, DARK))),
        dark,
    );
    assert_one(
        story!("it", |ui, _| _ = ui.label(
            RichText::new("Ink")
                .color(Color32::BLACK)
                .background_color(DARK)
        )),
        dark,
    );
    let image = story!("it", |ui, _| on(ui, |ui, rect| {
        let id = ui.make_persistent_id("texture");
        let texture = ui.data(|data| data.get_temp(id)).unwrap_or_else(|| {
            ui.ctx().load_texture(
                "dark",
                egui::ColorImage::filled([2, 2], DARK),
                Default::default(),
            )
        });
        egui::Image::new(&texture).paint_at(ui, rect);
        ui.data_mut(|data| data.insert_temp::<egui::TextureHandle>(id, texture));
    }));
    assert_one(image, dark);
    assert_clean(story!("it", |ui, _| _ = ui.label(
        RichText::new("Chalk")
            .color(Color32::WHITE)
            .background_color(DARK)
    )));
}

#[test]
fn text_must_not_be_cut_off() {
    const LONG: &str = "A sentence that is a good deal wider than the story is";
    let cut = &["A sentence", "is cut off", "1.4.4"];
    assert_one(
        story!("it", |ui, _| _ = ui.add(egui::Label::new(LONG).extend())),
        cut,
    );
    assert_one(
        story!("it", |ui, _| _ = ui.add(egui::Label::new(LONG).truncate())),
        cut,
    );
    let beheaded = story!("it", |ui, _| {
        ui.set_clip_rect(ui.max_rect().translate(vec2(0.0, 9.0)));
        ui.label("A sentence");
    });
    assert_one(beheaded, cut);
    let pushed_out = story!("it", |ui, _| {
        ui.add_space(400.0);
        ui.label("A sentence");
    });
    assert_one(pushed_out, cut);
    assert_clean(story!("it", |ui, _| _ = ui.label(LONG)));
    assert_clean(story!("it", |ui, _| container(
        ui,
        Role::Status,
        LONG,
        |ui| _ = ui.add(egui::Label::new(LONG).truncate())
    )));
}

#[test]
fn text_may_be_scrolled_out_of_view_but_only_along_a_scroll_bar() {
    fn list(ui: &mut Ui, first: &str) {
        egui::ScrollArea::vertical()
            .max_height(100.0)
            .show(ui, |ui| {
                ui.add(egui::Label::new(first).extend());
                (1..30).for_each(|line| _ = ui.label(format!("Line {line}")));
            });
    }
    assert_clean(story!("it", |ui, _| list(ui, "Short")));
    assert_one(
        story!("it", |ui, _| list(ui, &"Wide ".repeat(20))),
        &["Wide", "is cut off"],
    );
}

#[test]
fn any_egui_interface_can_be_audited_in_a_kittest_harness() {
    let mut harness = egui_kittest::Harness::builder()
        .with_pixels_per_point(2.0)
        .with_context_setup(aloud::install_fonts)
        .build_ui(|ui| {
            control(ui, [20.0, 20.0], "Dot", Sense::CLICK);
            ui.colored_label(Color32::from_gray(60), "Murk");
        });
    let rules: Vec<_> = aloud::audit_harness(&mut harness)
        .iter()
        .map(|finding| finding.rule())
        .collect();
    assert_eq!(
        rules,
        [
            AuditRule::Keyboard,
            AuditRule::TargetSize,
            AuditRule::Contrast
        ]
    );
}

#[test]
fn a_menu_may_keep_tab_while_it_is_open_and_owns_the_text_on_it() {
    let stories = story!("it", |ui, _| {
        ui.menu_button("Open", |ui| {
            let first = ui.button("First");
            ui.add_enabled(
                false,
                egui::Button::new("Not now").min_size(vec2(120.0, 40.0)),
            );
            let tab = ui.input(|input| input.key_pressed(egui::Key::Tab));
            if tab || ui.memory(|memory| memory.focused().is_none()) {
                first.request_focus();
            }
        });
        ui.horizontal(|ui| {
            (0..5).for_each(|key| _ = control(ui, [24.0, 90.0], &key.to_string(), Sense::click()))
        });
    });
    let mut runner = Runner::new(&stories, "it").unwrap();
    runner.click("Open").unwrap();
    runner.tree().find("Not now").unwrap();
    assert_eq!(runner.audit().unwrap(), []);
}

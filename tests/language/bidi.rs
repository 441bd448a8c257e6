//! Right-to-left text in plain egui widgets.

use std::sync::Arc;

use aloud::egui::accesskit::{Role, TreeUpdate};
use aloud::egui::{self, Context, Galley, Label, RawInput, Rect, Shape, Ui, vec2};
use aloud::{Aloud, Locale, Speech, install_fonts};

/// The last galley that `add` paints in a window `width` wide, and the tree.
fn paint(width: f32, add: impl Fn(&mut Ui)) -> (Arc<Galley>, TreeUpdate) {
    let ctx = Context::default();
    install_fonts(&ctx);
    ctx.enable_accesskit();
    let mut aloud = Aloud::new(Locale::default(), Speech::captions());
    let mut frame = || {
        let screen_rect = Some(Rect::from_min_size(egui::Pos2::ZERO, vec2(width, 400.0)));
        let mut output = ctx.run_ui(
            RawInput {
                screen_rect,
                ..RawInput::default()
            },
            |ui| {
                aloud.tick(ui.ctx());
                add(ui);
            },
        );
        let galley = output
            .shapes
            .iter()
            .rev()
            .find_map(|clipped| match &clipped.shape {
                Shape::Text(text) => Some(text.galley.clone()),
                _ => None,
            });
        let tree = output.platform_output.accesskit_update.take();
        output.drop_without_applying_deltas();
        galley.zip(tree)
    };
    frame();
    frame().unwrap()
}

/// Each row's characters from left to right.
fn rows(galley: &Galley) -> Vec<String> {
    let row = |row: &egui::epaint::text::PlacedRow| {
        row.glyphs
            .iter()
            .filter(|glyph| glyph.advance_width > 0.0)
            .map(|glyph| glyph.chr)
            .collect()
    };
    galley.rows.iter().map(row).collect()
}

fn shown(text: &str) -> String {
    rows(&paint(800.0, |ui| drop(ui.label(text))).0).join("\n")
}

/// Spells Arabic with capitals, so that the expectations can be read in any editor.
fn arabic(text: &str) -> String {
    let letters: Vec<char> = "بتثجحخدذ".chars().collect();
    let swap = |c: char| {
        if ('A'..='H').contains(&c) {
            letters[c as usize - 'A' as usize]
        } else {
            c
        }
    };
    text.chars().map(swap).collect()
}

#[test]
fn mixed_text_is_shown_in_display_order() {
    for (logical, display) in [
        ("ABC 25 DE", "ED 25 CBA"),
        ("ABC 1,234.5.", ".1,234.5 CBA"),
        ("ABC −2.5 DE", "ED −2.5 CBA"),
        ("−5 ABC", "CBA −5"),
        ("AB -5 CD 3-4", "4-3 DC -5 BA"),
        ("AB −3x² CD", "DC −3x² BA"),
        ("AB −x", "−x BA"),
        ("AB (CD) EF", "FE (DC) BA"),
        ("AB (left right) «CD»", "«DC» (left right) BA"),
        ("open ABC DE now or later", "open ED CBA now or later"),
        ("aloud AB CD.", ".DC BA aloud"),
        ("AB\nCD 12", "BA\n12 DC"),
        ("\u{202e}one\u{202c} 12 \u{202e}two\u{202c}", "owt 12 eno"),
    ] {
        assert_eq!(shown(&arabic(logical)), arabic(display), "{logical}");
    }
}

#[test]
fn arabic_indic_digits_run_from_the_left() {
    let digits = "\u{661}\u{66c}\u{662}\u{663}\u{664}\u{66b}\u{665}";
    assert_eq!(shown(digits), digits);
    assert_eq!(
        shown(&arabic(&format!("AB −{digits}"))),
        arabic(&format!("{digits}− BA"))
    );
}

#[test]
fn letters_join_even_after_a_latin_word() {
    let shapes = |text: &str| -> Vec<u32> {
        let (galley, _) = paint(800.0, |ui| drop(ui.label(arabic(text))));
        let glyphs = galley.rows[0]
            .glyphs
            .iter()
            .filter(|glyph| glyph.chr == 'ب' && glyph.advance_width > 0.0);
        glyphs.map(|glyph| glyph.advance_width.to_bits()).collect()
    };
    assert_eq!(shapes("one two AAA"), shapes("AAA"));
    assert_ne!(shapes("AAA"), shapes("A A A"));
}

#[test]
fn a_paragraph_wraps_from_its_first_word_and_stays_in_its_place() {
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..25 {
        let mut word = |_| {
            arabic(
                &(0..random.usize(1..7))
                    .map(|_| random.char('A'..='H'))
                    .collect::<String>(),
            )
        };
        let text = (0..20).map(&mut word).collect::<Vec<_>>().join(" ");
        let (galley, _) = paint(random.u16(90..300).into(), |ui| {
            drop(ui.add(Label::new(&text).wrap()))
        });
        let read: Vec<String> = rows(&galley)
            .iter()
            .map(|row| row.chars().rev().collect())
            .collect();
        assert!(read.len() > 1);
        assert_eq!(read.join(" "), text);
        for row in &galley.rows {
            assert!(
                galley.rect.expand(2.0).contains_rect(row.rect()),
                "{:?} in {:?}",
                row.rect(),
                galley.rect
            );
            assert!((row.rect().right() - galley.rect.right()).abs() <= 1.0);
        }
    }
}

#[test]
fn truncation_keeps_the_beginning() {
    let text = arabic("ABC DEF GH GH GH GH GH GH GH GH GH GH GH");
    let (galley, _) = paint(90.0, |ui| drop(ui.add(Label::new(&text).truncate())));
    let [row] = rows(&galley).try_into().unwrap();
    assert!(
        row.starts_with('…') && row.ends_with(&arabic("FED CBA")),
        "{row}"
    );
    assert!(galley.rows[0].size.x <= 90.5);
}

#[test]
fn buttons_and_pop_ups_are_reordered_too() {
    let text = arabic("AB 12");
    let (button, _) = paint(300.0, |ui| drop(ui.button(&text)));
    let (area, _) = paint(300.0, |ui| {
        drop(egui::Area::new(ui.make_persistent_id("a")).show(ui.ctx(), |ui| ui.label(&text)))
    });
    assert_eq!(
        [rows(&button), rows(&area)],
        [[arabic("12 BA")], [arabic("12 BA")]]
    );
}

#[test]
fn text_on_a_layer_without_an_area_is_reordered_too() {
    let (galley, _) = paint(300.0, |ui| {
        let layer = egui::LayerId::new(egui::Order::Foreground, ui.make_persistent_id("cue"));
        let (anchor, colour) = (egui::Align2::LEFT_TOP, egui::Color32::RED);
        ui.ctx().layer_painter(layer).text(
            egui::Pos2::ZERO,
            anchor,
            arabic("AB 12"),
            Default::default(),
            colour,
        );
    });
    assert_eq!(rows(&galley), [arabic("12 BA")]);
}

#[test]
fn a_screen_reader_gets_logical_order() {
    let text = arabic("ABC 25 DE FGH ABC DEF GH, ABCD.");
    for width in [800.0, 80.0] {
        let (_, tree) = paint(width, |ui| {
            drop(ui.add(Label::new(&text).wrap().selectable(true)))
        });
        let node = |id| &tree.nodes.iter().find(|(found, _)| *found == id).unwrap().1;
        let (_, label) = tree
            .nodes
            .iter()
            .find(|(_, node)| node.role() == Role::Label)
            .unwrap();
        let runs: String = label
            .children()
            .iter()
            .map(|id| node(*id).value().unwrap())
            .collect();
        assert_eq!((label.value(), &runs), (Some(&*text), &text));
    }
}

#[test]
fn left_to_right_text_is_painted_as_egui_laid_it_out() {
    let laid_out = std::cell::RefCell::new(None);
    let (painted, _) = paint(300.0, |ui| {
        let galley =
            ui.painter()
                .layout_no_wrap("Größe −5".into(), Default::default(), egui::Color32::RED);
        ui.label(galley.clone());
        laid_out.replace(Some(galley));
    });
    assert!(Arc::ptr_eq(&painted, &laid_out.take().unwrap()));
}

#[test]
fn a_selection_stays_on_its_characters() {
    use egui::text::{CCursor, CCursorRange};
    let (galley, _) = paint(300.0, |ui| {
        let mut galley =
            ui.painter()
                .layout_no_wrap(arabic("AB CDE"), Default::default(), egui::Color32::RED);
        let first_word = CCursorRange::two(CCursor::new(0), CCursor::new(2));
        egui::text_selection::visuals::paint_text_selection(
            &mut galley,
            ui.visuals(),
            &first_word,
            None,
        );
        ui.painter()
            .galley(egui::Pos2::ZERO, galley, egui::Color32::RED);
    });
    let row = &galley.rows[0];
    let is_selected = |glyph: &&egui::epaint::text::Glyph| {
        !glyph.uv_rect.is_nothing()
            && row.visuals.mesh.vertices[glyph.first_vertex as usize].color != egui::Color32::RED
    };
    assert_eq!(
        row.glyphs
            .iter()
            .filter(is_selected)
            .map(|glyph| glyph.chr)
            .collect::<String>(),
        arabic("BA")
    );
    assert_eq!(
        row.visuals.glyph_index_start, 6,
        "one rectangle lies behind the glyphs"
    );
}

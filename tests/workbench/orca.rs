//! The window's own parts, heard through the real Orca.

use crate::screen_reader::Desktop;

#[test]
#[ignore = "needs Xvfb, D-Bus, Speech Dispatcher and Orca"]
fn orca_speaks_the_menus_the_story_list_the_tabs_and_a_notice() {
    let desktop = Desktop::start();
    let (_app, mut orca) = desktop.with_orca(desktop.app("number-control"), None);
    orca.until("Frequency");
    for (key, words) in [
        ("F10", "File"),
        ("Down", "Open state"),
        ("Left", "Keyboard shortcuts"),
        ("Left", "Light selected radio menu item"),
        ("Down", "Dark"),
        ("Return", "Frequency"),
        ("shift+F6", "Number control"),
        ("Down", "Number control gallery"),
        ("ctrl+2", "Description page tab"),
        ("Right", "Options"),
        ("F5", "The story has started again"),
        ("F1", "F6: Next part of the window"),
    ] {
        desktop.display.press(key);
        orca.until(words);
    }
}

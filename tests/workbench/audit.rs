//! The window passes the audit that it offers.

use std::collections::BTreeSet;

use aloud::Theme;

use crate::bench::Bench;

const TABS: [&str; 8] = [
    "log",
    "description",
    "options",
    "state",
    "events",
    "audit",
    "translations",
    "docs",
];
const MENUS: [&str; 5] = ["file", "language", "voice", "view", "help"];
const LOCALES: [&str; 9] = [
    "en", "es", "fr", "de", "pl", "ar", "en-XA", "en-XL", "ar-XB",
];

/// Audits every tab, menu and dialog for which `wanted` holds, given its number.
fn findings(tag: &str, theme: Theme, wanted: impl Fn(usize) -> bool) -> BTreeSet<String> {
    let mut bench = Bench::builtin("number-control");
    bench.keys("ArrowRight End").heard();
    // The audit makes the story speak, which would move the log's tab stop to a newer row.
    bench.focus("log.entries");
    bench
        .click("workbench.menu.view")
        .click(&format!("workbench.theme.{theme}"));
    bench
        .click("workbench.menu.language")
        .click(&format!("workbench.locale.{tag}"));
    let tabs = TABS.map(|tab| vec![format!("workbench.tab.{tab}")]);
    let menus = MENUS.map(|menu| vec![format!("workbench.menu.{menu}")]);
    let dialogs = [["help", "keys-title"], ["help", "about"], ["file", "save"]];
    let dialogs = dialogs.map(|items| items.map(|item| format!("workbench.menu.{item}")).to_vec());
    let views = tabs.into_iter().chain(menus).chain(dialogs);
    let mut found = BTreeSet::new();
    for (_, clicks) in views.enumerate().filter(|(number, _)| wanted(*number)) {
        for target in &clicks {
            bench.click(target);
        }
        let view = &clicks[clicks.len() - 1];
        let findings = bench.0.audit().unwrap();
        found.extend(
            findings
                .iter()
                .map(|finding| format!("{tag} {theme} {view}: {finding}")),
        );
        bench.keys("Escape");
    }
    found
}

#[track_caller]
fn assert_none(found: impl IntoIterator<Item = String>) {
    let found: Vec<_> = found.into_iter().collect();
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn every_view_locale_and_theme_passes_at_least_once() {
    for (index, tag) in LOCALES.into_iter().enumerate() {
        assert_none(findings(tag, Theme::ALL[index % 3], |view| {
            view % LOCALES.len() == index
        }));
    }
}

#[test]
#[ignore = "slow: every view in every locale and theme"]
fn slow_every_view_passes_in_every_locale_and_theme() {
    let cases = LOCALES
        .into_iter()
        .flat_map(|tag| Theme::ALL.iter().map(move |&theme| (tag, theme)));
    assert_none(cases.flat_map(|(tag, theme)| findings(tag, theme, |_| true)));
}

//! The shipped locales, as a whole.

use aloud::{Languages, LintOptions, Runner, Tree, builtin_stories};

use crate::SHIPPED;

#[test]
fn the_shipped_locales_pass_the_strict_lint() {
    let languages = Languages::builtin();
    let mut tags = languages.tags();
    tags.retain(|tag| SHIPPED.contains(&tag.as_str()));
    assert_eq!(tags.len(), SHIPPED.len());
    let mut options = LintOptions::default();
    options.strict = true;
    let findings: Vec<String> = languages.lint(&options).unwrap().iter().map(ToString::to_string).collect();
    assert!(findings.is_empty(), "{}", findings.join("\n"));
}

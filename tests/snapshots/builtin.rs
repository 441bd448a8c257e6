//! The built-in stories under the audit.

use aloud::{Snapshots, builtin_stories};

/// Each distinct failure of a run, but for its missing baselines.
fn faults(snapshots: Snapshots) -> String {
    let outcome = snapshots.run(&builtin_stories()).unwrap();
    let failures = outcome.results().iter().flat_map(|result| {
        let faults = result
            .failures()
            .filter(|failure| !failure.ends_with("the baseline is missing"));
        faults.map(|fault| (result.name(), fault))
    });
    let mut seen = std::collections::HashSet::new();
    failures
        .filter(|(_, fault)| seen.insert(fault.clone()))
        .map(|(name, fault)| format!("{name}: {fault}\n"))
        .collect()
}

#[test]
fn the_default_set_passes_the_audit() {
    let faults = faults(Snapshots::new("no-such-baselines"));
    assert!(faults.is_empty(), "{faults}");
}

#[test]
#[ignore = "takes every state in every locale, pseudo-locale and theme"]
fn slow_the_whole_product_passes_the_audit() {
    let languages = builtin_stories().languages().clone();
    let tags = languages.tags().into_iter().chain(languages.pseudo_tags());
    let faults = faults(tags.fold(Snapshots::new("no-such-baselines"), Snapshots::with_locale));
    assert!(faults.is_empty(), "{faults}");
}

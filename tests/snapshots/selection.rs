//! Which snapshots a run takes: the default set, filters, shards and jobs.

use std::collections::BTreeSet;

use aloud::{Snapshots, Stories, Theme};

use crate::stories::{bell, contents, plain, story};

fn names(snapshots: Snapshots, stories: &Stories) -> Vec<String> {
    let outcome = snapshots.run(stories).unwrap();
    outcome
        .results()
        .iter()
        .map(|result| result.name().to_owned())
        .collect()
}

/// A folder that is never made, since only an update writes.
fn nowhere() -> Snapshots {
    Snapshots::new("no-such-baselines")
}

fn two_stories() -> Stories {
    story!(bell(), "sign", |ui, _| _ = ui.label("Open"))
}

#[test]
fn the_default_set_covers_every_state_locale_and_theme_of_each_story() {
    let stories = two_stories();
    let (default, all) = (
        names(nowhere(), &stories),
        names(nowhere().with_all(true), &stories),
    );
    assert_eq!(
        all.len(),
        4 * stories.languages().tags().len() * Theme::ALL.len()
    );
    let facets = |names: &[String]| -> BTreeSet<String> {
        let parts = names.iter().map(|name| name.split('.').collect::<Vec<_>>());
        parts
            .flat_map(|parts| [1, 2, 3].map(|part| format!("{} {}", parts[0], parts[part])))
            .collect()
    };
    assert_eq!(facets(&default), facets(&all));
    assert!(default.len() < all.len() && default.iter().all(|name| all.contains(name)));
    let alone = names(nowhere(), &bell());
    assert_eq!(
        alone,
        default[..alone.len()],
        "another story must not move this one's set"
    );
}

#[test]
fn filters_select_from_the_whole_product_and_may_name_a_pseudo_locale() {
    let stories = two_stories();
    let pseudo = stories.languages().pseudo_tags().remove(0);
    let dark = nowhere().with_theme(Theme::Dark).with_story("sign");
    assert_eq!(
        names(dark.clone(), &stories).len(),
        stories.languages().tags().len()
    );
    assert_eq!(
        names(dark.with_locale(&pseudo).with_locale("EN"), &stories),
        [
            "sign.initial.en.dark".to_owned(),
            format!("sign.initial.{pseudo}.dark")
        ]
    );
}

#[test]
fn baselines_outside_a_runs_own_set_are_not_stale() {
    let (stories, dir) = (two_stories(), tempfile::tempdir().unwrap());
    let pseudo = stories.languages().pseudo_tags().remove(0);
    Snapshots::new(&dir)
        .with_locale(pseudo)
        .with_update(true)
        .run(&stories)
        .unwrap();
    let before = contents(&dir);
    assert_eq!(
        Snapshots::new(&dir)
            .with_update(true)
            .run(&stories)
            .unwrap()
            .stale()
            .count(),
        0
    );
    assert!(before.keys().all(|file| dir.path().join(file).exists()));
}

#[test]
fn a_scenario_keeps_the_locale_and_theme_that_it_names() {
    let pinned =
        "story = \"sign\"\nlocale = \"en\"\ntheme = \"dark\"\nsteps = [{ screenshot = \"b c\" }]";
    let stories = two_stories().with_scenario("../late.night.toml", pinned);
    let mut taken = names(nowhere().with_story("sign"), &stories);
    taken.retain(|name| !name.contains("initial"));
    assert_eq!(taken, ["sign.late-night-b-c.en.dark"]);
}

#[test]
fn what_matches_nothing_or_is_out_of_range_is_an_error() {
    for (snapshots, cause) in [
        (
            nowhere().with_story("bel"),
            "unknown story `bel`; did you mean `bell`?",
        ),
        (
            nowhere().with_story("bell").with_story("bel"),
            "unknown story `bel`",
        ),
        (nowhere().with_locale("xx"), "unknown locale `xx`"),
        (
            nowhere().with_mask("bel@1,1,1,1".parse().unwrap()),
            "unknown story `bel`",
        ),
        (nowhere().with_shard(0, 2), "no shard 0/2"),
        (nowhere().with_shard(3, 2), "no shard 3/2"),
        (nowhere().with_shard(1, 0), "no shard 1/0"),
        (nowhere().with_jobs(0), "jobs: must be from 1 to 256"),
        (nowhere().with_jobs(257), "jobs: must be from 1 to 256"),
        (Snapshots::new("Cargo.toml"), "Cargo.toml: is not a folder"),
    ] {
        let error = snapshots.run(&bell()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert_eq!(
        nowhere().run(&Stories::new()).unwrap_err().message(),
        "there are no stories"
    );
}

#[test]
fn two_pictures_may_not_share_a_name() {
    let twice = "story = \"bell\"\nsteps = [{ screenshot = \"Focused\" }]";
    let error = plain("unused")
        .run(&bell().with_scenario("other/ring.toml", twice))
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "other/ring.toml: the picture `ring-Focused` has the same name as one in scenarios/ring.toml"
    );
}

#[test]
fn shards_cover_each_snapshot_once() {
    let stories = two_stories();
    let mut whole = names(nowhere(), &stories);
    whole.sort();
    for shards in [2, 3, whole.len() + 1] {
        let mut parts: Vec<_> = (1..=shards)
            .flat_map(|shard| names(nowhere().with_shard(shard, shards), &stories))
            .collect();
        parts.sort();
        assert_eq!(parts, whole, "in {shards} shards");
    }
}

#[test]
fn files_do_not_depend_on_jobs_or_on_shards_that_update_together() {
    let stories = two_stories();
    let dirs = [(); 3].map(|()| tempfile::tempdir().unwrap());
    let update = |index: usize| Snapshots::new(&dirs[index]).with_update(true);
    update(0).with_jobs(1).run(&stories).unwrap();
    update(1).with_jobs(2).run(&stories).unwrap();
    std::thread::scope(|scope| {
        for shard in 1..=3 {
            let snapshots = update(2).with_shard(shard, 3);
            scope.spawn(move || snapshots.run(&two_stories()).unwrap());
        }
    });
    assert!(contents(&dirs[0]) == contents(&dirs[1]) && contents(&dirs[0]) == contents(&dirs[2]));
}

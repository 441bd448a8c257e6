//! From values to words.

use std::ops::{Bound, RangeBounds as _};

use aloud::{Region, RegionScale, Regions, options_from_toml};

use crate::locale;

fn words(regions: &Regions, value: f64, min: f64, max: f64) -> String {
    regions
        .phrase(value, min, max, &locale("en"))
        .map_or("nothing".into(), String::from)
}

#[test]
fn even_regions_share_the_range_and_a_boundary_goes_up() {
    let regions = Regions::even(["a", "b", "c"]).unwrap();
    let found = [-99.0, -3.0, -1.01, -1.0, 0.99, 1.0, 3.0, 99.0, f64::NAN]
        .map(|value| words(&regions, value, -3.0, 3.0));
    assert_eq!(found, ["a", "a", "a", "b", "b", "c", "c", "c", "nothing"]);
    assert_eq!(words(&regions, 5.0, 5.0, 5.0), "a");
    assert_eq!(words(&regions, 0.0, f64::MIN, f64::MAX), "b");
    assert_eq!(words(&Regions::default(), 0.5, 0.0, 1.0), "nothing");
}

#[test]
fn a_single_value_is_hit_despite_rounding() {
    let list = [
        Region::new("under"),
        Region::new("regions-half").at(0.5),
        Region::new("over"),
    ];
    let regions = Regions::new(RegionScale::Normalised, list).unwrap();
    assert_eq!(
        [0.39, 0.4, 0.41].map(|value| words(&regions, value, 0.1, 0.7)),
        ["under", "exactly half", "over"]
    );
    assert_eq!(
        regions.phrase(1.0, 0.0, 2.0, &locale("de")).unwrap(),
        "genau die Hälfte"
    );
}

#[test]
fn raw_regions_keep_their_ends() {
    let list = [
        Region::new("a").above(0.0).up_to(0.3),
        Region::new("b").below(10.0),
        Region::new("c").at(10.0),
    ];
    let regions = Regions::new(RegionScale::Raw, list).unwrap();
    let found =
        [0.0, 1e-9, 0.1 + 0.2, 0.31, 10.0, 10.1].map(|value| words(&regions, value, 0.0, 1.0));
    assert_eq!(found, ["nothing", "a", "a", "b", "c", "nothing"]);
    assert_eq!(
        regions.bounds(0),
        Some((Bound::Excluded(0.0), Bound::Included(0.3)))
    );
}

#[test]
fn gaps_and_overlaps_are_errors_that_name_the_place() {
    for (list, cause) in [
        (
            r#"{message="a", below=0.4}, {message="b", from=0.5}"#,
            "(`b`) leave a gap between 0.4 and 0.5",
        ),
        (
            r#"{message="a", below=0.5}, {message="b", above=0.5}"#,
            "leave a gap at 0.5",
        ),
        (
            r#"{message="a", to=0.5}, {message="b", from=0.5}"#,
            "overlap at 0.5",
        ),
        (
            r#"{message="a", to=0.6}, {message="b", from=0.5}"#,
            "overlap between 0.5 and 0.6",
        ),
        (r#"{message="a", from=0.1}"#, "gap between 0 and 0.1"),
        (r#"{message="a", below=1}"#, "gap at 1"),
        (r#"{message="a", to=50}, "b""#, "scale = \"raw\""),
        (
            r#"{message="a", to=0.6}, {message="b", to=0.5}, "c""#,
            "region 2 (`b`) holds no value",
        ),
        (r#"{message="a", at=0, to=1}"#, "only one of"),
        (r#"{message="a", form=0}"#, "form"),
        ("3", "a message id"),
    ] {
        let error = options_from_toml::<Regions>(&format!("list = [{list}]")).unwrap_err();
        assert!(error.to_string().contains(cause), "{list}: {error}");
    }
    let unbounded = Regions::new(RegionScale::Raw, ["a", "b"].map(Region::new)).unwrap_err();
    assert!(
        unbounded.message().contains("needs an upper bound"),
        "{unbounded}"
    );
    assert!(Regions::new(RegionScale::Raw, [Region::new("a").at(f64::NAN)]).is_err());
    assert!(Regions::even(vec!["a"; 1_001]).is_err());
}

#[test]
fn whatever_can_be_built_holds_each_value_once_and_survives_saving() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut built = 0;
    for _ in 0..3_000 {
        let list: Vec<Region> = (0..random.usize(1..5))
            .map(|_| {
                let (region, bound) = (Region::new("r"), f64::from(random.u8(..=4)) / 4.0);
                match random.u8(..8) {
                    0 => region.at(bound),
                    1 => region.starting_at(bound),
                    2 => region.above(bound),
                    3 => region.up_to(bound),
                    4 => region.below(bound),
                    _ => region,
                }
            })
            .collect();
        let Ok(regions) = Regions::new(RegionScale::Normalised, list) else {
            continue;
        };
        built += 1;
        for value in (0..=16).map(|step| f64::from(step) / 16.0) {
            let holders = (0..regions.list().len())
                .filter(|index| regions.bounds(*index).unwrap().contains(&value));
            assert_eq!(
                holders.collect::<Vec<_>>(),
                [regions.index(value, 0.0, 1.0).unwrap()],
                "{regions:?}"
            );
        }
        assert_eq!(
            serde_json::from_value::<Regions>(serde_json::json!(regions)).unwrap(),
            regions
        );
    }
    assert!(built > 500, "only {built} were valid");
}

//! The merge rules.

use aloud::{layer_options, options_from_toml};
use serde_json::{Value, json};

#[derive(Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Outer {
    size: f64,
    inner: Inner,
}

#[derive(Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Inner {
    name: Option<String>,
    ticks: Vec<i32>,
    deep: Deep,
}

#[derive(Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Deep {
    a: i32,
    b: i32,
}

fn refusal(layer: Value) -> String {
    layer_options::<Outer>(&[layer]).unwrap_err().to_string()
}

#[test]
fn groups_merge_and_lists_are_replaced() {
    let layers = [
        json!({"size": 1, "inner": {"name": "x", "ticks": [1, 2, 3], "deep": {"a": 1, "b": 1}}}),
        json!({"inner": {"name": null, "ticks": [9], "deep": {"b": 2}}}),
    ];
    let inner = Inner {
        name: None,
        ticks: vec![9],
        deep: Deep { a: 1, b: 2 },
    };
    assert_eq!(
        layer_options::<Outer>(&layers).unwrap(),
        Outer { size: 1.0, inner }
    );
}

#[test]
fn the_last_layer_to_set_a_field_wins() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let mut expected = Deep::default();
        let layers: Vec<Value> = (0..random.usize(..5))
            .map(|_| {
                let (name, field) = if random.bool() {
                    ("a", &mut expected.a)
                } else {
                    ("b", &mut expected.b)
                };
                *field = random.i32(..);
                json!({"inner": {"deep": {name: *field}}})
            })
            .collect();
        assert_eq!(
            layer_options::<Outer>(&layers).unwrap().inner.deep,
            expected
        );
    }
}

#[test]
fn faults_are_named_by_their_full_path() {
    assert_eq!(
        refusal(json!({"inner": {"deep": 3}})),
        "inner.deep: must be a group of fields, not a single value"
    );
    assert_eq!(
        refusal(json!({"inner": {"deep": [1, 2]}})),
        "inner.deep: must be a group of fields, not a list"
    );
    assert_eq!(
        refusal(json!({"inner": null})),
        "inner: must be a group of fields, not null"
    );
    assert_eq!(
        refusal(json!({"inner": {"tiks": []}})),
        "inner.tiks: unknown field `tiks`; did you mean `ticks`?"
    );
    assert_eq!(
        refusal(json!({"inner": {"ticks": [1, "2"]}})),
        "inner.ticks[1]: invalid type: string \"2\", expected a whole number"
    );
}

#[test]
fn toml_faults_have_a_line_and_column() {
    let error =
        options_from_toml::<Outer>("\u{feff}# é\r\n[inner.deep]\r\n  b = 'x'\r\n").unwrap_err();
    assert_eq!(
        (error.line(), error.column(), error.path()),
        (Some(3), Some(3), "inner.deep.b")
    );
    for number in ["nan", "inf", "-inf", "1e999"] {
        let error = options_from_toml::<Outer>(&format!("size = {number}")).unwrap_err();
        assert_eq!((error.line(), error.path()), (Some(1), "size"), "{error}");
        assert!(
            error.message().starts_with("must be a finite number"),
            "{error}"
        );
    }
}

#[test]
fn a_name_that_is_like_none_gets_the_whole_list() {
    assert_eq!(
        refusal(json!({"colour": 1})),
        "colour: unknown field `colour`; it must be one of `inner`, `size`"
    );
}

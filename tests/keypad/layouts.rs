//! Layouts as data.

use aloud::{KeypadKey, KeypadLayout, NamedKeypadLayout};

const TALL: &str = "format = 1\nrows = [\n  [\"1\", { id = \"ok\", label = \"Gotów\", row_span = 2 }],\n  [2, \"\"],\n]\n";

/// Each cell's key, with `_` for a gap and `/` between rows.
fn cells(layout: &KeypadLayout) -> String {
    let row = |row| {
        let id = |column| layout.key_at(row, column).map_or("_", KeypadKey::id);
        (0..layout.column_count())
            .map(id)
            .collect::<Vec<_>>()
            .join(" ")
    };
    (0..layout.row_count())
        .map(row)
        .collect::<Vec<_>>()
        .join(" / ")
}

#[test]
fn named_layouts_differ_below_the_digits() {
    for (name, below) in [
        (NamedKeypadLayout::PositiveInteger, "0 0 backspace"),
        (NamedKeypadLayout::SignedInteger, "backspace 0 sign"),
        (NamedKeypadLayout::PositiveDecimal, ". 0 backspace"),
        (NamedKeypadLayout::SignedDecimal, "0 0 sign / . _ backspace"),
    ] {
        let layout = KeypadLayout::named(name);
        assert_eq!(cells(&layout), format!("7 8 9 / 4 5 6 / 1 2 3 / {below}"));
    }
}

#[test]
fn a_layout_reads_back_as_it_was_written() {
    for layout in [
        KeypadLayout::default(),
        KeypadLayout::named(NamedKeypadLayout::Term),
        KeypadLayout::from_toml(TALL).unwrap(),
    ] {
        let json = serde_json::to_string(&layout).unwrap();
        assert_eq!(serde_json::from_str::<KeypadLayout>(&json).unwrap(), layout);
    }
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let windows = format!("\u{feff}{}", TALL.replace('\n', "\r\n"));
    let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("layout.toml");
    for bytes in [TALL.into(), windows.into_bytes(), utf16] {
        std::fs::write(&path, bytes).unwrap();
        let layout = KeypadLayout::load(&path).unwrap();
        assert_eq!(cells(&layout), "1 ok / 2 ok");
        assert_eq!(layout.key_at(1, 1).unwrap().label(), Some("Gotów"));
    }
    std::fs::write(&path, "rows = []").unwrap();
    assert!(
        KeypadLayout::load(&path)
            .unwrap_err()
            .to_string()
            .contains("layout.toml:1:")
    );
}

#[test]
fn a_bad_layout_names_its_line_and_cause() {
    let wide = format!("[{}]", "'', ".repeat(17));
    let long = format!("['{}']", "k".repeat(101));
    for (second_row, line, cause) in [
        ("['2', '3']", 3, "key `3` overlaps key `tall`"),
        (
            "[{ id = '2', column_span = 2 }]",
            3,
            "key `2` overlaps key `tall`",
        ),
        ("['1']", 3, "two keys have the id `1`"),
        ("[{ id = '2', row_span = 0 }]", 3, "must be at least 1"),
        (
            "[{ id = '2', row_span = 9223372036854775807 }]",
            3,
            "limit of 16 rows",
        ),
        ("[{ id = '2', span = 2 }]", 3, "unknown field `span`"),
        ("[{ label = '2' }]", 3, "missing field `id`"),
        ("[{ id = '2', name = ' ' }]", 3, "`name` cannot be blank"),
        ("[{ id = '2', characters = 't' }]", 3, "would press both"),
        ("['a b']", 3, "has a space"),
        ("[10]", 3, "in quotes"),
        (&long, 3, "at most 100 characters"),
        (&wide, 1, "at most 16 columns"),
    ] {
        let first_row = "['1', { id = 'tall', row_span = 2, characters = 't' }]";
        let text = format!("rows = [\n{first_row},\n{second_row},\n]");
        let error = KeypadLayout::from_toml(&text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
        assert_eq!(error.line(), Some(line), "{error}");
    }
}

#[test]
fn files_past_a_limit_or_of_a_newer_format_are_refused() {
    for (text, cause) in [
        (
            format!("rows = [{}]", "[''],".repeat(17)),
            "at most 16 rows",
        ),
        (
            format!("rows = [['1']]\n#{}", "x".repeat(300_000)),
            "at most 256 KiB",
        ),
        ("format = 2\npages = []".to_owned(), "reads format 1, not 2"),
        ("rows = [['', '']]".to_owned(), "at least one key"),
        (format!("rows = {}", "[".repeat(100_000)), "recurs"),
    ] {
        let error = KeypadLayout::from_toml(&text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn damaged_files_give_a_whole_layout_or_an_error_with_a_line() {
    let mut random = fastrand::Rng::with_seed(5);
    let pieces = [
        "", "\"", "[", "]", "{", "}", ",", "0", "99", "-", "\n", "é", "\"\"",
    ];
    for _ in 0..2000 {
        let mut text = TALL.to_owned();
        for _ in 0..random.usize(1..4) {
            let start = text.floor_char_boundary(random.usize(..text.len()));
            let end = text.floor_char_boundary(start + random.usize(..3));
            text.replace_range(start..end, random.choice(pieces).unwrap());
        }
        match KeypadLayout::from_toml(&text) {
            Ok(layout) => assert!(layout.keys().all(|key| cells(&layout).contains(key.id()))),
            Err(error) => assert!(error.line().is_some(), "{text}: {error}"),
        }
    }
}

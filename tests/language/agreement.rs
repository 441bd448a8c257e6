//! The agreement sentence, against forms that are written out.

use aloud::{Locale, Number, Runner, builtin_stories};

use crate::{locale, with};

fn sentence(locale: &Locale, count: &str, colour: &str, noun: &str) -> String {
    let args = [
        ("count", count.parse::<Number>().unwrap().into()),
        (
            "colour",
            locale.text(&format!("agreement-colour-{colour}")).into(),
        ),
        (
            "noun",
            locale.text(&format!("agreement-noun-{noun}")).into(),
        ),
    ];
    locale.format("agreement-sentence", &args).into()
}

/// `expected` has dog, house and table, each in yellow, green and blue.
fn check_all(tag: &str, count: &str, opening: &str, expected: &str) {
    let combinations = ["dog", "house", "table"]
        .into_iter()
        .flat_map(|noun| ["yellow", "green", "blue"].map(|colour| (colour, noun)));
    let found: Vec<String> = combinations
        .map(|(colour, noun)| sentence(&locale(tag), count, colour, noun))
        .collect();
    let expected: Vec<String> = expected
        .split(',')
        .map(|words| format!("{opening} {}.", words.trim()))
        .collect();
    assert_eq!(found, expected);
}

#[test]
fn spanish_agrees_in_every_combination() {
    let singular =
        "un perro amarillo, un perro verde, un perro azul, una casa amarilla, una casa verde,
        una casa azul, una mesa amarilla, una mesa verde, una mesa azul";
    let plural = "perros amarillos, perros verdes, perros azules, casas amarillas, casas verdes,
        casas azules, mesas amarillas, mesas verdes, mesas azules";
    check_all("es", "1", "Hay", singular);
    for count in ["0", "2", "5", "22"] {
        check_all("es", count, &format!("Hay {count}"), plural);
    }
    check_all("es", "2000000", "Hay 2.000.000 de", plural);
}

#[test]
fn polish_agrees_in_every_combination() {
    let one = "żółty pies, zielony pies, niebieski pies, żółty dom, zielony dom, niebieski dom,
        żółty stół, zielony stół, niebieski stół";
    let few = "żółte psy, zielone psy, niebieskie psy, żółte domy, zielone domy, niebieskie domy,
        żółte stoły, zielone stoły, niebieskie stoły";
    let many = "żółtych psów, zielonych psów, niebieskich psów, żółtych domów, zielonych domów,
        niebieskich domów, żółtych stołów, zielonych stołów, niebieskich stołów";
    check_all("pl", "1", "Jest 1", one);
    for count in ["2", "22", "104"] {
        check_all("pl", count, &format!("Są {count}"), few);
    }
    for count in ["0", "5", "12", "21"] {
        check_all("pl", count, &format!("Jest {count}"), many);
    }
}

#[test]
fn the_other_languages_agree() {
    for (tag, count, colour, noun, expected) in [
        ("en", "1", "blue", "house", "There is 1 blue house."),
        ("en", "5", "yellow", "dog", "There are 5 yellow dogs."),
        ("fr", "0", "green", "house", "Il y a 0 maison verte."),
        ("fr", "1", "blue", "table", "Il y a une table bleue."),
        ("fr", "2", "green", "dog", "Il y a 2 chiens verts."),
        ("fr", "2", "yellow", "house", "Il y a 2 maisons jaunes."),
        ("de", "1", "yellow", "dog", "Es gibt einen gelben Hund."),
        ("de", "1", "green", "house", "Es gibt ein grünes Haus."),
        ("de", "5", "blue", "house", "Es gibt 5 blaue Häuser."),
        ("pl", "1.5", "yellow", "table", "Jest 1,5 żółtego stołu."),
        ("ar", "0", "yellow", "dog", "لا توجد كلاب صفراء."),
        ("ar", "1", "yellow", "dog", "هناك كلب أصفر واحد."),
        ("ar", "1", "green", "table", "هناك طاولة خضراء واحدة."),
        ("ar", "2", "blue", "house", "هناك منزلان أزرقان."),
        ("ar", "2", "blue", "table", "هناك طاولتان زرقاوان."),
        ("ar", "5", "yellow", "dog", "هناك 5 كلاب صفراء."),
        ("ar", "11", "yellow", "dog", "هناك 11 كلبًا أصفر."),
        ("ar", "11", "yellow", "table", "هناك 11 طاولة صفراء."),
        ("ar-EG", "100", "green", "house", "هناك ١٠٠ منزل أخضر."),
        ("en-XA", "2", "blue", "dog", "Ţĥéŕé áŕé 2 ƀļûé ðöĝš."),
    ] {
        assert_eq!(sentence(&locale(tag), count, colour, noun), expected);
    }
}

#[test]
fn spanish_takes_25_lines_and_a_new_word_at_most_four() {
    let lines = include_str!("../../locales/es/agreement.ftl")
        .lines()
        .count();
    assert!(lines <= 25, "{lines} lines");
    let noun = "agreement-noun-pencil = lápiz\n .gender = masculine\n .other = lápices";
    let colour =
        "agreement-colour-red = rojo\n .feminine = roja\n .other = rojos\n .feminine-other = rojas";
    let spanish = with(&[("es", noun), ("es", colour)]).locale("es").unwrap();
    assert_eq!(
        sentence(&spanish, "3", "red", "pencil"),
        "Hay 3 lápices rojos."
    );
    assert_eq!(
        sentence(&spanish, "3", "red", "house"),
        "Hay 3 casas rojas."
    );
    assert_eq!(
        sentence(&spanish, "1", "blue", "pencil"),
        "Hay un lápiz azul."
    );
}

#[test]
fn a_sentence_that_falls_back_is_english_throughout() {
    let italian = with(&[(
        "it",
        "agreement-noun-dog = cane\n .other = cani\nagreement-colour-blue = blu",
    )]);
    assert_eq!(
        sentence(&italian.locale("it").unwrap(), "1", "blue", "dog"),
        "There is 1 blue dog."
    );
}

#[test]
fn a_sentence_can_ask_for_a_case_or_a_gender() {
    let text = r#"
hund = Hund
    .gender = masculine
    .other = Hunde
    .other-dative = Hunden
with = mit { FORM($noun, $n, "dative") }
it = { GENDER($noun) ->
    [masculine] er
   *[other] es
}"#;
    let german = with(&[("de", text)]).locale("de").unwrap();
    let args = |n: u8| [("noun", german.text("hund").into()), ("n", n.into())];
    assert_eq!(german.format("with", &args(1)), "mit Hund");
    assert_eq!(german.format("with", &args(2)), "mit Hunden");
    assert_eq!(german.format("it", &args(1)), "er");
    assert_eq!(
        german.format("with", &[("noun", "Rex".into()), ("n", 2.into())]),
        "mit Rex"
    );
}

#[test]
fn the_story_keeps_its_choices_through_a_change_of_language() {
    let mut runner = Runner::new(&builtin_stories(), "agreement").unwrap();
    runner.focus("agreement.noun.table").unwrap();
    runner.press("Space").unwrap();
    runner.finish().unwrap();
    assert!(
        runner
            .said()
            .iter()
            .any(|said| said == "There are 5 yellow tables."),
        "{:?}",
        runner.said()
    );
    runner.steps(r#"{ set_locale = "es" }"#).unwrap();
    assert_eq!(
        runner.values().unwrap()["agreement"]["sentence"],
        "Hay 5 mesas amarillas."
    );
}

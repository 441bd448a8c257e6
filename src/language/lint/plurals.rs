//! Plural categories that a language lacks, or needs.

use std::collections::HashSet;

use super::{Findings, Rule, Subject};
use crate::Number;
use crate::language::catalog::{CATEGORIES, Plurals};
use crate::language::syntax::{Entry, Expression, Name, Variant};

/// Everyday whole numbers with their categories. The `many` that French and Spanish keep for
/// millions is not among them, so it is allowed but never asked for.
pub(super) fn samples(plurals: &Plurals, ordinal: bool) -> Vec<(Number, &'static str)> {
    let sample = |count: u8| (count.into(), plurals.category(&count.into(), ordinal));
    (0..=200).map(sample).collect()
}

/// The variable that a selection goes by, and whether as an ordinal.
fn selected(selector: &Expression) -> Option<(&Name, bool)> {
    match selector {
        Expression::Variable(name) => Some((name, false)),
        Expression::Call {
            function,
            arguments,
        } if &*function.text == "NUMBER" => {
            let ordinal = matches!(arguments.named("type"), Some(Expression::Literal(kind)) if &*kind.text == "ordinal");
            Some((selected(arguments.positional.first()?)?.0, ordinal))
        }
        _ => None,
    }
}

/// Whether the keys are plural categories, rather than words such as `[none]`, `[one]`, `[both]`.
fn is_plural(variants: &[Variant]) -> bool {
    let mut words = variants
        .iter()
        .filter(|variant| variant.amount.is_none())
        .map(|variant| &*variant.key.text);
    words
        .clone()
        .any(|word| word != "other" && CATEGORIES.contains(&word))
        && (words.clone().any(|word| word == "other")
            || words.all(|word| CATEGORIES.contains(&word)))
}

/// The variables by which `entry` chooses a plural.
pub(super) fn counted_variables(entry: &Entry) -> HashSet<&str> {
    let mut counts = HashSet::new();
    entry.walk(&mut |expression| {
        if let Expression::Select { selector, variants } = expression
            && is_plural(variants)
        {
            counts.extend(selected(selector).map(|(name, _)| &*name.text));
        }
    });
    counts
}

pub(super) fn check(subject: &Subject<'_>, findings: &mut Findings) {
    let plurals = Plurals::new(&subject.language);
    let kinds =
        [false, true].map(|ordinal| (plurals.categories(ordinal), samples(&plurals, ordinal)));
    let tag = subject.tag;
    for entry in &subject.entries {
        let english_counts = subject
            .reference
            .get(entry.id())
            .map(counted_variables)
            .unwrap_or_default();
        entry.walk(&mut |expression| {
            let Expression::Select { selector, variants } = expression else {
                return;
            };
            let counts = |(name, _): &(&Name, bool)| {
                is_plural(variants) || english_counts.contains(&*name.text)
            };
            let Some((variable, ordinal)) = selected(selector).filter(counts) else {
                return;
            };
            let (categories, samples) = &kinds[usize::from(ordinal)];
            for key in variants
                .iter()
                .filter(|variant| variant.amount.is_none())
                .map(|variant| &variant.key)
            {
                if !categories.contains(&&*key.text) {
                    let exact = match &*key.text {
                        "zero" => "; for exactly 0, write `[0]`",
                        "one" => "; for exactly 1, write `[1]`",
                        "two" => "; for exactly 2, write `[2]`",
                        _ => "",
                    };
                    let has = categories.join(", ");
                    let message = format!(
                        "{tag} has no plural category `{}`, only {has}{exact}",
                        key.text
                    );
                    findings.add(Rule::UnknownPlural, entry, &key.span, message);
                }
            }
            // The default variant serves `other`.
            for category in categories.iter().filter(|category| **category != "other") {
                if variants
                    .iter()
                    .any(|variant| &*variant.key.text == *category)
                {
                    continue;
                }
                let is_listed = |number: &Number| {
                    variants
                        .iter()
                        .filter_map(|variant| variant.amount.as_ref())
                        .any(|amount| amount.same_amount(number))
                };
                let uncovered = samples
                    .iter()
                    .filter(|(number, of)| of == category && !is_listed(number));
                let examples: Vec<String> = uncovered
                    .take(3)
                    .map(|(number, _)| number.to_string())
                    .collect();
                if !examples.is_empty() {
                    let message = format!(
                        "{tag} needs the plural category `[{category}]` here, for {}",
                        examples.join(", ")
                    );
                    findings.add(Rule::MissingPlural, entry, &variable.span, message);
                }
            }
        });
    }
}

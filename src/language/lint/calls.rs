//! Variables, references and function calls.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::{Findings, Rule, Subject, plurals};
use crate::language::catalog::CATEGORIES;
use crate::language::resolve::NUMBER_OPTIONS;
use crate::language::syntax::{Arguments, Entry, Expression, Name};

const FUNCTIONS: [&str; 3] = ["NUMBER", "FORM", "GENDER"];
/// Messages followed from one message when collecting its variables.
const MOST_FOLLOWED: usize = 64;

type Variables<'a> = BTreeSet<&'a str>;

pub(super) fn check(subject: &Subject<'_>, findings: &mut Findings) {
    let passed = passed_variables(subject);
    for entry in &subject.entries {
        let passed = passed.get(entry.id());
        let mut has_variables = passed.is_some_and(|passed| !passed.is_empty());
        entry
            .walk(&mut |expression| has_variables |= matches!(expression, Expression::Variable(_)));
        entry.walk(&mut |expression| match expression {
            Expression::Variable(name) => {
                if let Some(passed) = passed.filter(|passed| !passed.contains(&*name.text)) {
                    unknown_variable(entry, name, passed, findings);
                }
            }
            Expression::Reference {
                id,
                attribute,
                arguments,
            } => {
                if let Some(target) = reference(subject, entry, id, attribute.as_ref(), findings)
                    && id.text.starts_with('-')
                    && attribute.is_none()
                {
                    term_arguments(entry, id, target, arguments, has_variables, findings);
                }
            }
            Expression::Call {
                function,
                arguments,
            } => call(entry, function, arguments, findings),
            _ => {}
        });
        unused_variables(subject, entry, findings);
    }
}

/// `entry`, and the messages that it includes, which share its variables.
fn included<'a>(entry: &'a Entry, find: impl Fn(&str) -> Option<&'a Entry>) -> Vec<&'a Entry> {
    let mut entries = vec![entry];
    let mut seen = HashSet::from([entry.id()]);
    let mut next = 0;
    while let Some(entry) = entries.get(next).copied().filter(|_| next < MOST_FOLLOWED) {
        entry.walk(&mut |expression| {
            if let Expression::Reference { id, .. } = expression
                && !id.text.starts_with('-')
                && seen.insert(&id.text)
            {
                entries.extend(find(&id.text));
            }
        });
        next += 1;
    }
    entries.truncate(MOST_FOLLOWED);
    entries
}

fn variables<'a>(entries: &[&'a Entry]) -> Variables<'a> {
    let mut names = Variables::new();
    for entry in entries {
        entry.walk(&mut |expression| {
            if let Expression::Variable(name) = expression {
                names.insert(&name.text);
            }
        });
    }
    names
}

/// What the app passes to each message: the variables that its English uses, or names in its
/// comment. A message that another includes also gets that one's.
fn passed_variables<'a>(subject: &'a Subject<'_>) -> HashMap<&'a str, Variables<'a>> {
    let mut passed: HashMap<&str, Variables<'_>> = HashMap::new();
    for entry in subject
        .entries
        .iter()
        .filter(|entry| !entry.id().starts_with('-'))
    {
        let Some(english) = subject.reference.get(entry.id()) else {
            continue;
        };
        let mut names = variables(&included(english, |id| subject.reference.get(id)));
        let in_name = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
        names.extend(
            english
                .comment
                .split('$')
                .skip(1)
                .filter_map(|rest| rest.split(|c| !in_name(c)).next()),
        );
        for reached in included(entry, |id| subject.own.get(id)) {
            passed.entry(reached.id()).or_default().extend(&names);
        }
    }
    passed
}

fn unknown_variable(entry: &Entry, name: &Name, passed: &Variables<'_>, findings: &mut Findings) {
    let known: Vec<String> = passed
        .iter()
        .take(10)
        .map(|name| format!("`${name}`"))
        .collect();
    let known = if known.is_empty() {
        "no variables".to_owned()
    } else {
        known.join(", ")
    };
    let message = format!(
        "unknown variable `${}`: `{}` is given {known}",
        name.text,
        entry.id()
    );
    findings.add(Rule::UnknownVariable, entry, &name.span, message);
}

/// Reports a value that English shows and the translation drops.
fn unused_variables(subject: &Subject<'_>, entry: &Entry, findings: &mut Findings) {
    let Some(english) = subject
        .reference
        .get(entry.id())
        .filter(|_| !entry.id().starts_with('-'))
    else {
        return;
    };
    let used = variables(&included(entry, |id| subject.find(id)));
    let wanted = variables(&[english]);
    // With a misspelt variable, that finding says it all.
    if entry.value.is_none()
        || !used.is_subset(&variables(&included(english, |id| {
            subject.reference.get(id)
        })))
    {
        return;
    }
    for name in wanted.difference(&used).filter(|name| {
        english
            .value
            .as_deref()
            .is_some_and(|value| shows(value, name))
    }) {
        let message = format!(
            "`{}` leaves out `${name}`, which the English shows",
            entry.id()
        );
        findings.add(Rule::UnusedVariable, entry, &entry.span, message);
    }
}

/// Whether `pattern` writes out the variable, rather than only selecting by it.
fn shows(pattern: &[Expression], variable: &str) -> bool {
    pattern.iter().any(|expression| match expression {
        Expression::Variable(name) => &*name.text == variable,
        Expression::Select { variants, .. } => variants
            .iter()
            .any(|variant| shows(&variant.value, variable)),
        Expression::Call { arguments, .. } => {
            shows(arguments.positional.get(..1).unwrap_or_default(), variable)
        }
        _ => false,
    })
}

/// Checks that a reference leads somewhere, and gives where.
fn reference<'a>(
    subject: &'a Subject<'_>,
    entry: &Entry,
    id: &Name,
    attribute: Option<&Name>,
    findings: &mut Findings,
) -> Option<&'a Entry> {
    let name = &*id.text;
    let is_term = name.starts_with('-');
    let (rule, kind) = if is_term {
        (Rule::UnknownTerm, "term")
    } else {
        (Rule::UnknownReference, "message")
    };
    // Terms belong to their language, so an English one does not count.
    let Some(target) = (if is_term {
        subject.own.get(name)
    } else {
        subject.find(name)
    }) else {
        if !subject.broken.contains(name) && !subject.is_partial {
            let hint = findings.suggest(name, subject.own.entries().map(Entry::id));
            findings.add(
                rule,
                entry,
                &id.span,
                format!("unknown {kind} `{name}`{hint}"),
            );
        }
        return None;
    };
    match attribute {
        Some(attribute) if target.attribute(&attribute.text).is_none() => {
            let message = format!("the {kind} `{name}` has no attribute `.{}`", attribute.text);
            findings.add(rule, entry, &attribute.span, message);
        }
        None if target.value.is_none() => {
            findings.add(
                rule,
                entry,
                &id.span,
                format!("`{name}` has only attributes; name one of them"),
            );
        }
        _ => {}
    }
    Some(target)
}

/// A term sees none of its message's variables, so a count that is not passed by name, as a
/// number, silently gives the default plural.
fn term_arguments(
    entry: &Entry,
    id: &Name,
    term: &Entry,
    arguments: &Arguments,
    has_variables: bool,
    findings: &mut Findings,
) {
    let name = &*id.text;
    let advice = "select on the count in the message, or give the word forms and use `FORM`";
    if !arguments.positional.is_empty() {
        let message = format!("the term `{name}` ignores an argument without a name; {advice}");
        return findings.add(Rule::Argument, entry, &id.span, message);
    }
    let parameters = variables(&[term]);
    let counts = plurals::counted_variables(term);
    let before = findings.len();
    for (parameter, value) in &arguments.named {
        let text = &*parameter.text;
        // A term without variants may be asked for any case, since it is the same in all.
        if !parameters.contains(text) && !parameters.is_empty() {
            let hint = findings.suggest(text, parameters.iter().copied());
            let message = format!("the term `{name}` has no variable `${text}`{hint}");
            findings.add(Rule::Argument, entry, &parameter.span, message);
        } else if counts.contains(text) {
            let message = match value {
                Expression::Literal(given) if !CATEGORIES.contains(&&*given.text) => {
                    format!(
                        "`{text}` is passed to the term `{name}` as text, so its default plural is used; {advice}"
                    )
                }
                Expression::Reference { .. } | Expression::Call { .. } => {
                    format!(
                        "only a number written out can be passed to the term `{name}`; {advice}"
                    )
                }
                _ => continue,
            };
            findings.add(Rule::Argument, entry, &parameter.span, message);
        }
    }
    for parameter in parameters
        .iter()
        .filter(|parameter| arguments.named(parameter).is_none())
    {
        let is_shown = term
            .value
            .as_deref()
            .is_some_and(|value| shows(value, parameter));
        if findings.len() == before && (is_shown || (has_variables && counts.contains(parameter))) {
            let message = format!(
                "the term `{name}` needs `${parameter}`, and cannot see the message's variables; {advice}"
            );
            findings.add(Rule::Argument, entry, &id.span, message);
        }
    }
}

fn call(entry: &Entry, function: &Name, arguments: &Arguments, findings: &mut Findings) {
    let name = &*function.text;
    if !FUNCTIONS.contains(&name) {
        let message = format!(
            "unknown function `{name}`: there are {}",
            FUNCTIONS.join(", ")
        );
        return findings.add(Rule::UnknownFunction, entry, &function.span, message);
    }
    let usage = match (name, arguments.positional.as_slice()) {
        ("NUMBER", [Expression::Variable(_) | Expression::Number(_)])
        | ("GENDER", [Expression::Variable(_) | Expression::Reference { .. }])
        | ("FORM", [Expression::Variable(_) | Expression::Reference { .. }, ..]) => None,
        ("NUMBER", _) => Some("`NUMBER` takes one number: `NUMBER($count)`"),
        ("GENDER", _) => Some("`GENDER` takes one noun: `GENDER($noun)`"),
        _ => Some("`FORM` takes a word, then what it agrees with: `FORM($colour, $noun, $count)`"),
    };
    if let Some(usage) = usage {
        findings.add(Rule::Argument, entry, &function.span, usage.to_owned());
    }
    let options: &[&str] = if name == "NUMBER" {
        &NUMBER_OPTIONS
    } else {
        &[]
    };
    for (option, _) in arguments
        .named
        .iter()
        .filter(|(option, _)| !options.contains(&&*option.text))
    {
        let hint = findings.suggest(&option.text, options.iter().copied());
        findings.add(
            Rule::Argument,
            entry,
            &option.span,
            format!("`{name}` has no option `{}`{hint}", option.text),
        );
    }
}

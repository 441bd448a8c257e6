//! JUnit XML, which CI services read.

use std::fmt::Write as _;

/// One test in a report.
pub(crate) struct TestCase {
    /// What it is grouped under, such as the story.
    pub(crate) class: String,
    pub(crate) name: String,
    pub(crate) verdict: TestVerdict,
}

pub(crate) enum TestVerdict {
    Passed,
    /// A check did not hold. The first line is the summary.
    Failed(String),
    /// It could not be run.
    Broken(String),
}

/// The text of a report with one suite.
pub(crate) fn report(suite: &str, cases: &[TestCase]) -> String {
    let (mut body, mut failures, mut errors) = (String::new(), 0, 0);
    for case in cases {
        let _ = write!(
            body,
            r#"    <testcase classname="{}" name="{}""#,
            escape(&case.class),
            escape(&case.name)
        );
        let (tag, text, count) = match &case.verdict {
            TestVerdict::Passed => {
                body += "/>\n";
                continue;
            }
            TestVerdict::Failed(text) => ("failure", text, &mut failures),
            TestVerdict::Broken(text) => ("error", text, &mut errors),
        };
        *count += 1;
        let summary = escape(text.lines().next().unwrap_or_default());
        let _ = writeln!(
            body,
            ">\n      <{tag} message=\"{summary}\">{}</{tag}>\n    </testcase>",
            escape(text)
        );
    }
    let totals = format!(
        r#"name="{}" tests="{}" failures="{failures}" errors="{errors}""#,
        escape(suite),
        cases.len()
    );
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n  <testsuite {totals}>\n{body}  </testsuite>\n</testsuites>\n"
    )
}

/// Keeps `text` as text in XML or HTML. Characters that XML cannot hold become U+FFFD.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&#39;",
            '\t' | '\n' => escaped.push(character),
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}

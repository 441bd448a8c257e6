//! The HTML report and the JUnit file.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::stories::{bell, bell_with, plain, recorded, story};

const MARKUP: &str = "<b id=\"bold\">a & b</b><script>document.title='ran'</script>";

/// The report of a bell whose label changed, and whose speech changed to [`MARKUP`].
fn failing_report(dir: &Path) -> PathBuf {
    let changed = bell_with("Back <i>door</i>", &format!("The bell rings {MARKUP}"));
    let baselines = recorded(&bell());
    assert!(
        !plain(&baselines)
            .with_report(dir)
            .run(&changed)
            .unwrap()
            .passed()
    );
    dir.join("index.html")
}

#[test]
fn the_report_is_one_file_in_which_markup_stays_text() {
    let dir = tempfile::tempdir().unwrap();
    let page = std::fs::read_to_string(failing_report(dir.path())).unwrap();
    assert_eq!(std::fs::read_dir(&dir).unwrap().count(), 1);
    assert_eq!(page.matches(" src=\"data:image/png;base64,").count(), 3 * 5);
    assert_eq!(page.matches(" src=").count(), 3 * 5);
    assert!(page.contains("<del>twice</del><ins>&lt;b id=&quot;bold&quot;&gt;a &amp; b"));
    assert!(!page.contains("<b ") && !page.contains("<i>"));
}

#[test]
fn a_passing_run_replaces_the_report_of_a_failing_one() {
    let dir = tempfile::tempdir().unwrap();
    let path = failing_report(dir.path());
    let baselines = recorded(&bell());
    plain(&baselines).with_report(&dir).run(&bell()).unwrap();
    let page = std::fs::read_to_string(path).unwrap();
    assert!(page.contains("3 snapshots: 3 passed, 0 failed") && !page.contains("<img"));
}

#[test]
fn junit_tells_passes_failures_and_errors_apart() {
    let dir = recorded(&bell());
    let stories = story!(bell_with("Front door", MARKUP), "panics", |_, _| panic!(
        "<oops>"
    ));
    let file = dir.path().join("reports/junit.xml");
    plain(&dir).with_junit(&file).run(&stories).unwrap();
    let xml = std::fs::read_to_string(file).unwrap();
    assert!(
        xml.contains(r#"tests="4" failures="1" errors="1""#),
        "{xml}"
    );
    assert!(
        xml.contains(r#"<testcase classname="bell" name="bell.initial.en.light"/>"#),
        "{xml}"
    );
    assert!(
        xml.contains("&lt;oops&gt;") && xml.contains("a &amp; b") && !xml.contains("<script"),
        "{xml}"
    );
}

/// Moves the first slider, and leaves what the browser made of the page in its body.
const PROBE: &str = r#"<script>addEventListener('load', () => {
  const slider = document.querySelector('input[type=range]');
  const after = slider.closest('figure').querySelector('img + img');
  const clip = () => getComputedStyle(after).clipPath;
  const first = clip();
  slider.value = 20;
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  const text = tag => [...document.querySelectorAll(tag)].map(element => element.textContent);
  document.body.textContent = JSON.stringify({
    title: document.title,
    clips: [first, clip()],
    pictures: [...document.images].filter(image => image.naturalWidth > 200).length,
    captions: text('figcaption').slice(0, 4),
    injected: document.querySelectorAll('b, i').length,
    removed: text('del'),
    added: text('ins'),
  });
});</script>"#;

#[test]
#[ignore = "needs chromium"]
fn the_report_works_in_chromium() {
    let dir = tempfile::tempdir().unwrap();
    let path = failing_report(dir.path());
    std::fs::write(&path, std::fs::read_to_string(&path).unwrap() + PROBE).unwrap();

    let mut chromium = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--dump-dom",
    ]);
    chromium.arg(format!(
        "--user-data-dir={}",
        dir.path().join("profile").display()
    ));
    // Chromium does not start as root with its sandbox on.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&path.metadata().unwrap()) == 0 {
        chromium.arg("--no-sandbox");
    }
    let output = chromium
        .arg(&path)
        .env("HOME", dir.path())
        .output()
        .expect("chromium is on the PATH");
    let dom = String::from_utf8(output.stdout).unwrap();
    let body = dom
        .split_once("<body>")
        .and_then(|(_, rest)| rest.split_once("</body>"));
    let (body, _) = body.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    let seen: serde_json::Value = serde_json::from_str(
        &body
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&"),
    )
    .unwrap();

    assert_eq!(seen["title"], "Snapshots failed");
    assert_eq!(
        seen["clips"],
        serde_json::json!(["inset(0px 0px 0px 50%)", "inset(0px 0px 0px 20%)"])
    );
    assert_eq!(seen["pictures"], 15);
    assert_eq!(
        seen["captions"],
        serde_json::json!(["Before", "After", "Difference", "Before | After"])
    );
    assert_eq!(seen["injected"], 0);
    assert!(
        seen["removed"]
            .as_array()
            .unwrap()
            .contains(&"twice".into()),
        "{seen}"
    );
    assert!(
        seen["added"].as_array().unwrap().contains(&MARKUP.into()),
        "{seen}"
    );
}

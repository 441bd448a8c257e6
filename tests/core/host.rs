//! Another crate, built against the packaged library, with a story of its own.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::command::Folder;

const SCENARIO: &str = r#"story = "lamp"
steps = [
  { press = "Tab" }, { wait_ms = 300 }, { expect_said = "Lamp, check box, not checked" },
  { press = "Space" }, { expect_value = { lit = true } },
]
"#;

/// The folder above `debug`, shared so that dependencies are not built twice.
fn target_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
        .parent()
        .unwrap()
        .to_owned()
}

fn cargo(folder: &Folder, arguments: &[&str]) {
    let mut command = Command::new(env!("CARGO"));
    folder
        .run(
            command
                .args(arguments)
                .env("CARGO_TARGET_DIR", target_folder()),
        )
        .exits(0);
}

#[test]
#[ignore = "slow: packages the library and builds a crate against it"]
fn slow_a_crate_outside_the_checkout_gets_the_whole_tool() {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = format!("aloud-{}", aloud::VERSION);
    let ours = include_str!("../../Cargo.toml");
    let manifest = format!(
        "[package]\nname = 'lamps'\nversion = '0.1.0'\nedition = '2024'\n\n[dependencies]\n\
         aloud = {{ path = '{package}' }}\nschemars = '1'\nserde = {{ version = '1', features = ['derive'] }}\n\n{}",
        &ours[ours.find("[profile.").unwrap()..]
    );
    let source = include_str!("../../examples/own_story.rs");
    let folder = (Folder::new()
        .with("Cargo.toml", manifest)
        .with("src/main.rs", source))
    .with("Cargo.lock", include_str!("../../Cargo.lock"))
    .with("lamp.toml", SCENARIO);
    let our_manifest = checkout.join("Cargo.toml");
    cargo(
        &folder,
        &[
            "package",
            "--no-verify",
            "--allow-dirty",
            "--manifest-path",
            our_manifest.to_str().unwrap(),
        ],
    );
    let archive = target_folder().join(format!("package/{package}.crate"));
    folder
        .run(Command::new("tar").arg("-xf").arg(archive))
        .exits(0);

    let binary = target_folder().join("debug/lamps");
    let lamps = |folder: &Folder, arguments: &str| {
        folder.run(Command::new(&binary).args(arguments.split(' ')))
    };
    cargo(&folder, &["build"]);
    let version = lamps(&folder, "--version").exits(0).out;
    assert_eq!(
        version,
        format!("lamps 0.1.0, built on aloud {}\n", aloud::VERSION)
    );
    let api = lamps(&folder, "api").exits(0).json();
    assert_eq!(
        api["stories"][0]["options"]["properties"]["lit"]["description"],
        "Whether the lamp starts lit."
    );
    lamps(&folder, "lint").exits(0);
    lamps(&folder, "run lamp.toml").exits(0);
    lamps(&folder, "snapshot").exits(1);
    lamps(&folder, "snapshot --update").exits(0);
    lamps(&folder, "snapshot").exits(0);

    let folder = folder.with("src/main.rs", source.replace("0, \"Lamp\"", "0, \"Light\""));
    cargo(&folder, &["build"]);
    lamps(&folder, "run lamp.toml")
        .exits(1)
        .complains(&["Light, check box"]);
    lamps(&folder, "snapshot").exits(1);
}

//! Lists the Fluent files and the built-in scenarios, so that they are compiled in.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    embed("locales", "ftl", "locales.rs")?;
    embed("src/stories/scenarios", "toml", "scenarios.rs")
}

/// Writes a slice of `(folder, file name, text)` for every `root/<folder>/<name>.<extension>`.
fn embed(root: &str, extension: &str, output: &str) -> io::Result<()> {
    println!("cargo::rerun-if-changed={root}");
    let mut list = String::from("&[\n");
    for folder in sorted(Path::new(root))?.iter().filter(|path| path.is_dir()) {
        for file in sorted(folder)? {
            if file.extension().is_some_and(|found| found == extension) {
                let (folder, file) = (name(folder), name(&file));
                let path = format!("/{root}/{folder}/{file}");
                let _ = writeln!(
                    list,
                    "({folder:?}, {file:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),"
                );
            }
        }
    }
    list.push(']');
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(Path::new(&out).join(output), list)
}

fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<PathBuf>>>()?;
    paths.sort();
    Ok(paths)
}

fn name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().into_owned()
}

//! The file to which `--transcript` appends each speech event as it happens.

use std::{
    fs::File,
    io::Write as _,
    path::{Path, PathBuf},
};

use crate::{Error, LogRecord};

pub(super) struct Transcript {
    file: File,
    path: PathBuf,
}

impl Transcript {
    pub(super) fn open(path: &Path) -> Result<Self, Error> {
        let file = File::options().create(true).append(true).open(path);
        Ok(Self {
            file: file.map_err(|cause| unwritable(path, &cause))?,
            path: path.to_owned(),
        })
    }

    /// Writes whole lines in one call, so that a reader never sees half of one.
    pub(super) fn append(&mut self, records: &[LogRecord]) -> Result<(), Error> {
        let lines = records
            .iter()
            .filter_map(|record| serde_json::to_string(record).ok());
        let text: String = lines.map(|line| line + "\n").collect();
        self.file
            .write_all(text.as_bytes())
            .map_err(|cause| unwritable(&self.path, &cause))
    }
}

fn unwritable(path: &Path, cause: &std::io::Error) -> Error {
    Error::new(format!("cannot be written: {cause}")).in_file(path.display())
}

//! `harnack explain`.

use super::arguments::ExplainArguments;
use super::files;
use crate::draw::explain::{Format, Source, explain};
use crate::front::{Failure, guarded};

pub fn run(arguments: &ExplainArguments) -> Result<u8, Failure> {
    let path = &arguments.certificate;
    let bytes =
        harnack_check::files::bytes(path).map_err(|error| files::cannot("read", path, &error))?;
    let verified = harnack_check::cli::verified(&bytes, arguments.unbounded, &|| false);
    let certificate = verified.map_err(Failure::from).map_err(|failure| Failure {
        message: format!("{}: {}", path.display(), failure.message),
        ..failure
    })?;
    let by_ending = match arguments.output.as_deref().map(files::ending).as_deref() {
        Some("md" | "markdown") => Format::Markdown,
        Some("tex") => Format::Latex,
        _ => Format::Text,
    };
    // A reader has the file, but not the folders that it was in.
    let source =
        Source { name: &path.file_name().unwrap_or_default().to_string_lossy(), bytes: &bytes };
    let text = guarded(|| {
        Ok(explain(&certificate, &source, arguments.format.unwrap_or(by_ending), arguments.full)?)
    })?;
    match &arguments.output {
        Some(output) if files::is_same(output, path) => {
            Err(Failure::input("the output would overwrite the certificate"))
        }
        Some(output) => files::write(output, text.as_bytes()),
        None => files::print(text.as_bytes()),
    }
    .map(|()| 0)
}

//! `harnack explain`.

use super::arguments::ExplainArguments;
use super::files::{self, Output};
use super::supervise::supervise;
use crate::Watch;
use crate::draw::explain::{Format, Source, explain};
use crate::front::{self, Failure};
use crate::memory::{self, Budget};

pub fn run(arguments: &ExplainArguments) -> Result<u8, Failure> {
    let path = &arguments.certificate;
    let watch =
        Watch::with_limits(arguments.timeout, Some(Budget::new(memory::default_limit(), 1)));
    let by_ending = match arguments.output.as_deref().map(files::ending).as_deref() {
        Some("md" | "markdown") => Format::Markdown,
        Some("tex") => Format::Latex,
        _ => Format::Text,
    };
    let (text, mut output) = supervise(None, &watch, || {
        files::mark_as_input(path);
        let bytes =
            harnack_check::files::bytes(path).map_err(|e| files::cannot("read", path, &e))?;
        let output = Output::new(arguments.output.as_deref())?;
        let verified =
            harnack_check::cli::verified(&bytes, arguments.unbounded, &|| watch.is_stopped());
        let certificate = verified.map_err(Failure::from).map_err(|failure| match () {
            () if watch.is_stopped() => watch.cause().into(),
            () => Failure {
                message: format!("{}: {}", files::shown(path), failure.message),
                ..failure
            },
        })?;
        // A reader has the file, but not the folders that it was in.
        let name = files::shown(path.file_name().unwrap_or_default().as_ref());
        let (source, format) = (Source { name: &name, bytes: &bytes }, arguments.format);
        let write =
            || Ok(explain(&certificate, &source, format.unwrap_or(by_ending), arguments.full)?);
        Ok((front::draw(&watch, write)?, output))
    })?;
    output.write(text.as_bytes())?;
    output.finish().map(|()| 0)
}

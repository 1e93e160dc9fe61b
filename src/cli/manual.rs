//! Shell completions and the manual page, both made from the definitions of the flags.

use clap::CommandFactory;
use clap_mangen::Man;

use super::arguments::Arguments;
use super::files;
use crate::front::Failure;

pub fn completions(shell: clap_complete::Shell) -> Result<u8, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "harnack", &mut script);
    files::print(&script).map(|()| 0)
}

/// One page, with a section for each command.
pub fn page() -> Result<u8, Failure> {
    let render = || {
        let (command, mut page) = (Arguments::command(), Vec::new());
        Man::new(command.clone()).render(&mut page)?;
        for command in command.get_subcommands() {
            let mut options = Vec::new();
            Man::new(command.clone()).render_options_section(&mut options)?;
            let options = String::from_utf8_lossy(&options).replace(".SH ", ".SS ");
            page.extend(
                format!(".SH \"HARNACK {}\"\n{options}", command.get_name().to_uppercase()).bytes(),
            );
        }
        Ok::<_, std::io::Error>(page)
    };
    files::print(&render().expect("writing to memory")).map(|()| 0)
}

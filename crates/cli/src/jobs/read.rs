//! `mx110 read`: a module's settings as a project file.

use mx110_master::project::{self, Project};
use mx110_master::{Basis, Module, Reach, Readout};
use mx110_wire::Protocol;
use mx110_words::{Arg, Say, catalog, files, firmware, gateway, say};

use super::args::{self, Choice, Place, PortName};
use super::bus;
use crate::failure::Failure;
use crate::usage::help;
use crate::{console, speech};

/// The options of `mx110 read`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    #[command(flatten)]
    place: Place,
    #[arg(help = help!("cli-help-read-protocol"), value_name = help!("cli-value-protocol"))]
    #[arg(long, default_value = "auto", ignore_case = true)]
    #[arg(value_parser = args::protocol(&[Protocol::Rtu, Protocol::Ascii, Protocol::Owen]))]
    protocol: Choice,
}

/// Prints the whole file or, if the line fails, nothing: half a backup would pass for one.
pub fn run(args: &Args) -> Result<(), Failure> {
    let target = args.place.target(args.protocol);
    let (module, readout, reach) = bus::with_master(&args.port, async |master| {
        bus::ask_about_unit_one(master, target);
        let _busy = console::busy(&say!("cli-reading", place = target.network.say()));
        let failed = |why| Failure::job(&why);
        let module = bus::find(master, target, say!("cli-try-scan"))
            .await
            .map_err(failed)?;
        let readout = bus::settings(master, &module).await.map_err(failed)?;
        Ok((module, readout, master.reach()))
    })?;
    let entry = project::Module::as_read(module.model, module.network(), &readout.settings);
    let modules = vec![entry];
    let unread = std::slice::from_ref(&readout.unread);
    console::print(files::backup_text(&Project { modules }, unread, speech::words()).trim_end())?;
    if let Some(doubt) = catalog::unconfirmed(&module) {
        // The file outlives the terminal, so it says so too.
        console::print(format!("\n# {}", speech::text(&doubt)))?;
        console::warn(&doubt);
    }
    remark(&module, &readout, reach);
    Ok(())
}

fn remark(module: &Module, readout: &Readout, reach: Reach) {
    if module.basis == Basis::Inferred {
        console::warn(&module.basis);
    }
    let unread = |id| readout.unread.iter().any(|unread| unread.slot.param == id);
    let left_out = module.stored().filter(|param| unread(param.id));
    if !readout.unread.is_empty() {
        let names: Arg = left_out.map(|param| param.name).collect();
        console::warn(&say!("cli-left-out", names = names));
    }
    let lacks = firmware::without_owen(module).filter(|_| !readout.unread.is_empty());
    let lacks = gateway::unread(reach, readout).or(lacks);
    if let Some(note) = lacks.or(firmware::owen_only(module, &readout.settings)) {
        console::note(&note);
    }
    if let Some(note) = gateway::stored_line(reach, module, readout) {
        console::note(&say!("cli-gateway-try-line", why = note));
    } else if let Some(place) = readout.stored_elsewhere(module) {
        console::note(&say!("cli-stored-elsewhere", place = place.say()));
    }
}

//! Builds the bench from the command line: a bench file, and modules written `MODEL@ADDRESS[:LINE]`.

use std::path::Path;
use std::str::FromStr;

use mx110_catalog::{ModelId, Network};
use mx110_emulator::Bench;
use mx110_wire::Line;
use mx110_wire::owen::AddressWidth;

use crate::failure::Failure;

/// A module and where it is on the bus.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    model: ModelId,
    network: Network,
}

impl FromStr for Placement {
    type Err = Box<dyn std::error::Error + Send + Sync>;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (model, place) = text
            .split_once('@')
            .ok_or("write the model and its address, such as mv110-8as@16")?;
        let model: ModelId = model.parse()?;
        let (address, line) = match place.split_once(':') {
            Some((address, line)) => (address, line.parse()?),
            None => (place, Line::FACTORY),
        };
        let address: u16 = address
            .parse()
            .map_err(|_| "the address is a whole number, such as 16")?;
        let width = match u8::try_from(address) {
            Ok(_) => AddressWidth::Eight,
            Err(_) => AddressWidth::Eleven,
        };
        let network = Network {
            address,
            width,
            line,
        };
        model.model().check_network(network)?;
        Ok(Self { model, network })
    }
}

/// The bench in `file`, if there is one, with `modules` added after its own.
pub fn bench(file: Option<&Path>, modules: &[Placement]) -> Result<Bench, Failure> {
    let mut bench = file.map(open).transpose()?.unwrap_or_default();
    for module in modules {
        let added = bench.add(module.model, module.network);
        added.map_err(Failure::usage)?;
    }
    Ok(bench)
}

fn open(path: &Path) -> Result<Bench, Failure> {
    let shown = path.display();
    let bytes = crate::file::read(path)
        .map_err(|error| Failure::usage(format!("cannot read {shown}: {error}")))?;
    Bench::open(&bytes).map_err(|error| Failure::usage(format!("{shown}: {error}")))
}

//! The bench file.

use mx110_catalog::{ModelId, Network, ParamId, Slot, text::TextError};
use mx110_emulator::{Bench, FileProblem, GoLive, Liquid, Switch};

use crate::rig::ms;

pub const SAMPLE: &str = include_str!("format-1.toml");

#[test]
fn the_sample_of_format_1_opens_as_it_reads() {
    let mut bench = Bench::open(SAMPLE.as_bytes()).unwrap();
    assert_eq!(
        (bench.tank().liquid, bench.tank().drain_seconds),
        (Liquid::Brine, 90.5)
    );
    assert_eq!(
        (bench.faults().late_by, bench.faults().cut_after),
        (ms(250), Some(3))
    );
    bench.advance(ms(50));
    let [discrete, analog, level, outputs] = bench.modules() else {
        panic!()
    };
    assert_eq!(discrete.network().address, 401);
    assert_eq!(discrete.network().line.to_string(), "19200-8E1");
    assert_eq!(
        discrete.stored().int(Slot::new(ParamId::SafeDuty, 1)),
        Some(333)
    );
    assert_eq!(
        (discrete.go_live(), discrete.memory_writes()),
        (GoLive::OnPowerUp, 12)
    );
    assert_eq!((discrete.outputs(), discrete.loads()), (0b0001, 0b1001));
    assert_eq!(
        [0, 7].map(|input| discrete.counter(input)),
        [Some(1), Some(65_535)]
    );
    // 16 mA × 1.01 × 0.5 = 8.08 mA, on a scale of 0 to 25.
    assert_eq!(analog.reading(0).unwrap().value, Some(6.375));
    assert!(analog.in_alarm());
    assert_eq!((level.inputs(), bench.is_pumping()), (0b0011, false));
    assert_eq!(
        (outputs.is_powered(), outputs.switch(Switch::Factory)),
        (false, Some(true))
    );
}

#[test]
fn a_saved_bench_opens_as_the_same_bench() {
    let mut every_model = Bench::new();
    for model in ModelId::ALL {
        every_model.add(model, Network::FACTORY).unwrap();
    }
    let sample = Bench::open(SAMPLE.as_bytes()).unwrap();
    for mut bench in [
        Bench::new(),
        Bench::demo(),
        Bench::busy(),
        every_model,
        sample,
    ] {
        bench.advance(ms(1234));
        let opened = Bench::open(bench.save().as_bytes()).unwrap();
        assert_eq!(opened.save(), bench.save());
        assert_eq!(
            (opened.tank(), opened.faults()),
            (bench.tank(), bench.faults())
        );
        for (new, old) in opened.modules().iter().zip(bench.modules()) {
            assert_eq!(new.stored(), old.stored());
            assert!((0..8).all(|input| new.source(input) == old.source(input)));
        }
    }
}

#[test]
fn files_as_people_save_them_give_the_same_bench() {
    let utf16 = format!("\u{feff}{SAMPLE}");
    let shouted = SAMPLE
        .to_uppercase()
        .replace("TRUE", "true")
        .replace("FALSE", "false");
    for bytes in [
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        utf16.replace('\n', "\r\n").into_bytes(),
        [b"# \xD1\xF2\xE5\xED\xE4\n", SAMPLE.as_bytes()].concat(),
        shouted.into_bytes(),
        SAMPLE.replace(' ', "\u{a0}").into_bytes(),
        SAMPLE.replace("[[module]]", "[[Module]]").into_bytes(),
    ] {
        assert_eq!(
            Bench::open(&bytes).unwrap().save(),
            Bench::open(SAMPLE.as_bytes()).unwrap().save()
        );
    }
}

#[test]
fn a_fault_is_reported_with_its_line() {
    for (good, bad, cause) in [
        ("format = 1\n", "format = 2\n", "newer"),
        ("level = 0.5", "level = 0.5.", "not valid TOML"),
        ("level = 0.5", "level = nan", "from 0 to 1"),
        ("level = 0.5", "levle = 0.5", "unknown key \"tank.levle\""),
        ("level = 0.5", "LIQUID = \"oil\"", "twice"),
        ("\"brine\"", "\"beer\"", "one of: brine"),
        ("not 3 do2", "5 do1", "the bench has 4"),
        ("not 3 do2", "2 do1", "this module has 0"),
        ("late-seconds = 0.25", "late-seconds = -1", "from 0 to 10"),
        ("echo = true", "echo = \"yes\"", "true or false"),
        ("mk110-4k4r", "mk110", "unknown model"),
        ("address = 401", "address = 2048", "from 0 to 2047"),
        ("19200-8E1", "19200-8E2", "cannot work at"),
        ("19200-8E1", "1200-8E1", "no speed 1200"),
        ("di1 = 1", "di9 = 1", "this module has 8"),
        ("\"16mA\"", "\"16\"", "takes 16mA"),
        ("lamps = [1, 4]", "lamps = [0]", "output numbers"),
        ("[1, 0, 0, 7]", "[1, 0, 0]", "a list of 4"),
        ("[1, 0, 0, 7]", "[1, 0, 0, 8]", "Log: out of range"),
        (
            "\"Ain.H\" = [25.0, 0.1, 1e20, -3",
            "Peak = [0, 1, 1, 1",
            "Peak: out of range",
        ),
        (
            "[[module]]\nmodel = \"mv110-8as\"",
            "[[module]]",
            "needs a model",
        ),
    ] {
        let line = 1 + SAMPLE[..SAMPLE.find(good).unwrap()].matches('\n').count();
        let error = Bench::open(SAMPLE.replacen(good, bad, 1).as_bytes()).unwrap_err();
        assert_eq!(error.line, Some(line), "{bad}: {error}");
        assert!(error.to_string().contains(cause), "{bad}: {error}");
    }
}

#[test]
fn what_is_no_bench_file_is_refused() {
    let problem = |bytes: &[u8]| Bench::open(bytes).unwrap_err().problem;
    assert_eq!(problem(b""), FileProblem::NoFormat);
    assert_eq!(
        problem(&[b' '; 1_000_001]),
        FileProblem::Text(TextError::TooLarge)
    );
    let deep = format!("a = {}", "[".repeat(10_000));
    assert_eq!(
        problem(deep.as_bytes()),
        FileProblem::Text(TextError::TooDeep { line: 1 })
    );
    let crowd = format!(
        "format = 1\n{}",
        "[[module]]\nmodel = 'mu110-16r'\n".repeat(33)
    );
    assert_eq!(
        problem(crowd.as_bytes()),
        mx110_emulator::BenchError::Full.into()
    );
}

#[test]
fn a_tank_that_has_spilled_the_most_that_a_file_holds_is_still_saved() {
    let file = "format = 1\ntank = {level = 1, pump = 'on', spilled = 1e12}";
    let mut bench = Bench::open(file.as_bytes()).unwrap();
    bench.advance(ms(1000));
    let opened = Bench::open(bench.save().as_bytes()).unwrap();
    assert_eq!(opened.tank().spilled, 1e12);
}

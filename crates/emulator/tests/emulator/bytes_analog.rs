//! The MV110-8AS, byte by byte from its manual.

use mx110_catalog::ModelId::Mv8as;

use crate::rig::Rig;

/// The manual's example on input 1, with the clock stopped at 2.58 s.
fn example() -> Rig {
    let mut rig = Rig::new(Mv8as);
    rig.bench.set_speed(0);
    rig.write(0x68, &[0x41C8, 0]);
    rig.write(0x02, &[0]);
    rig.rtu("10 06 0080 0000", "10 06 0080 0000");
    rig.run("set 1 ai1 16mA; advance 2580ms");
    rig
}

#[test]
fn readings_over_modbus() {
    let mut rig = example();
    rig.rtu("10 04 0100 0002", "10 04 04 0753 8000");
    rig.rtu("10 03 0108 0002", "10 03 04 0753 0102");
    rig.rtu("10 03 0118 0003", "10 03 06 0000 F00D F007");
    rig.rtu(
        "10 03 011F 0007",
        "10 03 0E F00D 4196 0000 0102 7FC0 0000 0102",
    );
    assert_eq!(
        rig.send(&crate::rig::rtu("10 03 0100 0038")).len(),
        5 + 2 * 0x38
    );
}

#[test]
fn readings_over_owen_and_dcon() {
    let mut rig = example();
    rig.owen("10 10 3BC3", "10 02 3BC3 0753");
    rig.owen("10 10 7F65", "10 04 7F65 0753 0102");
    rig.owen("10 10 8784", "10 06 8784 41960000 0102");
    rig.owen("10 10 69BE", "10 01 69BE 00");
    rig.owen("11 10 8784", "11 01 8784 FD");
    rig.owen("12 10 3BC3", "12 01 3BC3 F7");
    rig.owen("17 10 69BE", "17 01 69BE FD");
    rig.dcon("#100", ">+18.750");
    rig.dcon("#10", &format!(">+18.750{}", "-999.90".repeat(7)));
    rig.dcon("#108", "?10");
}

#[test]
fn names_and_defaults() {
    let mut rig = Rig::new(Mv8as);
    rig.rtu(
        "10 11",
        "10 11 0F 4D 42 31 31 30 2D 38 41 43 20 56 31 2E 30 35",
    );
    rig.dcon("$10M", "!10MB110-8AC");
    rig.dcon("$10F", "!10V1.05");
    assert_eq!(
        rig.send(b"#HGHGTMOHPGMO\r"),
        b"#HGGOTMOHKJJOITJGJHJHKIKTGSLL\r"
    );
    for (register, hash, index, value) in [
        (0x07, "932D", "0007", "01"),
        (0x0F, "6EB5", "0007", "C8"),
        (0x17, "7FC6", "0007", "00"),
        (0x1F, "1659", "0007", "000A"),
        (0x27, "B3EB", "0007", "02"),
        (0x28, "0864", "", "01"),
        (0x30, "B760", "", "02"),
        (0x38, "E8C4", "", "00"),
        (0x40, "B72E", "", "00"),
        (0x48, "CBF5", "", "02"),
        (0x50, "9F62", "", "0010"),
        (0x66, "34E0", "0007", "00000000"),
        (0x76, "E2FD", "0007", "42C80000"),
        (0x88, "92ED", "", "07"),
        (0x90, "0233", "", "00"),
    ] {
        let (asked, given) = (index.len() / 2, (index.len() + value.len()) / 2);
        rig.owen(
            &format!("10 1{asked} {hash} {index}"),
            &format!("10 0{given} {hash} {value}{index}"),
        );
        let first_word = u16::from_str_radix(&value[..value.len().min(4)], 16).unwrap();
        assert_eq!(rig.read(register), first_word, "{register:X}");
    }
}

#[test]
fn refusals() {
    let mut rig = Rig::new(Mv8as);
    for (request, reply) in [
        ("10 03 0007 0002", "10 83 04"),
        ("10 10 0027 0002 04 0001 0001", "10 90 04"),
        ("10 03 0029 0001", "10 83 02"),
        ("10 03 0078 0001", "10 83 02"),
        ("10 03 0137 0002", "10 83 02"),
        ("10 06 0100 0000", "10 86 01"),
        ("10 06 0029 0000", "10 86 01"),
        ("10 0F 0000 0001 01 01", "10 8F 01"),
        ("10 06 0008 0000", "10 86 03"),
        ("10 06 0018 0009", "10 86 03"),
        ("10 06 0050 00F8", "10 86 03"),
        ("10 06 0080 0001", "10 86 03"),
        ("10 10 0058 0002 04 7FC0 0000", "10 90 03"),
    ] {
        rig.rtu(request, reply);
    }
    rig.owen("10 10 523F", "10 03 0233 28 523F");
    assert_eq!(rig.read(0x90), 0x28);
    assert_eq!(rig.send(b"#HGHGTMOHPGMP\r"), b"");
    rig.owen("10 10 0233", "10 01 0233 27");
}

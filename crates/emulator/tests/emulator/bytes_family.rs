//! The models without a whole manual, byte by byte from the vendor's parameter list and drivers.

use crate::rig::Rig;

#[test]
fn each_gives_its_name_and_speaks_modbus_only_if_it_tells_protocols_apart() {
    for (model, name, any) in [
        ("mv110-8a", "'MV110-8A'", true),
        ("mv110-2a", "'MB110-2A'", false),
        ("mv110-2as", "'MB110-2C'", true),
        ("mv110-16d", "'MV110-16'", false),
        ("mv110-32dn", "'MV110-32'", true),
        ("mv110-8df", "'MV110-8F'", false),
        ("mu110-8r", "'MU110-8'", true),
        ("mu110-32r", "'MU110-32'", true),
        ("mu110-8i", "'MU110-8I'", false),
        ("mu110-6u", "'MU110-6U'", false),
        ("mk110-4dn4r", "'MK110-44'", true),
        ("mv110-1td", "'MB110-TD'", true),
        ("mv110-4td", "'MB110-TD'", true),
        ("mv110-ph", "'MB110-pH'", true),
        ("mv110-vi", "'MB110-BI'", true),
        ("me110-1t", "'110-1T' DD 4D", false),
        ("me110-3m", "'110-3M' DD 4D", false),
        ("me110-1n", "'110-1H' DD 4D", false),
        ("me110-1m", "'110-1M' DD 4D", false),
    ] {
        let (mut rig, length) = (Rig::open(model, ""), crate::rig::bytes(name).len());
        rig.owen("10 10 D681", &format!("10 0{length} D681 {name}"));
        assert_eq!(rig.answers(16, "9600-8N1"), any, "{model}");
    }
}

#[test]
fn sixteen_contacts_and_the_way_to_modbus_and_back() {
    Rig::open("mv110-16d", "").play(
        "set 1 di1 1; advance 1s
        owen 10 10 [r.Cn] -> 10 01 [r.Cn] 01
        set 1 di16 1; advance 1s
        owen 10 10 [r.Cn] -> 10 02 [r.Cn] 8001
        owen 1F 10 [r.Cou] -> 1F 01 [r.Cou] 01
        owen 10 03 [Tin.C] 01 000F
        owen 10 01 41F2 01
        rtu 10 03 0033 0001 ->
        owen 10 00 00E9
        owen 10 10 41F2 ->
        set 1 di15 1; advance 1s
        rtu 10 04 0033 0001 -> 10 04 02 C001
        rtu 10 03 004E 0001 -> 10 03 02 0001
        rtu 10 10 004E 0001 02 0000 -> 10 10 004E 0001
        rtu 10 03 004E 0001 -> 10 03 02 0000
        rtu 10 06 0030 0005 -> 10 86 01
        rtu 10 10 0030 0001 02 0005 -> 10 10 0030 0001
        advance 6s
        get 1 alarm -> 1
        set 1 factory 1; set 1 power 0; set 1 power 1
        owen 10 10 41F2 -> 10 01 41F2 01",
    );
    Rig::open("mv110-8df", "").play(
        "set 1 di8 1; advance 1s
        owen 10 10 [r.Cn] -> 10 01 [r.Cn] 80
        owen 17 10 [r.Cou] -> 17 01 [r.Cou] 01
        owen 10 12 [Tin.C] 0000 -> 10 03 0233 28 [Tin.C]",
    );
}

#[test]
fn thirty_two_inputs_put_the_high_half_first() {
    let mut rig = Rig::open("mv110-32dn", "");
    rig.play(
        "set 1 di2 1; set 1 di17 1; set 1 di32 1; advance 1s
        rtu 10 03 0063 0002 -> 10 03 04 8001 0002
        owen 10 10 [r.Cn] -> 10 04 [r.Cn] 8001 0002
        owen 2F 10 [r.Cou] -> 2F 01 [r.Cou] 01
        owen 2F 01 [r.Cou] 00
        owen 2F 10 [r.Cou] -> 2F 01 [r.Cou] 00
        owen 30 10 [r.Cou] ->
        owen 10 03 [Tin.C] 01 001F
        rtu 10 03 0040 0001 -> 10 83 02
        get 1 di32 -> 1",
    );
    assert_eq!(rig.module().input_bits(), 0x8001_0002);
    assert_eq!(rig.bench.lamps(0).unwrap().inputs_high, 0x8001);
}

#[test]
fn thirty_two_outputs_do_too() {
    let mut rig = Rig::open("mu110-32r", "");
    rig.play(
        "rtu 10 10 0061 0002 04 8000 0001 -> 10 10 0061 0002
        get 1 do32 -> 1
        get 1 do16 -> 0
        rtu 10 10 0062 0001 02 0002 -> 10 10 0062 0001
        owen 20 03 [r.OE] 3F8000
        owen 2F 10 [r.OE] -> 2F 03 [r.OE] 3F8000
        rtu 10 03 0061 0002 -> 10 03 04 8001 0002
        rtu 10 03 0000 0001 -> 10 83 02
        owen 10 06 [O.ALr] <100> 001E
        owen 10 01 [t.out] 01
        advance 2s",
    );
    assert_eq!(rig.module().output_bits(), 1 << 30);
    assert_eq!(rig.bench.lamps(0).unwrap().outputs_high, 0x4000);
}

/// Its table of changes, with the registers and types of the MK110-8D.4R H/W 2.0's manual.
#[test]
fn thirty_two_outputs_of_the_second_generation() {
    Rig::open("mu110-32r-hw2", "").play(
        "owen 10 10 D681 -> 10 08 D681 'MU110-32'
        rtu 10 03 F000 0004 -> 10 03 08 4D55 3131 302D 3332
        rtu 10 03 0209 0005 -> 10 03 0A 0002 0001 0000 0000 0002
        rtu 10 06 0061 8000
        get 1 do32 -> 1
        rtu 10 0F 0000 0001 01 01 -> 10 8F 01
        dcon $10M ->
        owen 10 12 [O.ALr] 001F -> 10 04 [O.ALr] 0000 001F
        owen 10 10 [t.out] -> 10 02 [t.out] 001E
        owen 10 00 8403 -> 10 03 0233 28 8403
        owen 10 02 9F62 0040
        set 1 power 0; set 1 power 1
        rtu 40 03 020F 0001 -> 40 03 02 0040
        set 1 factory 1; set 1 power 0; set 1 power 1
        set 1 factory 0; set 1 power 0; set 1 power 1
        rtu 10 03 020F 0001 -> 10 03 02 0010",
    );
    Rig::open("mu110-32r", "").play("rtu 10 03 0209 0001 -> 10 83 02");
}

#[test]
fn eight_relays_and_four_with_logic() {
    Rig::open("mu110-8r", "").play(
        "rtu 10 10 0032 0001 02 0081 -> 10 10 0032 0001
        rtu 10 06 0001 03E8
        rtu 10 03 0032 0001 -> 10 03 02 0083
        rtu 10 10 0032 0001 02 0100 -> 10 90 03
        owen 17 10 [r.OE] -> 17 03 [r.OE] 3F8000
        owen 10 12 [THPD] 0007 -> 10 03 [THPD] 01 0007",
    );
    Rig::open("mk110-4dn4r", "").play(
        "owen 10 03 [Log] 01 0000
        set 1 di1 1; advance 1s
        get 1 do1 -> 1
        owen 10 10 [r.Cn] -> 10 02 [r.Cn] 0001
        owen 10 12 [O.ALr] 0003 -> 10 06 [O.ALr] <0> 0003
        owen 14 10 [r.Cou] ->",
    );
}

#[test]
fn the_small_analog_modules() {
    Rig::open("mv110-2a", "").play(
        "owen 10 12 [in-t] 0001 -> 10 03 [in-t] 29 0001
        owen 10 10 [Cj-.C] -> 10 01 [Cj-.C] 01
        owen 10 03 [in-t] 00 0001 -> 10 03 0233 06 [in-t]
        owen 10 12 [Itrl] 0000 -> 10 03 0233 28 [Itrl]
        owen 10 03 [in-t] 1A 0001
        set 1 ai2 1250ohm; advance 2s
        get 1 ai2 -> 25
        owen 10 10 8784 -> 10 01 8784 F7",
    );
    Rig::open("mv110-2as", "").play(
        "owen 10 12 [Ain.H] 0001 -> 10 06 [Ain.H] <20000> 0001
        owen 10 10 CBF5 -> 10 01 CBF5 2D
        set 1 ai2 12mA; advance 1s
        owen 11 10 3BC3 -> 11 02 3BC3 2710
        owen 12 10 3BC3 ->
        rtu 10 03 0100 0001 -> 10 83 02",
    );
}

/// The bench's cell gives 2 mV/V at 100 kg, and is fed 2.5 V.
#[test]
fn strain_gauges() {
    Rig::open("mv110-1td", "w1 = '25kg'").play(
        "advance 2s
        owen 10 10 [tdev] -> 10 01 [tdev] 00
        owen 10 10 [Rd.fV] -> 10 04 [Rd.fV] <1.25>
        owen 10 10 [Rd.pF] -> 10 04 [Rd.pF] <25>
        owen 10 04 [P.Wgh] <2.5>
        owen 10 02 [P.Cnt] 0002
        owen 10 01 [Cnt.P] 01
        owen 10 10 [Rd.fF] -> 10 04 [Rd.fF] <25>
        owen 10 00 00E9
        advance 2s
        owen 10 10 [Rd.fF] -> 10 04 [Rd.fF] <20>
        owen 10 00 [U.Wgh]
        owen 10 10 [P.Wgh] -> 10 04 [P.Wgh] <25>
        set 1 w1 open; advance 2s
        owen 10 10 [Rd.St] -> 10 02 [Rd.St] 0002",
    );
    Rig::open(
        "mv110-4td",
        "w4 = '50kg'\nw3 = 'open'\nsettings.Sens = [1, 1, 1, 2]",
    )
    .play(
        "advance 10s
        owen 10 10 [tdev] -> 10 01 [tdev] 01
        owen 10 12 [Rd.fF] 0003 -> 10 06 [Rd.fF] <25> 0003
        owen 10 10 [Rd.St] -> 10 02 [Rd.St] 0008
        owen 10 02 [U.Wgh] 0003
        owen 10 12 [P.Wgh] 0003 -> 10 06 [P.Wgh] <25> 0003",
    );
}

#[test]
fn acidity_and_inductance() {
    Rig::open("mv110-ph", "ph = '7'\norp = '200mV'").play(
        "advance 2s
        owen 10 10 [E.Crd] -> 10 04 [E.Crd] <-50>
        owen 10 10 [Rd.Rs] -> 10 04 [Rd.Rs] <7>
        owen 10 10 [Rd.Tm] -> 10 04 [Rd.Tm] <25>
        owen 10 01 [Sen.T] 01
        owen 10 00 00E9
        set 1 t open; advance 2s
        owen 10 10 [Rd.Rs] -> 10 04 [Rd.Rs] <200>
        owen 10 10 [Rd.St] -> 10 02 [Rd.St] 0004
        owen 10 00 [S.Def]
        owen 10 10 [Sen.T] -> 10 01 [Sen.T] 00",
    );
    Rig::open("mv110-vi", "m = '2.5mH'\nsettings.dP = 1").play(
        "advance 2s
        owen 10 10 [Rd.fH] -> 10 04 [Rd.fH] <2.5>
        owen 10 10 [Rf.fV] -> 10 04 [Rf.fV] <25>
        owen 10 10 [Rf.iV] -> 10 02 [Rf.iV] 00FA
        owen 10 10 [Rd.St] -> 10 02 [Rd.St] 0000
        set 1 m 0.25mH; advance 2s
        owen 10 10 [Rd.St] -> 10 02 [Rd.St] 0040",
    );
}

//! Frames in words.

use mx110_catalog::{ModelId, Network};
use mx110_master::explain::Explainer;
use mx110_wire::{Frame, hex, modbus, owen};
use mx110_words::Say;

use crate::Readers;

fn rtu(pdu: &str) -> Vec<u8> {
    let (address, pdu) = (modbus::Address(16), hex::parse(pdu).unwrap());
    Frame::Rtu(modbus::Frame { address, pdu }).encode()
}

#[test]
fn an_exchange_reads_as_parameters_channels_and_values() {
    let (readers, mut explainer) = (Readers::new(), Explainer::default());
    explainer.learn(Network::FACTORY, ModelId::Mv8as);
    for (pdu, english) in [
        ("03 0000 0002", "read Signal type (In-t) [Input 1–2]"),
        (
            "03 04 0001 0004",
            "reply: Signal type (In-t) [Input 1–2] = 4–20 mA, 0–10 V",
        ),
        (
            "10 006A 0002 04 41CC 0000",
            "write Scale top (Ain.H) [Input 2] = 25.5",
        ),
        (
            "10 006A 0002",
            "acknowledged: Scale top (Ain.H) [Input 2] = 25.5",
        ),
        (
            "10 0020 0003 06 0001 0001 0001",
            "write Decimal places (dP) [Input 1–3] = 1 each",
        ),
        ("06 0080 0000", "write Store (INIT)"),
        (
            "86 04",
            "refused Store (INIT): cannot be carried out (Modbus exception 04)",
        ),
        ("04 0120 0003", "read Reading (Read) [Input 1]"),
        (
            "04 06 7FC0 0000 0007",
            "reply: Reading (Read) [Input 1] = no value, time 7",
        ),
        ("03 0200 0002", "read registers 0x0200–0x0201"),
        (
            "83 63",
            "refused registers 0x0200–0x0201: no reason known (Modbus exception 63)",
        ),
        ("01 0000 0002", "read bits 0x0000–0x0001"),
        ("01 01 02", "reply: bits 0x0000–0x0001 = Off, On"),
        ("2B 0E 01 00", "request that no Mx110 knows: 2B 0E 01 00"),
    ] {
        let said = readers.english(&explainer.explain(&rtu(pdu)).say());
        assert_eq!(
            said,
            format!("Modbus RTU, address 16 (MV110-8AS), {english}")
        );
    }
}

#[test]
fn a_measurement_has_seven_digits_and_the_reader_s_decimal_mark() {
    let address = owen::Address::new(48, owen::AddressWidth::Eight).unwrap();
    let data = [&(100.0_f32 / 3.0).to_be_bytes()[..], &[1, 0]].concat();
    let reply = Frame::Owen(owen::Frame::write(address, owen::Hash(0x8784), &data, None));
    let expected = [
        "OWEN, address 48, reply: Reading (Read) = 33.33333, time 256",
        "ОВЕН, адрес 48, ответ: Показание (Read) = 33,33333 (время 256)",
        "ОВЕН, адреса 48, відповідь: Показ (Read) = 33,33333 (час 256)",
    ];
    assert_eq!(
        Readers::new().read(&Explainer::default().explain(&reply.encode()).say()),
        expected
    );
}

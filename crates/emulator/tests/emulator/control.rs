//! Control lines.

use mx110_emulator::Bench;

#[test]
fn every_kind_of_line_gets_its_answer() {
    let mut bench = Bench::demo();
    for (line, answer) in [
        ("set 1 di3 1", "ok"),
        ("  SET 3 AI1 16MA\r", "ok"),
        ("set 3 ai2 sine 12mA 4mA 50Hz", "ok"),
        ("set 3 ai3 open", "ok"),
        ("set 3 ai4 2,5V", "ok"),
        ("set 4 probe4 8.9k", "ok"),
        ("set 4 probe1 dry", "ok"),
        ("set 2 protect 1", "ok"),
        ("advance 0.4ms", "ok"),
        ("get 1 di3", "0"),
        ("advance 1500 ms", "ok"),
        ("get 1 di3", "1"),
        ("get 3 ai1", "75"),
        ("get 3 ai2", "50"),
        ("get 3 ai3", "break"),
        ("get 3 ai4", "37.5"),
        ("get 4 do4", "1"),
        ("get 4 probe1", "0"),
        ("get 4 dip1", "1"),
        ("get 2 protect", "1"),
        ("get 2 alarm", "0"),
    ] {
        assert_eq!(bench.control(line), answer, "{line}");
    }
    assert_eq!(bench.elapsed().as_micros(), 1_500_400);
}

#[test]
fn a_bad_line_names_its_cause_and_changes_nothing() {
    let mut bench = Bench::demo();
    let before = bench.save();
    for (line, cause) in [
        ("", "set MODULE"),
        ("get 1 do1 now", "set MODULE"),
        ("set 0 di1 1", "from 1"),
        ("set 5 di1 1", "the bench has 4"),
        ("set 1 di9 1", "this module has 8"),
        ("set 2 di1 1", "this module has 0"),
        ("set 1 di0 1", "with N from 1"),
        ("set 1 di1 2", "takes 1, 0"),
        ("set 1 di1 pulses 0Hz", "frequency"),
        ("set 1 ai1 4mA", "no input of that kind"),
        ("set 3 ai1 16", "16mA"),
        ("set 3 ai1 sine 12mA 4V 1Hz", "one unit"),
        ("set 3 ai1 1e999mA", "from -1000 to 1000"),
        ("set 3 ai1 nanmA", "16mA"),
        ("set 4 probe1 -5", "resistance"),
        ("set 4 probe1 tank 5", "from 1 to 4"),
        ("set 4 dip5 1", "no dip5"),
        ("set 3 protect 1", "no protect"),
        ("set 1 power on", "1 or 0"),
        ("set 1 do1 1", "set takes"),
        ("get 3 do1", "this module has 0"),
        ("advance 5", "with its unit"),
        ("advance -1s", "from 0"),
        ("advance 1e30s", "to 2678400"),
    ] {
        let answer = bench.control(line);
        assert!(
            answer.starts_with("error: ") && answer.contains(cause),
            "{line}: {answer}"
        );
    }
    assert_eq!(bench.save(), before);
}

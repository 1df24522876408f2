//! The jobs on a whole project: `registers`, `compare`, `watch --project`, and names in `apply`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::support::{Emulator, mx110};
use crate::{Done, bus, command, run, save};

const BOILER: &str = "format = 2
[[module]]
model = 'mv110-8as'
label = 'Boiler'
address = 16
settings.dP = [2, 1, 2, 2, 2, 2, 2, 4]
settings.'Ain.H' = [100, 16, 100, 100, 100, 100, 100, 100]
channels.ai2 = { name = 'Boiler pressure', unit = 'bar' }
";

const PUMPS: &str = "[[module]]
model = 'mk110-8d4r'
address = 32
line = '19200-8N1'
settings.'t.out' = 0
channels.di3 = '=Door, \"left\"'
";

fn cabinet() -> Emulator {
    let bus = bus(&["mv110-8as@16", "mk110-8d4r@32:19200-8N1"]);
    save(&bus, &[BOILER, PUMPS].concat());
    bus
}

fn registers(text: &str, language: &str) -> Done {
    let folder = tempfile::TempDir::new().unwrap();
    let file = folder.path().join("p.toml");
    std::fs::write(&file, text).unwrap();
    let mut command = mx110();
    command.args(["registers", "--lang", language]).arg(file);
    command.output().unwrap().into()
}

#[test]
fn the_register_list_has_the_manuals_registers_and_the_files_names() {
    let listed = registers(&[BOILER, PUMPS].concat(), "en");
    let rows: Vec<_> = listed.ended(0).lines().collect();
    let headings = "module,address,channel,name,unit,function,register,type,word_order,scale,offset,bit,\
        status_register,status_mask,scale_register,write_function,parameter,description,evidence,model,\
        line,protocol,note";
    assert_eq!((rows[0], &*listed.notes), (headings, ""));
    // 0x120 and three registers for each input; 0x100 and 0x118 with one.
    let float = "Boiler,16,ai2,Boiler pressure,bar,3,291,float32,high-first,1,0,,281,65535,,,Read,";
    let integer = "Boiler,16,ai2,Boiler pressure,bar,3,257,int16,,0.1,0,,281,65535,33,,iRD,";
    assert!(rows[2].starts_with(float), "{}", rows[2]);
    assert!(rows[10].starts_with(integer), "{}", rows[10]);
    assert!(rows[16].contains("does not fit 16 bits") && rows[15].ends_with(','));
    let door = "MK110-8D.4R,32,di3,\"'=Door, \"\"left\"\"\",,3,51,uint16,,1,0,2,,,,,r.Cn,Input 3,manual,\
        mk110-8d4r,19200-8N1,rtu,";
    assert!(rows.contains(&door), "{}", listed.out);
    let russian = registers(BOILER, "ru");
    assert!(russian.ended(0).starts_with(&format!("{headings}\n")));
    assert!(russian.out.contains(float));
    assert_eq!(registers("format = 1", "en").ended(2), "");
}

#[test]
fn the_register_list_says_what_modbus_cannot_reach() {
    for (module, said) in [
        ("'mv110-ph'\naddress = 16", "No source gives this model"),
        ("'mv110-32dn'\naddress = 16", "of count1–count32."),
        ("'me110-3m'\naddress = 16", "(T.pro = 1)"),
        ("'mu110-16r'\naddress = 16\nsettings.Prot = 0", "only OWEN"),
        ("'mu110-16r'\naddress = 0", "from 1 to 247"),
        ("'mu110-16r'", "no address"),
        ("'mk110-4dn4r'\naddress = 16", "marked as assumed"),
    ] {
        let listed = registers(&format!("format = 1\n[[module]]\nmodel = {module}"), "en");
        listed.ended(0);
        assert!(listed.notes.contains(said), "{module}: {}", listed.notes);
    }
    let open = registers("format = 1\n[[module]]\nmodel = 'mv110-8as'", "en");
    assert!(open.out.contains(",3,256,int16,,,0,,280,65535,32,"));
}

#[test]
fn compare_lists_differences_under_their_names_until_they_are_applied() {
    let mut bus = cabinet();
    let compared = run(&bus, "compare p.toml");
    let expected = "MV110-8AS “Boiler”, address 16 at 9600-8N1: Differences: 3.
  Input 2 “Boiler pressure”: Scale top (Ain.H): 16 in the file, 100 in the module
  Input 2 “Boiler pressure”: Decimal places (dP): 1 in the file, 2 in the module
  Input 8: Decimal places (dP): 4 in the file, 2 in the module
MK110-8D.4R, address 32 at 19200-8N1: No differences.
";
    assert_eq!(compared.ended(1), expected);
    assert_eq!(bus.control("get 1 writes"), "0");
    let review = "Input 2 “Boiler pressure”: Scale top (Ain.H): 100 → 16";
    assert!(run(&bus, "apply p.toml --yes").ended(0).contains(review));
    assert_eq!(run(&bus, "compare p.toml").ended(0).lines().count(), 2);
}

#[test]
fn a_missing_or_different_module_is_never_equal() {
    let bus = bus(&["mu110-16r@16", "mk110-8d4r@32:19200-8N1"]);
    let absent = "[[module]]\nmodel = 'mv110-8a'\naddress = 64\n";
    save(&bus, &[BOILER, absent, PUMPS].concat());
    let compared = run(&bus, "compare p.toml");
    let lines: Vec<_> = compared.ended(1).lines().collect();
    assert!(
        lines[0].contains("is MU110-16R/16K, not MV110-8AS"),
        "{lines:?}"
    );
    assert!(lines[1].contains("No reply") && lines[2].ends_with("No differences."));
    assert!(compared.notes.contains("2 of 3"), "{}", compared.notes);
}

#[test]
fn watch_logs_every_line_under_the_names_and_takes_up_a_module_that_returns() {
    let mut bus = cabinet();
    for line in [
        "set 1 ai2 8mA",
        "set 2 di3 1",
        "advance 1s",
        "set 2 power 0",
    ] {
        assert_eq!(bus.control(line), "ok");
    }
    let mut watch = command(&bus, "watch --project p.toml");
    watch.env("TZ", "EET-2");
    let child = watch.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = child.unwrap();
    let rows = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut rows = rows.map(Result::unwrap);
    let headings = rows.next().unwrap();
    assert!(headings.starts_with("time,Boiler@16 ai1,Boiler@16 ai2: Boiler pressure [bar],"));
    assert!(headings.contains(",Boiler@16 status,MK110-8D.4R@32 di1,"));
    let row = rows.next().unwrap();
    let (time, values) = row.split_once(',').unwrap();
    let time = chrono::DateTime::parse_from_rfc3339(time).unwrap();
    assert_eq!(time.offset().local_minus_utc(), 7200);
    assert_eq!(values.split(',').nth(1), Some("25"));
    assert!(values.contains(",,,\"No reply."), "{values}");
    assert_eq!(bus.control("set 2 power 1"), "ok");
    assert_eq!(bus.control("advance 1s"), "ok");
    assert!(rows.any(|row| row.contains(",0,0,1,0,0,0,0,0,") && row.ends_with(",0,")));
    assert!(rows.next().is_some());
    drop(rows);
    let done = Done::from(child.wait_with_output().unwrap());
    done.ended(0);
    assert!(done.notes.contains("gives values again"), "{}", done.notes);
    assert_eq!(bus.control("get 1 writes"), "0");
}

#[test]
fn watch_gives_no_values_of_another_model_and_no_mix_of_its_two_forms() {
    let bus = bus(&["mu110-16r@16"]);
    save(&bus, BOILER);
    let watched = run(&bus, "watch --project p.toml --count 1");
    let gap = ",,,,,,,,,\"The module is MU110-16R/16K, not MV110-8AS.";
    assert!(watched.ended(1).contains(gap), "{}", watched.out);
    let mixed = run(&bus, "watch --project p.toml --address 16 --lang ru");
    assert!(mixed.ended(2).is_empty() && mixed.notes.contains("вместе с"));
    assert!(run(&bus, "watch").notes.contains("--address"));
}

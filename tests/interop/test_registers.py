"""The register list of every model: pymodbus reads each row as a PLC would, knowing nothing but that row."""

import csv
import re
import subprocess
from collections import Counter

import pytest
from clients import Pymodbus
from emulator import BINARY
from pymodbus.client import ModbusTcpClient


def mx110(*args):
    done = subprocess.run([BINARY, *map(str, args)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done


def table(done):
    return list(csv.DictReader(done.stdout.splitlines()))


MODELS = sorted(set(re.findall(r"\bm[ekuv]110-[\w-]+", mx110("emulate", "--help").stdout)))

# Settings, by channel from 1, that differ from each neighbour's. Inputs take 4 to 20 mA.
SETTINGS = {
    "In-t": lambda n: 1,
    "in-t": lambda n: 11,
    "Ain.L": lambda n: -n,
    "Ain.H": lambda n: 32 - n,
    "dP": lambda n: n % 4,
    "ComF": lambda n: 2,
    "Peak": lambda n: 200 - n,
    "OutF": lambda n: 1 + n,
    "in.Fd": lambda n: 10 + n,
    "Log": lambda n: 0,
    "O.dl": lambda n: n % 3,
    "Tim": lambda n: 10 + n,
    "THPD": lambda n: 100 + n,
    "O.ALr": lambda n: 4 + n,
    "Tin.C": lambda n: n % 2,
    "t.out": lambda n: 500,
    "rS.dL": lambda n: 3,
    "N.u": lambda n: 2,
    "N.i": lambda n: 20,
    "N.i1": lambda n: 20,
}
# The rest, as the manuals give them for a module at address 16 and 9600-8N1. Meters count bits.
FIXED = {"Addr": [16], "bPS": [2], "PrtY": [0], "Sbit": [0], "LEn": [1, 8], "A.LEn": [0, 8], "T.pro": [1]}
FIXED |= {"n.Err": [0], "exit": [7], "SRD": [0], "Stat": [0], "Mode": [0], "CodP": [0]}
# Where the manuals of the meters with integers put Aply.
APPLY = {"me110-1t": 0x21, "me110-3m": 0x7C}

# Phases of 100, 110 and 120 V with 1, 2 and 3 A that lag by 60°, through transformers of 2 and 20.
METER = {"frequency": 49.5, "current": 20, "neutral_current": 20 * 3**0.5}
for n, (phase, pair) in enumerate(zip("abc", ["ab", "bc", "ca"], strict=True)):
    volts, other, amperes = 200 + 20 * n, 200 + 20 * ((n + 1) % 3), 20 + 20 * n
    METER |= {
        f"voltage_{phase}": volts,
        f"current_{phase}": amperes,
        f"apparent_power_{phase}": volts * amperes,
        f"active_power_{phase}": volts * amperes / 2,
        f"reactive_power_{phase}": volts * amperes * 3**0.5 / 2,
        f"power_factor_{phase}": 0.5,
        f"phase_angle_{pair}": 120,
        f"line_voltage_{pair}": (volts**2 + other**2 + volts * other) ** 0.5,
    }


def scale(client, row):
    if row["scale"]:
        return float(row["scale"])
    return 10.0 ** -client.read(int(row["scale_register"]), 1, int(row["function"]))[0]


def decode(client, row):
    """The row's value, or None if its status speaks against it."""
    function, types = int(row["function"]), ModbusTcpClient.DATATYPE
    words = client.read(int(row["register"]), 2 if row["type"].endswith("32") else 1, function)
    order = {"high-first": "big", "": "big"}[row["word_order"]]
    value = ModbusTcpClient.convert_from_registers(words, types[row["type"].upper()], word_order=order)
    if row["status_register"] and client.read(int(row["status_register"]), 1, function)[0] & int(row["status_mask"]):
        return None
    if row["bit"]:
        value = value >> int(row["bit"]) & 1
    return value * scale(client, row) + float(row["offset"])


def split(channel):
    stem, number = re.fullmatch(r"(\D+)(\d*)", channel).groups()
    return stem, int(number or 0)


def is_on(number):
    """A pattern that no shift or swap of halves keeps."""
    return int(number in (1, 3, 4, 8, 14, 16, 18, 23, 32))


def work(emulator, client, rows):
    """Give each channel a value of its own, and return those values."""
    first = {}
    for row in rows:
        first.setdefault(row["channel"], row)
    first.pop("", None)
    values, masks = {}, Counter()
    for channel, row in first.items():
        stem, n = split(channel)
        if stem == "ai":
            # The last wire is broken.
            broken = f"ai{n + 1}" not in first
            emulator.control(f"set 1 {channel} {'open' if broken else f'{4 + n}mA'}")
            values[channel] = None if broken else -n + 32 * n / 16
        elif stem in ("di", "probe"):
            closed, opened = ("1", "0") if stem == "di" else ("100", "dry")
            for state in [closed, opened] * n + [closed] * is_on(n):
                emulator.control(f"set 1 {channel} {state}")
                emulator.control("advance 2s")
            values |= {channel: is_on(n), f"count{n}": n + is_on(n)}
        elif stem == "do":
            # Relays follow their probes until they are told otherwise.
            values[channel] = is_on(n)
            if "duty1" not in first and "probe1" not in first:
                masks[int(row["register"])] += is_on(n) << int(row["bit"])
        elif stem in ("duty", "ao"):
            values[channel] = 100 * is_on(n) if stem == "duty" else 4 + n
            client.write(int(row["register"]), [round((values[channel] - float(row["offset"])) / float(row["scale"]))])
        elif stem != "count":
            values[channel] = METER[channel]
    for register, mask in masks.items():
        client.write(register, [mask])
    if "frequency" in first:
        lines = ["f 49.5", "i1 1"]
        if "voltage_a" in first:
            lines += [line for n in (1, 2, 3) for line in (f"u{n} {90 + 10 * n}", f"i{n} {n}", f"phi{n} 60")]
        for line in lines:
            emulator.control(f"set 1 {line}")
    emulator.control("advance 10s")
    for channel in first:
        if split(channel)[0] in ("do", "ao"):
            assert float(emulator.control(f"get 1 {channel}")) == pytest.approx(values[channel], abs=0.01)
    return values


def describe(model, file):
    """Save a file, which is both a bench and a project, with a value for each setting that is listed."""
    head = f'format = 1\n[[module]]\nmodel = "{model}"\naddress = 16\n[module.settings]\n'
    file.write_text(head)
    done = mx110("registers", file)
    counts = Counter(row["parameter"] for row in table(done) if row["parameter"] in SETTINGS)
    if "ai1" in done.stdout and "In-t" not in counts:
        counts |= dict.fromkeys(["in-t", "Ain.L", "Ain.H"], counts["dP"])
    settings = {name: [SETTINGS[name](n) for n in range(1, count + 1)] for name, count in counts.items()}
    lines = [f'"{name}" = {values if values[1:] else values[0]}' for name, values in settings.items()]
    # Do as the warning says.
    lines += [f'"{name}" = {code}' for name, code in re.findall(r"Modbus RTU \((\S+) = (\d)\)", done.stderr)]
    file.write_text(head + "\n".join(lines))
    return settings


def test_the_help_names_the_models():
    assert {"mv110-8as", "me110-3m", "mk110-4k4r-aqteck"} <= set(MODELS)


@pytest.mark.parametrize("model", MODELS)
def test_every_row(model, emulate, tmp_path):
    file = tmp_path / "cabinet.toml"
    settings = describe(model, file)
    done = mx110("registers", file)
    rows = table(done)
    if not rows:
        assert "No source gives this model’s Modbus registers" in done.stderr
        return
    assert {row["protocol"] for row in rows} == {"rtu"}
    assert ("marked as assumed" in done.stderr) == any(row["evidence"] == "assumed" for row in rows)

    emulator = emulate("--bench", str(file), "--clock", "manual")
    client = Pymodbus(emulator, "rtu", "tcp")
    # A meter's integers get decimal places that no file holds.
    for register in {row["scale_register"] for row in rows if not row["scale"]}:
        client.write_one(int(register), 2)
    if model in APPLY:
        client.write_one(APPLY[model], 0x81)
    values = work(emulator, client, rows)
    decoded = [(decode(client, row), scale(client, row)) for row in rows]
    shown = {}
    if values:
        [logged] = table(mx110("watch", "--project", file, "--port", emulator.pty, "--count", 1))
        shown = {heading.split("@16 ")[-1].split()[0]: cell for heading, cell in logged.items()}

    for row, (value, factor) in zip(rows, decoded, strict=True):
        channel, name = row["channel"], row["parameter"]
        if channel and values[channel] is None:
            assert (value, shown[channel]) == (None, ""), row
        elif channel:
            step = factor if "Integer reading" in row["description"] or channel.startswith("ao") else 0
            assert value == pytest.approx(values[channel], rel=1e-3, abs=step / 2 + 0.01), row
            # We do not read a guessed register of a module that answers in OWEN.
            if shown[channel] or row["evidence"] != "assumed":
                assert value == pytest.approx(float(shown[channel]), rel=1e-6, abs=step / 2), row
        elif name in settings:
            # A file keeps Tim in the manual's tenths of a second.
            assert value == pytest.approx(settings[name].pop(0) / (10 if name == "Tim" else 1)), row
        elif name == "SRD" and values[f"ai{re.findall(r'[0-9]+', row['description'])[0]}"] is None:
            assert value in (0xF00B, 0xF00D), row
        else:
            assert value in FIXED[name], row

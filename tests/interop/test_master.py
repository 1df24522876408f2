"""Our master reads and writes an MV110-8AS that pymodbus serves."""

import subprocess
import tomllib

import pytest
from emulator import BINARY
from register_image import INIT, RegisterImage

HEAD = 'format = 1\n[[module]]\nmodel = "mv110-8as"\naddress = 16\nline = "9600-8N1"\n[module.settings]\n'


@pytest.fixture(params=["rtu", "ascii"])
def image(request):
    image = RegisterImage(request.param)
    yield image
    image.stop()


def mx110(image, *args):
    done = subprocess.run([BINARY, *args, "--port", image.port], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def read(image):
    [module] = tomllib.loads(mx110(image, "read", "--address", "16"))["module"]
    return module


def test_read_gives_the_image_and_writes_nothing(image):
    module = read(image)
    assert (module["model"], module["address"], module["line"]) == ("mv110-8as", 16, "9600-8N1")
    expected = {
        "In-t": [1, 2, 3, 4, 0, 1, 1, 1],
        "Peak": [200, 150, 1, 200, 200, 200, 200, 7],
        "OutF": [0, 1, 2, 16, 0, 0, 0, 5],
        "in.Fd": [10, 500, 10000, 10, 10, 10, 10, 11],
        "dP": [2, 1, 0, 3, 4, 2, 2, 2],
        "ComF": 3,
        "rS.dL": 45,
        "Ain.L": [0, -50, 0.5, 0, 0, 0, 0, 10],
        "Ain.H": [25, 150, 1000, 10, 1, 100, 100, -10],
    }
    assert {name: module["settings"].get(name) for name in expected} == expected
    assert image.writes == []


def test_apply_writes_only_what_changed_and_then_commits(image, tmp_path):
    project = tmp_path / "project.toml"
    project.write_text(HEAD + 'ComF = 1\ndP = [2, 1, 0, 3, 4, 2, 2, 2]\n"Ain.H" = [25, 16, 1000, 10, 1, 100, 100, -10]')

    mx110(image, "apply", project, "--dry-run")
    assert image.writes == []

    mx110(image, "apply", project, "--yes")
    *changes, commit = image.writes
    assert sorted(changes) == [(0x28, [1]), (0x6A, [0x4180, 0])]
    assert commit == (INIT, [0])
    assert read(image)["settings"]["Ain.H"][:3] == [25, 16, 1000]

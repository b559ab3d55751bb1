"""The wheel has the Cython twins if they can be built, and works either way."""

import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from marcwalk import native

ROOT = Path(__file__).resolve().parents[1]
COMPILER = (sysconfig.get_config_var("CC") or "none").split()[0]
CAN_COMPILE = shutil.which(COMPILER) and Path(sysconfig.get_path("include"), "Python.h").is_file()
needs_compiler = pytest.mark.skipif(not CAN_COMPILE, reason="needs a C compiler and Python.h")


def installed(folder, **environment):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(command, cwd=ROOT, env=os.environ | environment, check=True, capture_output=True)
    [wheel] = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as files:
        files.extractall(folder / "site")
    return wheel.name, folder / "site"


def uses_twins_to_convert(site):
    program = f"""
import marcwalk
from marcwalk import native
assert marcwalk.__file__.startswith({str(site)!r})
from marcwalk.cli.process import run_command
assert run_command(["convert", {str(ROOT / "fixtures/marc21.xml")!r}, "-o", "out.mrc"]) == 0
print(bool(native.REPLACED))
"""
    environment = os.environ | {"MARCWALK_PURE_PYTHON": ""}
    answer = subprocess.check_output([sys.executable, "-c", program], cwd=site, env=environment)
    return {b"True": True, b"False": False}[answer.strip()]


@needs_compiler
def test_the_twins_are_built_and_serve_until_their_source_changes(tmp_path):
    name, site = installed(tmp_path)
    assert not name.endswith("-none-any.whl")
    assert uses_twins_to_convert(site)
    with open(site / "marcwalk/native/text.pxd", "a") as source:
        source.write("# Changed.\n")
    assert not uses_twins_to_convert(site)


@pytest.mark.skipif(os.name == "nt", reason="Windows does not take the compiler from CC")
def test_without_a_compiler_the_wheel_is_pure_python(tmp_path):
    name, site = installed(tmp_path, CC="no-such-compiler")
    assert name.endswith("-none-any.whl")
    assert not uses_twins_to_convert(site)


@needs_compiler
@pytest.mark.skipif(bool(os.environ.get("MARCWALK_PURE_PYTHON")), reason="they are switched off")
def test_the_other_tests_have_the_twins():
    assert native.in_use(), "run “make test”, which builds them"

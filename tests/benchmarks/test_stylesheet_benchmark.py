import shutil
import subprocess
import sys

import pytest


@pytest.mark.skipif(
    sys.platform == "win32" or not shutil.which("xsltproc"), reason="needs xsltproc"
)
def test_marcwalk_and_xsltproc_give_the_same_records(fixtures):
    command = [sys.executable, "-m", "benchmarks.stylesheet", "--records", "20"]
    done = subprocess.run(command, cwd=fixtures.parent, capture_output=True, text=True)
    assert "No differences in 20 records." in done.stdout, done.stderr

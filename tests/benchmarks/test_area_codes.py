import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_right_wider_wrong_and_missing_codes_are_told_apart(tmp_path):
    pairs = [("s-pe---", "Peru"), ("n-us---", "Ohio"), ("a-ja---", "Chile"), ("e-fr---", "Brume")]
    head = "LDR 00000nam#a2200000#i#4500\n245 00 $aAtlas.\n"
    path = tmp_path / "in.txt"
    path.write_text("\n".join(f"{head}043 ## $a{code}\n651 #0 $a{name}.\n" for code, name in pairs))
    command = [sys.executable, "-m", "benchmarks.area_codes", str(path)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert "| 75.0% of 4 | 50.0% of 4 | 66.7% of 3 | 33.3% of 3 |" in done.stdout, done.stderr

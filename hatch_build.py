"""Builds the Cython twins in converter/marcwalk/native/. Where it cannot, they are left out."""

import os
import runpy
import shutil
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DIRECTIVES = {"language_level": 3, "binding": False, "auto_pickle": False}


def build_twins(source: Path, scratch: Path) -> list[Path]:
    """`source` holds the package. Return the files that were built, which lie in `scratch`."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    flags = [] if os.name == "nt" else ["-O2", "-g0"]
    extensions = [
        Extension(f"marcwalk.native.{path.stem}", [str(path)], extra_compile_args=flags)
        for path in sorted(source.glob("marcwalk/native/*.pyx"))
    ]
    modules = cythonize(
        extensions,
        build_dir=str(scratch),
        include_path=[str(source)],
        compiler_directives=DIRECTIVES,
        quiet=True,
    )
    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(scratch)
    command.parallel = True
    command.ensure_finalized()
    command.run()
    return [*map(Path, command.get_outputs())]


class TwinsHook(BuildHookInterface):
    """Puts the twins into the wheel or, for an editable installation, into the checkout."""

    def initialize(self, version, build_data):
        source = Path(self.root, "converter")
        folder = runpy.run_path(str(source / "marcwalk/native/__init__.py"))["build_folder"]()
        self._scratch = tempfile.TemporaryDirectory()
        try:
            built = build_twins(source, Path(self._scratch.name))
        except Exception as error:
            self.app.display_warning(f"marcwalk will be slower, in pure Python: {error}")
            return
        if version == "editable":
            folder.mkdir(parents=True, exist_ok=True)
            for path in built:
                # A running program may have the old file open.
                (folder / path.name).unlink(missing_ok=True)
                shutil.copy(path, folder)
            return
        for path in built:
            inside = (folder / path.name).relative_to(source)
            build_data["force_include"][str(path)] = inside.as_posix()
        build_data["pure_python"], build_data["infer_tag"] = False, True

    def finalize(self, version, build_data, artifact_path):
        self._scratch.cleanup()

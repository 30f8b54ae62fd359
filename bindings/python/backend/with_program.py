"""The build backend: maturin's, which puts either a module or a program into a wheel, and then the program `wtate`."""

import base64
import hashlib
import json
import stat
import subprocess
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import maturin
from maturin import (
    build_sdist,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_wheel",
]

Settings = Mapping[str, Any] | None
# The options of maturin that mean the same to cargo, and take a value.
SHARED_OPTIONS = ("--profile", "--target", "--target-dir")


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    name: str = maturin.build_wheel(wheel_directory, config_settings, metadata_directory)
    add_program(Path(wheel_directory, name), build_program(config_settings))
    return name


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    name: str = maturin.build_editable(wheel_directory, config_settings, metadata_directory)
    add_program(Path(wheel_directory, name), build_program(config_settings))
    return name


def build_program(settings: Settings) -> Path:
    """With the features of the whole workspace, cargo finds the library that it has just compiled for the module."""
    words = [part for word in maturin.get_maturin_pep517_args(settings) for part in word.split("=", 1)]
    options = {"--profile": "release"} | {key: words[k + 1] for k, key in enumerate(words) if key in SHARED_OPTIONS}
    command = ["cargo", "build", "--workspace", "--bin", "wtate", "--message-format", "json-render-diagnostics"]
    command += [f"{key}={value}" for key, value in options.items()]
    messages = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout.splitlines()
    [path] = [message["executable"] for message in map(json.loads, messages) if message.get("executable")]
    return Path(path)


def add_program(wheel: Path, program: Path) -> None:
    """An installer copies what lies in NAME.data/scripts to its folder of programs. RECORD lists each file's hash."""
    with zipfile.ZipFile(wheel) as archive:
        members = [(info, archive.read(info)) for info in archive.infolist()]
    [(record, lines)] = [member for member in members if member[0].filename.endswith(".dist-info/RECORD")]

    script = zipfile.ZipInfo(record.filename.replace(".dist-info/RECORD", f".data/scripts/{program.name}"))
    script.external_attr = (stat.S_IFREG | 0o755) << 16
    contents = program.read_bytes()
    digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=").decode()
    line = f"{script.filename},sha256={digest},{len(contents)}\n".encode()

    with zipfile.ZipFile(wheel, "w") as archive:
        for info, data in [(script, contents), *members]:
            archive.writestr(info, line + lines if info is record else data, zipfile.ZIP_DEFLATED)

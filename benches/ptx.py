"""Compiles the GPU kernels to the PTX that the library carries, with NVIDIA's compiler from PyPI. It needs no card."""

import argparse
import ctypes
import sys

from .programs import ROOT, install

# The oldest compiler of CUDA 12, whose PTX every driver from 525 on accepts.
COMPILER = "nvidia-cuda-nvrtc-cu12==12.0.140"
OPTIONS = [b"--gpu-architecture=compute_80", b"--std=c++17"]
SOURCE = ROOT / "kernels/src/gpu/kernels.cu"


def compiled() -> str:
    folder = install(COMPILER, "--no-deps") / "nvidia/cuda_nvrtc/lib"
    ctypes.CDLL(str(folder / "libnvrtc-builtins.so.12.0"))
    nvrtc, program = ctypes.CDLL(str(folder / "libnvrtc.so.12")), ctypes.c_void_p()

    def text(kind: str) -> str:
        size = ctypes.c_size_t()
        getattr(nvrtc, f"nvrtcGet{kind}Size")(program, ctypes.byref(size))
        buffer = ctypes.create_string_buffer(size.value + 1)
        getattr(nvrtc, f"nvrtcGet{kind}")(program, buffer)
        return buffer.value.decode()

    nvrtc.nvrtcCreateProgram(ctypes.byref(program), SOURCE.read_bytes(), SOURCE.name.encode(), 0, None, None)
    if nvrtc.nvrtcCompileProgram(program, len(OPTIONS), (ctypes.c_char_p * len(OPTIONS))(*OPTIONS)) != 0:
        sys.exit(text("ProgramLog"))
    # Every start of the program pays for its size, so the compiler's comments and layout go.
    lines = (" ".join(line.partition("//")[0].split()) for line in text("PTX").splitlines())
    header = f"// Made from {SOURCE.name} by `python3 -m benches ptx`. Do not edit."
    return "\n".join([header, *filter(None, lines), ""])


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--check", action="store_true", help="only fail if the PTX is out of date")


def main(args: argparse.Namespace) -> None:
    target, ptx = SOURCE.with_suffix(".ptx"), compiled()
    if not args.check:
        target.write_text(ptx)
    elif target.read_text() != ptx:
        sys.exit(f"{target.name} is out of date; run `python3 -m benches ptx`")

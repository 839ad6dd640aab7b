"""Reads training samples from the TypeScript engines as they are generated."""
import subprocess
from pathlib import Path
from typing import Iterator

import numpy as np

MODELS = Path(__file__).resolve().parent.parent


def samples(script: str, seed: int, *arguments: str) -> Iterator[np.ndarray]:
    """Each record that `script`, a path below models/, emits."""
    command = ["node", str(MODELS / script), str(seed), *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as generator:
        assert generator.stdout is not None
        while header := generator.stdout.read(4):
            length = int.from_bytes(header, "little")
            yield np.frombuffer(generator.stdout.read(4 * length), dtype=np.float32)
    if generator.returncode != 0:
        raise RuntimeError(f"{script} ended with status {generator.returncode}")

"""The optimiser loop that every model shares: schedule, progress, checkpoints and export."""
import argparse
import math
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Dict, Iterator

import torch
from torch import nn
from tqdm import tqdm

from .stream import MODELS

CHECKPOINTS = MODELS.parent / ".cache" / "checkpoints"
CHECKPOINT_SECONDS = 60


@dataclass(frozen=True)
class Export:
    """Where a model goes, an input to trace it with, and the axes of input and output that may vary."""

    path: Path
    example: torch.Tensor
    axes: Dict[int, str]


def options(steps: int) -> argparse.Namespace:
    parser = argparse.ArgumentParser()
    parser.add_argument("--steps", type=int, default=steps, help="optimiser steps in all")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--fresh", action="store_true", help="ignore any checkpoint")
    chosen = parser.parse_args()
    torch.set_num_threads(chosen.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    return chosen


def export(model: nn.Module, target: Export) -> None:
    target.path.parent.mkdir(parents=True, exist_ok=True)
    output_axes = {axis: f"out_{name}" for axis, name in target.axes.items()}
    torch.onnx.export(
        model, target.example, str(target.path), opset_version=13, input_names=["input"], output_names=["output"],
        dynamic_axes={"input": target.axes, "output": output_axes},
    )


def rate_at(step: int, steps: int, peak: float) -> float:
    """A short warm-up, then half a cosine down to nothing."""
    return peak * min(1.0, (step + 1) / 100) * (1 + math.cos(math.pi * step / steps)) / 2


def train(
    name: str,
    model: nn.Module,
    losses: Callable[[int], Iterator[torch.Tensor]],
    save: Callable[[], None],
    chosen: argparse.Namespace,
    peak_rate: float,
) -> None:
    """Takes a step for each loss of `losses(first_step)`. Resumes from a checkpoint, and calls `save` with each."""
    optimiser = torch.optim.AdamW(model.parameters(), lr=peak_rate, weight_decay=0.01)
    checkpoint = CHECKPOINTS / f"{name}.pt"
    first, seconds = 0, 0.0
    if checkpoint.exists() and not chosen.fresh:
        state = torch.load(checkpoint)
        model.load_state_dict(state["model"])
        optimiser.load_state_dict(state["optimiser"])
        first, seconds = state["step"], state["seconds"]
    CHECKPOINTS.mkdir(parents=True, exist_ok=True)

    started = saved = time.monotonic()
    progress = tqdm(range(first, chosen.steps), desc=name, initial=first, total=chosen.steps, mininterval=5)
    running = math.nan
    for step, loss in zip(progress, losses(first)):
        for group in optimiser.param_groups:
            group["lr"] = rate_at(step, chosen.steps, peak_rate)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 5.0)
        optimiser.step()
        running = loss.item() if math.isnan(running) else 0.99 * running + 0.01 * loss.item()
        progress.set_postfix_str(f"loss {running:.4f}", refresh=False)
        if step + 1 == chosen.steps or time.monotonic() - saved > CHECKPOINT_SECONDS:
            saved = time.monotonic()
            state = {"model": model.state_dict(), "optimiser": optimiser.state_dict(), "step": step + 1}
            torch.save({**state, "seconds": seconds + saved - started}, checkpoint)
            save()
    save()
    print(f"{name}: {chosen.steps} steps in {(seconds + time.monotonic() - started) / 60:.1f} minutes")

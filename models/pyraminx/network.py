"""The value and policy network that all three Pyraminx models share."""
import argparse
from typing import Callable, Iterator

import torch
from torch import nn

from ..training.stream import MODELS, samples
from ..training.trainer import Export, export, train

# These sizes are those of shared/pyraminx/learning/encoding.ts.
INPUTS, HOT, TURNS = 84, 10, 8


def new_network() -> nn.Module:
    """Gives the value of a position, then a logit for each turn."""
    model = nn.Sequential(
        nn.Linear(INPUTS, 384), nn.LeakyReLU(inplace=True),
        nn.Linear(384, 160), nn.LeakyReLU(inplace=True),
        nn.Linear(160, 96), nn.LeakyReLU(inplace=True),
        nn.Linear(96, 1 + TURNS),
    )
    for layer in model[::2]:
        nn.init.xavier_uniform_(layer.weight)
    return model


def one_hot(hot: torch.Tensor) -> torch.Tensor:
    rows = hot.reshape(-1, HOT).long()
    return torch.zeros(len(rows), INPUTS).scatter_(1, rows, 1.0)


def batches(script: str, first_step: int, width: int) -> Iterator[torch.Tensor]:
    for record in samples(f"pyraminx/{script}", first_step + 1):
        yield torch.tensor(record).reshape(-1, width)


def train_network(
    name: str,
    model: nn.Module,
    losses: Callable[[int], Iterator[torch.Tensor]],
    chosen: argparse.Namespace,
    rate: float,
) -> None:
    target = Export(MODELS / f"{name}.onnx", torch.zeros(1, INPUTS), {0: "positions"})
    train(name, model, losses, lambda: export(model, target), chosen, peak_rate=rate)

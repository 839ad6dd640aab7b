"""Trains the network that scores candidate moves, then six more, each without one fold of the problems."""
import random
from typing import Iterator, List, Optional

import torch
from torch import nn

from ..training.stream import MODELS, samples
from ..training.trainer import CHECKPOINTS, Export, export, options, train

FOLDS, BATCH, FRESH_PER_STEP, WIDTH = 6, 32, 4, 160
FOLD_SHARE = 0.5


class Pool:
    """Every position generated so far. Labelling is dearer than learning, so each is used several times."""

    def __init__(self) -> None:
        self.stream = samples("detector/choose-data.ts", random.randrange(2 ** 31))
        self.folds: List[int] = []
        self.positions: List[torch.Tensor] = []

    def fill(self, size: int) -> None:
        while len(self.positions) < size:
            record = next(self.stream)
            self.folds.append(int(record[0]))
            self.positions.append(torch.tensor(record[2:], dtype=torch.float16).reshape(-1, int(record[1]) + 1))

    def batch(self, left_out: Optional[int]) -> List[torch.Tensor]:
        picks = (random.randrange(len(self.positions)) for _ in range(10 * BATCH))
        return [self.positions[i] for i in picks if self.folds[i] != left_out][:BATCH]


def network(features: int) -> nn.Module:
    return nn.Sequential(
        nn.Linear(features, WIDTH), nn.ReLU(),
        nn.Linear(WIDTH, 96), nn.ReLU(),
        nn.Linear(96, 64), nn.ReLU(),
        nn.Linear(64, 1),
    )


def loss_of(model: nn.Module, positions: List[torch.Tensor]) -> torch.Tensor:
    """Any right move will do: the loss is the log of the probability that the right ones get together."""
    rows = torch.cat(positions).float()
    sizes = [len(position) for position in positions]
    logits = nn.utils.rnn.pad_sequence(list(model(rows[:, 1:])[:, 0].split(sizes)), True, -1e4)
    right = nn.utils.rnn.pad_sequence(list(rows[:, 0].split(sizes)), True, 0.0)
    return (logits.logsumexp(1) - (logits - 1e4 * (1 - right)).logsumexp(1)).mean()


def main() -> None:
    chosen = options(steps=30_000)
    pool = Pool()
    pool.fill(10 * BATCH)
    features = pool.positions[0].shape[1] - 1
    pool_size = FRESH_PER_STEP * chosen.steps

    def fit(name: str, target: Export, left_out: Optional[int]) -> None:
        model = network(features)

        def losses(first_step: int) -> Iterator[torch.Tensor]:
            for step in range(first_step, chosen.steps):
                pool.fill(FRESH_PER_STEP * step if left_out is None else pool_size)
                yield loss_of(model, pool.batch(left_out))

        train(name, model, losses, lambda: export(model, target), chosen, peak_rate=2e-3)

    example = torch.zeros(2, features)
    export(network(features), Export(CHECKPOINTS / "choose-untrained.onnx", example, {0: "candidates"}))
    fit("choose", Export(MODELS / "choose.onnx", example, {0: "candidates"}), None)
    chosen.steps = int(FOLD_SHARE * chosen.steps)
    for fold in range(FOLDS):
        name = f"choose-without-{fold}"
        fit(name, Export(CHECKPOINTS / f"{name}.onnx", example, {0: "candidates"}), fold)


if __name__ == "__main__":
    main()

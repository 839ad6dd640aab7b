"""Trains a network on the table's true values and shortest turns."""
from typing import Iterator

import torch
from torch.nn import functional

from ..training.trainer import options
from .network import HOT, TURNS, batches, new_network, one_hot, train_network


def main() -> None:
    chosen = options(steps=20_000)
    model = new_network()

    def losses(first_step: int) -> Iterator[torch.Tensor]:
        widths = [1, TURNS, HOT]
        for batch in batches("table-data.ts", first_step, sum(widths)):
            value, closer, positions = batch.split(widths, dim=1)
            found = model(one_hot(positions))
            policy = closer / closer.sum(dim=1, keepdim=True)
            yield functional.mse_loss(found[:, :1], value) + functional.cross_entropy(found[:, 1:], policy)

    train_network("pyraminx-supervised", model, losses, chosen, rate=4e-3)


if __name__ == "__main__":
    main()

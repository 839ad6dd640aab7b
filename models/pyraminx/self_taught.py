"""Trains a network from nothing by autodidactic iteration. It is never shown the table."""
from functools import partial

from ..training.trainer import options
from .autodidactic import autodidactic_losses
from .network import new_network, train_network


def main() -> None:
    chosen = options(steps=20_000)
    model = new_network()
    train_network("pyraminx-self-taught", model, partial(autodidactic_losses, model), chosen, rate=4e-3)


if __name__ == "__main__":
    main()

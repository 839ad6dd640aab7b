"""Continues the supervised network by autodidactic iteration."""
from functools import partial

import torch

from ..training.trainer import CHECKPOINTS, options
from .autodidactic import autodidactic_losses
from .network import new_network, train_network


def main() -> None:
    chosen = options(steps=5_000)
    supervised = CHECKPOINTS / "pyraminx-supervised.pt"
    if not supervised.exists():
        raise SystemExit("This starts from the supervised network. First run: npm run train -- pyraminx-supervised")
    model = new_network()
    model.load_state_dict(torch.load(supervised)["model"])
    train_network("pyraminx-continued", model, partial(autodidactic_losses, model), chosen, rate=1e-3)


if __name__ == "__main__":
    main()

"""Trains the network that finds points and scraps of curve in one channel of a picture."""
from itertools import islice
from typing import Iterator

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from ..training.stream import MODELS, samples
from ..training.trainer import Export, export, options, train

CROP, CELLS, PLANES, WIDTH, BATCH = 48, 24, 8, 24, 16
# The order of the planes is that of PLANES in shared/construction/detector/see/maps.ts.
POINT, POINT_WAY, CURVE, CURVE_WAY, NORMAL = slice(0, 1), slice(1, 3), slice(3, 4), slice(4, 6), slice(6, 8)


class See(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = nn.Conv2d(1, WIDTH, 6, stride=2, padding=2)
        self.blocks = nn.ModuleList(nn.Conv2d(WIDTH, WIDTH, 3, padding=1) for _ in range(3))
        self.head = nn.Sequential(nn.Conv2d(WIDTH, 2 * WIDTH, 1), nn.ReLU(), nn.Conv2d(2 * WIDTH, PLANES, 1))

    def forward(self, picture: torch.Tensor) -> torch.Tensor:
        features = torch.relu(self.stem(picture))
        for block in self.blocks:
            features = features + torch.relu(block(features))
        return self.head(features)


def error_where(mask: torch.Tensor, found: torch.Tensor, wanted: torch.Tensor) -> torch.Tensor:
    return (mask * functional.smooth_l1_loss(found, wanted, reduction="none", beta=0.05)).sum() / (mask.sum() + 1)


def loss_of(found: torch.Tensor, wanted: torch.Tensor) -> torch.Tensor:
    points, curves = wanted[:, POINT], wanted[:, CURVE]
    return (
        60 * functional.binary_cross_entropy_with_logits(found[:, POINT], points)
        + 5 * functional.binary_cross_entropy_with_logits(found[:, CURVE], curves)
        + error_where(points, found[:, POINT_WAY], wanted[:, POINT_WAY])
        + error_where(curves, found[:, CURVE_WAY], wanted[:, CURVE_WAY])
        + error_where(curves, found[:, NORMAL], wanted[:, NORMAL])
    )


def main() -> None:
    chosen = options(steps=16_000)
    model = See().to(memory_format=torch.channels_last)

    def losses(first_step: int) -> Iterator[torch.Tensor]:
        stream = samples("detector/see-data.ts", first_step + 1)
        while True:
            batch = torch.from_numpy(np.stack(list(islice(stream, BATCH))))
            pictures = batch[:, :CROP * CROP].reshape(-1, 1, CROP, CROP)
            yield loss_of(model(pictures), batch[:, CROP * CROP:].reshape(-1, PLANES, CELLS, CELLS))

    target = Export(MODELS / "see.onnx", torch.zeros(1, 1, CROP, CROP), {2: "height", 3: "width"})
    train("see", model, losses, lambda: export(model, target), chosen, peak_rate=4e-3)


if __name__ == "__main__":
    main()

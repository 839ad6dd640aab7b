/** Two phones, two phones held sideways, and a laptop. */
export const SIZES = [
  [360, 640],
  [390, 664],
  [640, 360],
  [844, 390],
  [1366, 768],
];

/** Runs in the page: all that is off screen, cut off, too small or lying over the figure. */
function faultsOnScreen(game) {
  const all = (selector) =>
    [...game.querySelectorAll(selector)].filter((element) => element.checkVisibility({ visibilityProperty: true }));
  // A browser gives a turned shape the box of its turned box.
  const boxOf = (element) => {
    if (!element.matches('.tan')) return element.getBoundingClientRect();
    const corners = element
      .getAttribute('d')
      .match(/[^MLZ]+/g)
      .map((pair) => new DOMPoint(...pair.split(' ')).matrixTransform(element.getScreenCTM()));
    return new DOMQuad(...corners, corners[0]).getBounds();
  };
  const nameOf = (element) => element.ariaLabel ?? element.textContent;
  const holds = (outer, inner) =>
    inner.left >= outer.left - 1 &&
    inner.top >= outer.top - 1 &&
    inner.right <= outer.right + 1 &&
    inner.bottom <= outer.bottom + 1;
  const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const [screen, board, root] = [
    new DOMRect(0, 0, innerWidth, innerHeight),
    boxOf(game.querySelector('.game-board')),
    document.documentElement,
  ];
  const faults = [];
  const check = (isFine, fault) => isFine || faults.push(fault);

  check(root.scrollHeight <= innerHeight && root.scrollWidth <= innerWidth, 'the page scrolls');
  check(!document.querySelector('.masthead')?.checkVisibility(), 'the navigation shows');
  check(holds(screen, board) && board.width * board.height >= 0.53 * innerWidth * innerHeight, 'the board is small');
  for (const control of all('.button')) {
    const box = boxOf(control);
    check(holds(screen, box) && Math.min(box.width, box.height) >= 43.5, `${nameOf(control)} is off screen or small`);
  }
  for (const name of all('.button.tool span'))
    check(holds(boxOf(name.parentElement), boxOf(name)), `${name.textContent} spills`);
  for (const words of all('.game-status'))
    check(words.scrollHeight <= words.clientHeight + 2, `“${words.textContent}” is cut off`);

  const figure = all('.board :is(.given.dot, .goal.dot, .shapes text, .tan, .silhouette, .corner-letter)');
  const covers = all('.button, .game-note, .solid .pyraminx-net');
  for (const part of figure) {
    const name = part.textContent || part.getAttribute('class');
    check(holds(board, boxOf(part)), `${name} is off the board`);
    for (const cover of covers) check(!meet(boxOf(cover), boxOf(part)), `${nameOf(cover)} covers ${name}`);
  }

  const middleOf = (element) => [boxOf(element)].map(({ x, y, width, height }) => [x + width / 2, y + height / 2])[0];
  for (const badge of all('.badge')) {
    const [[x, y], radius] = [middleOf(badge), boxOf(badge).width / 2];
    check(holds(board, boxOf(badge)), 'a badge is off the board');
    for (const part of [...all('.board :is(.dot, .shapes text, .badge)')].filter((other) => other !== badge)) {
      const [partX, partY] = middleOf(part);
      check(Math.hypot(partX - x, partY - y) > radius + 5, `a badge covers ${part.textContent || 'a point'}`);
    }
    const rim = Array.from(
      { length: 48 },
      (_, i) => new DOMPoint(x - board.x + radius * Math.cos(i / 7.6), y - board.y + radius * Math.sin(i / 7.6)),
    );
    for (const curve of all('.board :is(.given, .goal).curve')) {
      const place = (point) =>
        point
          .matrixTransform(new DOMMatrix().translate(board.x, board.y))
          .matrixTransform(curve.getScreenCTM().inverse());
      check(!rim.some((point) => curve.isPointInStroke(place(point))), 'a badge covers a given or a goal');
    }
  }
  return faults;
}

export async function layoutFaults(page) {
  await page.locator('.game-board :is(svg, canvas)').first().waitFor();
  const game = page.locator('.game');
  // The board is measured, and then drawn again at its new size.
  await game.evaluate(async () => {
    await document.fonts.ready;
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
  return game.evaluate(faultsOnScreen);
}

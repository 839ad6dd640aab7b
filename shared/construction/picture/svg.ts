import { PALETTE } from '../../picture/palette.ts';
import { svgDocument } from '../../plane/painting.ts';
import { rounded } from '../../plane/svg.ts';
import { element, escapeXml } from '../../xml/write.ts';
import { FRAME, type Puzzle } from '../puzzle.ts';
import { toleranceOf } from '../solver/scene.ts';
import { type Problem, replay, type Step } from '../steps.ts';
import { letterGivens, namesFor } from '../words.ts';
import { itemsAs, puzzleItems, sceneItems } from './items.ts';
import { type Item, layOut, type Role, type Shape, viewOf } from './layout.ts';

const COLOURS: Partial<Record<Role, string>> = { given: PALETTE.ink, goal: PALETTE.accent, reached: PALETTE.good };

function strokeOf({ role, isPoint, path }: Shape): string {
  const colour = COLOURS[role] ?? PALETTE.cool;
  return element('path', {
    d: path,
    fill: isPoint ? colour : 'none',
    stroke: colour,
    'stroke-width': role === 'drawn' ? 1.2 : 2,
    ...(role === 'goal' && !isPoint && { 'stroke-dasharray': '7 6' }),
  });
}

function letterOf({ label }: Shape): string[] {
  return label
    ? [element('text', { x: rounded(label.at[0]), y: rounded(label.at[1] + 5) }, escapeXml(label.text))]
    : [];
}

/** A picture that stands alone, with no styles or fonts from outside. */
export function svgOf(title: string, items: readonly Item[], width = FRAME, height = FRAME): string {
  const shapes = layOut(
    items,
    viewOf(
      items.map(({ object }) => object),
      width,
      height,
    ),
  );
  const lettering = {
    fill: PALETTE.ink,
    'font-family': 'Georgia, serif',
    'font-style': 'italic',
    'text-anchor': 'middle',
  };
  return svgDocument(
    title,
    width,
    height,
    ...shapes.filter(({ path }) => path).map(strokeOf),
    element('g', lettering, ...shapes.flatMap(letterOf)),
  );
}

export const puzzleSvg = (puzzle: Puzzle, width?: number, height?: number): string =>
  svgOf(puzzle.title, puzzleItems(puzzle), width, height);

/** The givens with what the steps draw, the goal picked out. */
export function constructionSvg(problem: Problem, steps: readonly Step[], goal = 0): string {
  const { given, goals } = problem;
  const objects = replay(given, steps, toleranceOf(problem));
  const items = sceneItems(objects, namesFor(letterGivens(given), steps), (index) =>
    index < given.length ? 'given' : 'drawn',
  );
  return svgOf('A construction', [...items, ...itemsAs('reached', goals[goal])]);
}

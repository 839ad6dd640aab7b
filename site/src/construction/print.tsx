import { isToldInWords, parsePuzzleId } from '../../../shared/construction/id.ts';
import { traceReference } from '../../../shared/construction/instances.ts';
import { isPoint } from '../../../shared/construction/kernel/objects.ts';
import { itemsAs, puzzleItems, sceneItems } from '../../../shared/construction/picture/items.ts';
import { viewOf } from '../../../shared/construction/picture/layout.ts';
import { reasonOf } from '../../../shared/construction/proof/contract.ts';
import { explainSketch } from '../../../shared/construction/proof/explain.ts';
import { pinnedAll } from '../../../shared/construction/sketch.ts';
import { describeSteps, namesFor } from '../../../shared/construction/words.ts';
import type { Printed } from '../print/printed.ts';
import { Diagram } from './Diagram.tsx';

export function printedConstruction(id: string): Printed {
  const puzzle = parsePuzzleId(id);
  const figure = puzzle.figure(puzzle.handles);
  const { given, names, goals } = figure;
  const { steps = [], objects = given } = traceReference(figure) ?? {};
  const subject = [...given, ...goals[0], ...objects.filter(isPoint)];
  // A level or a daily says its task in words. A shared puzzle has only its dashed goal to tell it.
  const shown = puzzleItems(puzzle).filter(({ role }) => role !== 'goal' || !isToldInWords(puzzle));
  const worked = sceneItems(objects, namesFor(names, steps), (index) => (index < given.length ? 'given' : 'drawn'));
  const { lines } = explainSketch(puzzle, { handles: puzzle.handles, program: pinnedAll(steps, given) });
  return {
    title: puzzle.title,
    task: puzzle.statement,
    share: 'half',
    picture: <Diagram items={shown} view={viewOf(subject, 720, 400, 0.62)} label={puzzle.statement} />,
    answer: (
      <Diagram items={[...worked.reverse(), ...itemsAs('reached', goals[0])]} view={viewOf(subject, 360, 300, 0.75)} />
    ),
    steps: describeSteps(names, steps),
    proof: lines.length > 0 ? lines.map((line) => line.claim + reasonOf(line)) : undefined,
  };
}

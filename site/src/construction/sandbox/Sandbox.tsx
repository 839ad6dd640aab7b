import { CircleHelp, Eraser } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type GeoObject, isPoint, pointAt } from '../../../../shared/construction/kernel/objects.ts';
import { present, renumbered, run } from '../../../../shared/construction/kernel/program.ts';
import type { Step } from '../../../../shared/construction/kernel/step.ts';
import { DRAWING_TOOLS, type DrawingTool, SANDBOX_TOOLS } from '../../../../shared/construction/kernel/tools.ts';
import { FRAME, type Puzzle } from '../../../../shared/construction/puzzle.ts';
import {
  BLANK_DRAWING,
  type Drawing,
  type Mark,
  readDrawing,
  toggled,
} from '../../../../shared/construction/sandbox/drawing.ts';
import { dragged, extended } from '../../../../shared/construction/sketch.ts';
import { namesFor } from '../../../../shared/construction/words.ts';
import { messageOf } from '../../../../shared/input/errors.ts';
import { Frame } from '../../shell/Frame.tsx';
import { HistoryButtons } from '../../shell/HistoryButtons.tsx';
import { useDraft } from '../../shell/use-draft.ts';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Board } from '../board/Board.tsx';
import { BoardHelp } from '../board/BoardHelp.tsx';
import { ToolBar } from '../board/ToolBar.tsx';
import { TOOL_TABLE } from '../board/tool-table.ts';
import { useBench } from '../board/use-bench.ts';
import { useView } from '../board/use-view.ts';
import { useZooms } from '../board/use-zooms.tsx';
import { drawingItems } from './drawing-items.ts';
import { Files } from './Files.tsx';
import { Sharing } from './Sharing.tsx';
import { Solving } from './Solving.tsx';
import './sandbox.css';

const BLANK_PAGE: Puzzle = {
  id: 'sandbox',
  title: 'Sandbox',
  statement: 'Draw a figure, mark what is given and what is sought, then have it solved or share it.',
  tools: [],
  handles: {},
  figure: () => ({ given: [], names: [], goals: [], reference: [], sound: true }),
  preciseFigure: () => ({ given: [], goals: [], sound: true }),
};

/** The middle of the frame, and any points that lie outside it. */
const subjectOf = ({ program }: Drawing): GeoObject[] => [
  ...[0.1, 0.9].map((share) => pointAt([share * FRAME, share * FRAME])),
  ...present(run([], program)).filter(isPoint),
];

export function Sandbox(): JSX.Element {
  const draft = useDraft('construction', BLANK_DRAWING, readDrawing);
  const drawing = draft.state;
  const sketch = useMemo(() => ({ handles: {}, program: drawing.program }), [drawing.program]);
  const [subject, setSubject] = useState(() => subjectOf(drawing));
  const [tools, setTools] = useState<readonly DrawingTool[]>(DRAWING_TOOLS);
  const [title, setTitle] = useState('');
  const [helping, setHelping] = useState(false);
  const [remark, setRemark] = useState<{ readonly on: Drawing; readonly text: string }>();

  const change = (next: Drawing, text = ''): void => {
    draft.push(next);
    setRemark({ on: next, text });
  };
  const say = (text: string): void => setRemark({ on: drawing, text });
  const draw = (steps: readonly Step[]): void => {
    const { program } = extended(BLANK_PAGE, sketch, steps);
    change(
      { ...drawing, program },
      `${TOOL_TABLE[steps[steps.length - 1].tool].label} ${namesFor([], program).at(-1)} made.`,
    );
  };
  const keep = (steps: readonly Step[]): void => {
    try {
      draw(renumbered(steps, drawing.given, drawing.program.length));
    } catch (error) {
      say(messageOf(error));
    }
  };
  const mark = (kind: Mark, index: number): void => {
    const next = toggled(drawing, kind, index);
    change(next, `${bench.names[index]} is ${next[kind].includes(index) ? 'now' : 'no longer'} a ${kind}.`);
  };
  const replace = (next: Drawing): void => {
    change(next);
    setSubject(subjectOf(next));
  };
  const bench = useBench({
    puzzle: BLANK_PAGE,
    sketch,
    tools: ['move', ...SANDBOX_TOOLS, 'given', 'goal'],
    firstTool: 'segment',
    onDraw: draw,
    onDrag: (grip, to) => change({ ...drawing, program: (dragged(BLANK_PAGE, sketch, grip, to) ?? sketch).program }),
    onMark: mark,
    onSay: say,
  });
  const camera = useView(subject);
  const zooms = useZooms(camera, bench.scene);
  const items = useMemo(() => drawingItems(drawing, bench.scene), [drawing, bench.scene]);

  return (
    <div class="workbench sandbox">
      <Frame
        look="construction"
        title={BLANK_PAGE.title}
        corner={zooms.fitButton}
        menu={zooms.items}
        status={(remark?.on === drawing && remark.text) || bench.prompt}
        tools={
          <div class="tool-grid">
            <ToolBar bench={bench} />
          </div>
        }
        actions={
          <>
            <HistoryButtons history={draft} />
            <Button label="Clear" icon={Eraser} look="tool" onClick={() => replace(BLANK_DRAWING)} />
            <Button label="How to draw" icon={CircleHelp} look="tool" onClick={() => setHelping(true)} />
          </>
        }
      >
        <Board bench={bench} items={items} camera={camera} />
        {drawing.program.length === 0 && bench.clicks === 0 && <p class="blank-page soft">{BLANK_PAGE.statement}</p>}
      </Frame>
      {helping && (
        <Dialog title="How to draw" onClose={() => setHelping(false)}>
          <p>{BLANK_PAGE.statement} Givens are drawn in ink and goals in dashed orange.</p>
          <BoardHelp tools={bench.tools} />
        </Dialog>
      )}
      <div class="stack sandbox-panel">
        <Solving drawing={drawing} tools={tools} onTools={setTools} onKeep={keep} />
        <Sharing puzzle={{ ...drawing, title, tools }} onTitle={setTitle} />
        <Files drawing={drawing} title={title} onOpen={replace} />
      </div>
    </div>
  );
}

import { Clapperboard, Flag, Sparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { constructionRules } from '../../../../shared/construction/game/rules.ts';
import { landmarks, traceReference } from '../../../../shared/construction/instances.ts';
import { type GeoObject, isPoint, pointAt } from '../../../../shared/construction/kernel/objects.ts';
import type { Step } from '../../../../shared/construction/kernel/step.ts';
import { costOf } from '../../../../shared/construction/kernel/step.ts';
import { isDrawingTool } from '../../../../shared/construction/kernel/tools.ts';
import { LEVELS } from '../../../../shared/construction/levels/index.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { namesFor } from '../../../../shared/construction/words.ts';
import { boxAround, centreOf } from '../../../../shared/plane/point.ts';
import { isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import { usePlayback } from '../../hooks/use-playback.ts';
import { GameShell } from '../../shell/GameShell.tsx';
import { WithGame } from '../../shell/WithGame.tsx';
import { Button } from '../../widgets/Button.tsx';
import { addressOf } from '../address.ts';
import { Board } from '../board/Board.tsx';
import { BoardHelp } from '../board/BoardHelp.tsx';
import { ToolBar } from '../board/ToolBar.tsx';
import { TOOL_TABLE } from '../board/tool-table.ts';
import { useBench } from '../board/use-bench.ts';
import { gameItems } from './game-items.ts';
import { achievementOf, recordAchievement } from './progress.ts';
import { Refusal, refusalText } from './Refusal.tsx';
import { Stars } from './Stars.tsx';
import { type PlayedGame, useHints } from './use-hints.ts';

const REPLAY_MS = 550;
/** A small figure is not blown up to fill the board, since circles have to fit round it. */
const LEAST_ROOM = 120;

const RULES = (
  <p>
    Construct the goal exactly: it must stay right when the given points move, so nothing can be placed by eye. Stars
    are for the fewest moves (L), the fewest plain lines and circles (E), and every variant of the goal (V). Points are
    free. <kbd>G</kbd> shows the goal and <kbd>H</kbd> gives a hint.
  </p>
);

/** The givens and every goal, with room for the handles and for the points that a construction needs. */
function subjectOf({ figure, handles }: Puzzle): GeoObject[] {
  const start = figure(handles);
  const points = [...Object.values(handles).map(pointAt), ...(traceReference(start)?.objects.filter(isPoint) ?? [])];
  const objects = [...start.given, ...start.goals.flat(), ...points];
  return [...objects, { type: 'circle', center: centreOf(boxAround(landmarks(objects))), radius: LEAST_ROOM }];
}

function NextLink({ puzzle }: { readonly puzzle: Puzzle }): JSX.Element {
  const next = LEVELS.includes(puzzle) ? LEVELS[LEVELS.indexOf(puzzle) + 1] : undefined;
  return (
    <a class="button primary" href={next ? addressOf(next.id) : '/construction'}>
      {next ? 'Next level' : 'All levels'}
    </a>
  );
}

function Playing({ game }: { readonly game: PlayedGame }): JSX.Element {
  const { puzzle, state } = game;
  const subject = useMemo(() => subjectOf(puzzle), [puzzle]);
  // A shared puzzle has no statement of its own, so its picture has to tell.
  const [showGoal, setShowGoal] = useState(!LEVELS.includes(puzzle));
  const replay = usePlayback(state, state.program.length, REPLAY_MS);
  const variants = state.verdict.reached.length;

  const draw = (steps: readonly Step[]): void => {
    const made = namesFor(bench.names, steps).at(-1);
    game.play({ steps });
    const { flaw } = game.state.verdict;
    // A closer approximation is news too.
    const refusal = flaw && refusalText(flaw);
    if (refusal && refusal !== (state.verdict.flaw && refusalText(state.verdict.flaw))) game.say(refusal);
    else if (!game.solved)
      game.say(`${TOOL_TABLE[bench.tool].label} ${made} made. ${TOOL_TABLE[bench.tool].prompts[0]}`);
    else if (variants > 1)
      game.say(`${achievementOf(game.id)?.variants.length ?? game.state.found.length} of ${variants} variants found.`);
  };
  const bench = useBench({
    puzzle,
    sketch: state,
    tools: ['move', ...puzzle.tools],
    firstTool: puzzle.tools.find(isDrawingTool) ?? puzzle.tools[0],
    onDraw: draw,
    onDrag: (grip, to) => game.play({ grip, to }),
    onSay: (text) => game.say(text),
  });
  const hints = useHints(game, bench);

  useLayoutEffect(
    () =>
      game.subscribe((event) => {
        const { score, found } = game.state;
        if (event === 'move' && score && !game.result.revealed)
          recordAchievement(game.id, { ...score, variants: found });
      }),
    [game],
  );
  useKeys((event) => {
    const isGoalKey = isPlainKey(event) && event.key.toLowerCase() === 'g';
    if (isGoalKey) setShowGoal(!showGoal);
    return isGoalKey;
  });

  const hidden = replay.playing ? state.program.length - replay.position : 0;
  const letterCurves = hints.overlay !== undefined;
  const items = useMemo(() => {
    const shown = bench.scene.slice(0, bench.scene.length - hidden);
    return gameItems(puzzle.figure(bench.sketch.handles), shown, bench.names, state.verdict, {
      showGoal,
      letterCurves,
    });
  }, [bench.scene, hidden, showGoal, letterCurves]);
  const { L, E } = costOf(state.program);
  const { flaw } = state.verdict;

  return (
    <GameShell
      game={game}
      title={puzzle.title}
      prompt={bench.prompt}
      brief={
        <div class="task">
          <p>{puzzle.statement}</p>
          <p class="tally">
            <span>
              Used: {L}L {E}E
            </span>
            <Stars puzzle={puzzle} done={achievementOf(game.id)} />
          </p>
        </div>
      }
      tools={
        <>
          <ToolBar bench={bench} />
          <Button
            label="Show the goal"
            shortcut="G"
            icon={Flag}
            iconOnly
            look="quiet"
            pressed={showGoal}
            onClick={() => setShowGoal(!showGoal)}
          />
          <Button
            label="Replay"
            icon={Clapperboard}
            iconOnly
            look="quiet"
            pressed={replay.playing}
            disabled={state.program.length === 0}
            onClick={() => (replay.playing ? replay.seek(state.program.length) : replay.toggle())}
          />
        </>
      }
      help={
        <>
          {RULES}
          <BoardHelp tools={bench.tools} />
        </>
      }
      onHint={hints.hint}
      moreHints={<Button label="Suggest" icon={Sparkles} iconOnly disabled={game.solved} onClick={hints.suggest} />}
      onSolution={hints.reveal}
      score={state.score && `${state.score.L}L ${state.score.E}E`}
      next={<NextLink puzzle={puzzle} />}
    >
      <Board bench={bench} items={items} subject={subject} overlay={hints.overlay} />
      {flaw && <Refusal puzzle={puzzle} flaw={flaw} />}
    </GameShell>
  );
}

/** A whole game for any puzzle id. It needs nothing of the page round it. */
export function ConstructionGame({ id }: { readonly id: string }): JSX.Element {
  return (
    <WithGame rules={constructionRules} id={id}>
      {(game) => <Playing game={game} />}
    </WithGame>
  );
}

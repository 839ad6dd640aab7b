import { Eraser, Play, Share2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../../shared/input/errors.ts';
import type { Ring } from '../../../shared/plane/polygon.ts';
import { TAN_SET } from '../../../shared/tangram/exact/tan.ts';
import { composeFigure } from '../../../shared/tangram/game/compose.ts';
import { applyMove, type TangramState } from '../../../shared/tangram/game/rules.ts';
import { makeFigureId } from '../../../shared/tangram/id.ts';
import { Frame } from '../shell/Frame.tsx';
import { HistoryButtons } from '../shell/HistoryButtons.tsx';
import { ShareDialog } from '../shell/ShareDialog.tsx';
import { useDraft } from '../shell/use-draft.ts';
import { Button } from '../widgets/Button.tsx';
import { plural } from '../widgets/format.ts';
import { Board } from './board/Board.tsx';
import { PieceTools } from './board/PieceTools.tsx';
import { useTable } from './board/use-table.ts';

const NO_OUTLINE: readonly Ring[] = [];
const BLANK: TangramState = TAN_SET.map(() => null);

const readDraft = (json: unknown): TangramState =>
  BLANK.reduce((state, _, index) => applyMove(state, { index, to: (json as TangramState)[index] }), BLANK);

function review(state: TangramState): { readonly id?: string; readonly message: string } {
  const pieces = state.filter((piece) => piece !== null);
  const missing = state.length - pieces.length;
  if (missing > 0) return { message: `Arrange all seven pieces into a figure: ${plural(missing, 'piece')} to go.` };
  try {
    return {
      id: makeFigureId(composeFigure(pieces)),
      message: 'Your figure is ready. Others will see only its silhouette.',
    };
  } catch (error) {
    return { message: messageOf(error) };
  }
}

export function Editor(): JSX.Element {
  const draft = useDraft('tangram', BLANK, readDraft);
  const { state } = draft;
  const [remark, setRemark] = useState<{ readonly state: TangramState; readonly text: string }>();
  const [sharing, setSharing] = useState(false);
  const table = useTable({
    outline: NO_OUTLINE,
    state,
    onMove: (move, replacing) => draft.push(applyMove(state, move), replacing),
    onSay: (text) => setRemark({ state, text }),
  });
  const { id, message } = useMemo(() => review(state), [state]);
  return (
    <>
      <Frame
        title="Compose a figure"
        back={{ label: 'the figures', href: '/tangram' }}
        menu={[{ label: 'Clear', icon: Eraser, onClick: (): void => draft.push(BLANK) }]}
        task="Make a figure of your own, then play it or send it to a friend."
        status={remark?.state === state ? remark.text : message}
        tools={
          <div class="tool-grid">
            <PieceTools table={table} />
          </div>
        }
        actions={
          <>
            <HistoryButtons history={draft} />
            <Button
              label="Play it"
              icon={Play}
              look="tool"
              disabled={!id}
              onClick={() => location.assign(`/tangram?p=${id}`)}
            />
            <Button
              label="Share and embed"
              caption="Share"
              icon={Share2}
              look="tool"
              disabled={!id}
              onClick={() => setSharing(true)}
            />
          </>
        }
      >
        <Board table={table} />
      </Frame>
      {sharing && id && <ShareDialog kind="tangram" id={id} onClose={() => setSharing(false)} />}
    </>
  );
}

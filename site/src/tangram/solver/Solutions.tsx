import { ChevronLeft, ChevronRight, Download, Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tangramSvg } from '../../../../shared/tangram/picture.ts';
import { stretchInWords } from '../../../../shared/tangram/rough/warp.ts';
import { download } from '../../files/download.ts';
import { pngOfSvg } from '../../files/pictures.ts';
import { usePlayback } from '../../hooks/use-playback.ts';
import { Button } from '../../widgets/Button.tsx';
import { formatDuration, plural } from '../../widgets/format.ts';
import { JsonDetails } from '../../widgets/JsonDetails.tsx';
import { Figure } from '../Figure.tsx';
import type { Solved } from './worker.ts';

const VISIBLE_MISFIT = 5e-4;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function verdict({ answer: { status, count, solutions }, pieces }: Solved): string {
  if (status === 'unsolvable')
    return pieces ? 'These pieces cannot cover it' : 'This is no tangram: the seven pieces cannot cover it';
  if (status === 'undecided')
    return 'No solution was found, but there may be one: the outline is rough, or was not read as it was meant';
  return count
    ? `${plural(count.total, 'solution')}, ${count.upToSymmetry} up to symmetry`
    : `At least ${plural(solutions.length, 'solution')}`;
}

export function Solutions({ solved }: { readonly solved: Solved }): JSX.Element {
  const { answer, milliseconds } = solved;
  const { outline, solutions, closest, stretch } = answer;
  const [index, setIndex] = useState(0);
  const [showsClosest, setShowsClosest] = useState(false);
  const total = solutions.length;
  const pieces = showsClosest ? closest?.pieces : solutions[index]?.pieces;
  const misfit = (showsClosest ? closest?.misfit : answer.misfit) ?? 0;
  const playback = usePlayback(pieces, pieces?.length ?? 0, 600);
  const saves = {
    SVG: (): void => download('tangram.svg', 'image/svg+xml', tangramSvg(outline, pieces)),
    PNG: async (): Promise<void> =>
      download('tangram.png', 'image/png', await pngOfSvg(tangramSvg(outline, pieces, 1024), 1024)),
    JSON: (): void => download('tangram.json', 'application/json', JSON.stringify(answer)),
  };
  return (
    <div class="stack tight solutions">
      <div class="sheet">
        <Figure
          outline={outline}
          pieces={pieces?.slice(0, playback.position)}
          showsMisfit={misfit > VISIBLE_MISFIT}
          label={pieces ? `Solution ${index + 1}` : 'The outline'}
        />
      </div>
      <p role="status">
        <strong>{verdict(solved)}.</strong>{' '}
        {misfit > VISIBLE_MISFIT && `The pieces miss the dashed outline by ${percent(misfit)} of its area. `}
        {stretch && `${stretchInWords(stretch)} `}
        <span class="soft">
          Searched {plural(answer.stats.nodes, 'position')} in {formatDuration(milliseconds)}.
        </span>
      </p>
      <div class="row spread">
        {closest && (
          <Button label="Show the closest fit" pressed={showsClosest} onClick={() => setShowsClosest(!showsClosest)} />
        )}
        {total > 0 && (
          <div class="row">
            <Button
              label="Previous solution"
              icon={ChevronLeft}
              iconOnly
              disabled={total < 2}
              onClick={() => setIndex((index + total - 1) % total)}
            />
            <span aria-live="polite">
              {index + 1} of {total}
            </span>
            <Button
              label="Next solution"
              icon={ChevronRight}
              iconOnly
              disabled={total < 2}
              onClick={() => setIndex((index + 1) % total)}
            />
          </div>
        )}
        {pieces && (
          <Button
            label={playback.playing ? 'Pause' : 'Piece by piece'}
            icon={playback.playing ? Pause : Play}
            onClick={playback.toggle}
          />
        )}
        {pieces && (
          <div class="row">
            {Object.entries(saves).map(([format, save]) => (
              <Button key={format} label={format} icon={Download} onClick={save} />
            ))}
          </div>
        )}
      </div>
      <JsonDetails value={answer} />
    </div>
  );
}

import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { readGeoGebra } from '../../../../shared/construction/geogebra/read.ts';
import { writeGeoGebra } from '../../../../shared/construction/geogebra/write.ts';
import { run } from '../../../../shared/construction/kernel/program.ts';
import { svgOf } from '../../../../shared/construction/picture/svg.ts';
import type { Drawing } from '../../../../shared/construction/sandbox/drawing.ts';
import { LIMITS } from '../../../../shared/input/limits.ts';
import { download } from '../../files/download.ts';
import { useTask } from '../../hooks/use-task.ts';
import { Button } from '../../widgets/Button.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { plural } from '../../widgets/format.ts';
import { Pending } from '../../widgets/Pending.tsx';
import { drawingItems } from './drawing-items.ts';

interface Props {
  readonly drawing: Drawing;
  readonly title: string;
  readonly onOpen: (drawing: Drawing) => void;
}

const MOST_NAMED = 40;

export function Files({ drawing, title, onOpen }: Props): JSX.Element {
  const opening = useTask<string>();
  const isEmpty = drawing.program.length === 0;

  const open = async (file: File): Promise<string> => {
    // One byte past the limit is enough to be refused.
    const bytes = new Uint8Array(await file.slice(0, LIMITS.geogebraBytes + 1).arrayBuffer());
    const { drawing: opened, skipped } = readGeoGebra(bytes);
    onOpen(opened);
    const more = skipped.length > MOST_NAMED ? ` and ${skipped.length - MOST_NAMED} more` : '';
    const rest = skipped.length > 0 ? ` Left out: ${skipped.slice(0, MOST_NAMED).join(', ')}${more}.` : '';
    return `Opened ${plural(opened.program.length, 'object')}.${rest}`;
  };
  const saveSvg = (): void =>
    download(
      'construction.svg',
      'image/svg+xml',
      svgOf(title || 'Construction', drawingItems(drawing, run([], drawing.program))),
    );
  const saveGeoGebra = (): void =>
    download('construction.ggb', 'application/vnd.geogebra.file', writeGeoGebra(drawing));

  return (
    <section class="stack tight">
      <h2>Files</h2>
      <div class="row">
        <FileButton label="Open .ggb" accept=".ggb" onFile={(file) => opening.start(() => open(file))} />
        <Button label="SVG" icon={Download} disabled={isEmpty} onClick={saveSvg} />
        <Button label="GeoGebra" icon={Download} disabled={isEmpty} onClick={saveGeoGebra} />
      </div>
      {(opening.busy || opening.error) && <Pending label="Opening the file" error={opening.error} />}
      {opening.result && (
        <p class="small" role="status">
          {opening.result}
        </p>
      )}
    </section>
  );
}

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { View } from '../../../../shared/construction/picture/layout.ts';
import { Slider } from '../../widgets/Fields.tsx';
import { Shapes } from '../Diagram.tsx';
import { ProofMarks } from '../play/ProofMarks.tsx';
import type { Entry } from './entries.ts';
import { illustrationOf } from './figure.ts';

const VIEW: View = { width: 320, height: 220, centre: [160, 110], zoom: 1 };
const SWING_MS = 5_000;

/** The figure swings by itself until the slider is touched, or stays still for those who want less motion. */
export function GlossaryEntry({ entry }: { readonly entry: Entry }): JSX.Element {
  const [t, setT] = useState(0);
  const [swings, setSwings] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  useEffect(() => {
    if (!swings) return undefined;
    const start = performance.now();
    let frame = requestAnimationFrame(function swing(now: number): void {
      setT(Math.sin((2 * Math.PI * (now - start)) / SWING_MS));
      frame = requestAnimationFrame(swing);
    });
    return (): void => cancelAnimationFrame(frame);
  }, [swings]);
  const { items, scene, marks } = illustrationOf(entry, t);
  return (
    <div class="stack tight glossary-entry">
      <p>{entry.text}</p>
      <svg class="drawing" viewBox={`0 0 ${VIEW.width} ${VIEW.height}`} role="img" aria-label={entry.title}>
        <Shapes items={items} view={VIEW} />
        <ProofMarks marks={marks} scene={scene} isHolding={false} view={VIEW} />
      </svg>
      <Slider
        label="Move the figure"
        value={t}
        min={-1}
        max={1}
        step={0.01}
        live
        onChange={(value) => {
          setSwings(false);
          setT(value);
        }}
      />
    </div>
  );
}

import { listed } from '../../input/listed.ts';
import { type Claim, type Span, type Spot, spotsIn } from './claim.ts';
import type { ProofLine } from './contract.ts';
import type { Exhibit } from './exhibit.ts';
import type { Knowledge } from './knowledge.ts';
import { THEOREMS } from './theorems/names.ts';
import type { Inference } from './trace-back.ts';
import { claimText, spanName } from './wording.ts';

export interface WrittenLine extends ProofLine {
  /** What it speaks of. */
  readonly claims: readonly Claim[];
  readonly spots: readonly Spot[];
}

/** Radii are said as one chain. */
function chainText(claims: readonly Claim[]): string {
  const spans = claims.flatMap((claim): readonly Span[] => (claim.kind === 'ratio' ? claim.spans : []));
  return [...new Set(spans.map(spanName))].join(' = ');
}

/** The lines of a proof. A point that it brings in is introduced just before its first use. */
export function writeUp(inferences: readonly Inference[], exhibit: Exhibit, knowledge: Knowledge): WrittenLine[] {
  const lines: WrittenLine[] = [];
  const numbers = new Map<Inference | Spot, number>();
  const textOf = (claim: Claim): string => claimText(claim, exhibit);
  const plainText = (claim: Claim): string =>
    claim.kind === 'ratio' ? `${spanName(claim.spans[0])} is shared` : `${textOf(claim)} (between the same two lines)`;
  const introduce = (spot: Spot): void => {
    if (!spot.meaning || numbers.has(spot)) return;
    spot.meaning.from.forEach(introduce);
    const claim = `Let ${spot.name} be ${spot.meaning.words}`;
    numbers.set(
      spot,
      lines.push({
        claim,
        because: THEOREMS.definition,
        theorem: 'definition',
        uses: [],
        claims: [],
        spots: [spot],
      }) - 1,
    );
  };
  for (const inference of inferences) {
    const { theorem, headline, premises, because } = inference.fact;
    const claims = [...inference.claims].filter((claim) => !premises.includes(claim));
    const spots = [...new Set([...premises, ...claims].flatMap(spotsIn))];
    spots.forEach(introduce);
    const said = theorem === 'radii' ? chainText(claims) : listed(claims.map(textOf));
    // A pupil counts the parts that make two triangles alike, so there even the plain ones are named.
    const isCounted = theorem === 'congruent' || theorem === 'similar';
    const grounds = listed(
      premises.flatMap((premise) =>
        !knowledge.isPlain(premise) ? [textOf(premise)] : isCounted ? [plainText(premise)] : [],
      ),
    );
    const reason = because ?? THEOREMS[theorem];
    const line = {
      claim: [headline, said].filter(Boolean).join(', so '),
      because:
        !grounds || theorem === 'length-sums'
          ? reason
          : because
            ? `${reason}: ${grounds}`
            : `${grounds}, and ${reason}`,
      theorem,
      claims: [...claims, ...premises.filter((premise) => !knowledge.isPlain(premise))],
      spots,
      uses: inference.uses.flatMap((used) => numbers.get(used) ?? []).sort((a, b) => a - b),
    };
    numbers.set(inference, lines.push(line) - 1);
  }
  return lines;
}

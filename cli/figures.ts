// Counts the figurative generator's figures, and has them judged by a reader who knows nothing of them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import sharp from 'sharp';
import { seededRandom, shuffled } from '../shared/numeric/random.ts';
import { fitInSquare, pathOf } from '../shared/plane/svg.ts';
import { silhouetteOf } from '../shared/tangram/exact/outline.ts';
import { censusOf } from '../shared/tangram/figurative/census.ts';
import { FAMILIES, type Family } from '../shared/tangram/figurative/families.ts';
import { PLANS } from '../shared/tangram/figurative/figure.ts';
import { GALLERY } from '../shared/tangram/figures/gallery.ts';
import { generatePuzzles } from '../shared/tangram/generate/generate.ts';
import { parseFigureId } from '../shared/tangram/id.ts';
import { element } from '../shared/xml/write.ts';

interface Specimen {
  readonly id: string;
  readonly source: 'figurative' | 'gallery' | 'mixed';
  readonly family?: Family;
}

/** The words that put a figure in a family. A person has to be doing the right thing. */
const WORDS: Record<Family, RegExp> = {
  runner: /\b(run|sprint|jog)/i,
  sitter: /\b(sit|seat)\w* (person|man|woman|figure)|^(person|man|woman|figure)\b.*\b(sit|seat)|^sitting$/i,
  dancer: /\b(danc|ballerina)/i,
  bird: /\b(bird|swan|duck|goose|hen|chick|rooster|ostrich|turkey|heron|stork|flamingo|crane|pigeon|dove|gull|pelican)/i,
  cat: /\b(cat|kitten)\b/i,
  dog: /\b(dog|puppy|terrier)/i,
  horse: /\b(horse|pony|foal)/i,
  rabbit: /\b(rabbit|hare|bunny)/i,
  fish: /fish|shark/i,
  boat: /boat|\b(ship|steamship|yacht|sloop|ketch|schooner|steamer)/i,
  house: /\b(house|cottage|hut|cabin)/i,
  tree: /\b(tree|fir|pine)\b/i,
};
const [COLUMNS, ROWS, CELL] = [6, 5, 220];
const [PER_FAMILY, ABSTRACT] = [15, 24];

const familyIn = (words = ''): Family | undefined => FAMILIES.find((family) => WORDS[family].test(words));

function count(): void {
  const sizes = FAMILIES.map((family) => censusOf(PLANS[family]).size);
  for (const [i, family] of FAMILIES.entries()) console.log(`${family.padEnd(8)} ${sizes[i]}`);
  console.log(`distinct ${censusOf(Object.values(PLANS).flat()).size}`);
}

/** Figures as a request gives them, with the gallery and the abstract generator for comparison. */
function specimens(seed: number): Specimen[] {
  const named = FAMILIES.flatMap((family) => generatePuzzles({ seed, family, count: PER_FAMILY }));
  const abstract = generatePuzzles({ seed, candidates: 10_000, count: ABSTRACT });
  return shuffled<Specimen>(seededRandom(seed), [
    ...named.map(({ id, family }): Specimen => ({ id, family, source: 'figurative' })),
    ...GALLERY.filter(({ group }) => group !== 'convex').map(
      ({ id, name }): Specimen => ({ id, family: familyIn(name), source: 'gallery' }),
    ),
    ...abstract.map(({ id }): Specimen => ({ id, source: 'mixed' })),
  ]);
}

function cellOf({ id }: Specimen, index: number): string {
  const outline = silhouetteOf(parseFigureId(id));
  const fit = fitInSquare(outline.flat(), CELL, 0.12 * CELL);
  const place = `translate(${(index % COLUMNS) * CELL} ${(Math.floor(index / COLUMNS) % ROWS) * CELL})`;
  return element(
    'g',
    { transform: place },
    element('path', { d: pathOf(outline.map((ring) => ring.map(fit))), 'fill-rule': 'evenodd' }),
    element('text', { x: 4, y: 18, 'font-size': 17, fill: '#b00' }, String(index + 1)),
  );
}

async function sheets(seed: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const cells = specimens(Number(seed)).map(cellOf);
  for (let sheet = 0; cells.length > 0; sheet++) {
    const size = { xmlns: 'http://www.w3.org/2000/svg', width: COLUMNS * CELL, height: ROWS * CELL };
    const svg = element('svg', size, ...cells.splice(0, COLUMNS * ROWS));
    writeFileSync(
      join(folder, `sheet-${sheet + 1}.png`),
      await sharp(Buffer.from(svg)).flatten({ background: '#fff' }).png().toBuffer(),
    );
  }
}

function score(seed: string, file: string): void {
  const lines = readFileSync(file, 'utf8').matchAll(/^\s*(\d+)\W+(.*)$/gm);
  const answers = new Map([...lines].map(([, number, words]) => [Number(number), words.trim()]));
  const all = specimens(Number(seed)).map((specimen, i) => ({ ...specimen, said: answers.get(i + 1) ?? '' }));
  const report = (name: string, some: typeof all): void => {
    const wrong = some.filter(({ family, said }) => familyIn(said) !== family);
    console.log(
      `${name.padEnd(10)} ${some.length - wrong.length}/${some.length}  ${wrong.map(({ id, said }) => `${said} (${id})`).join(', ')}`,
    );
  };
  const named = all.filter(({ source }) => source === 'figurative');
  for (const family of FAMILIES)
    report(
      family,
      named.filter((specimen) => specimen.family === family),
    );
  console.log(`figurative ${named.filter(({ family, said }) => familyIn(said) === family).length}/${named.length}`);
  report(
    'gallery',
    all.filter(({ source, family }) => source === 'gallery' && family),
  );
  const things = all.filter(({ source, said }) => source === 'mixed' && !/^(nothing|$)/i.test(said));
  console.log(`mixed      ${things.length}/${ABSTRACT} suggest anything  ${things.map(({ said }) => said).join(', ')}`);
}

const program = new Command('figures');
program.command('count', { isDefault: true }).description('count the distinct figures of each family').action(count);
program.command('sheets <seed> <folder>').description('draw numbered contact sheets without names').action(sheets);
program.command('score <seed> <file>').description('score a reader’s lines, such as "12 cat"').action(score);
await program.parseAsync();

import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { starsOf } from '../../../../shared/construction/game/stars.ts';
import { CHAPTERS, LEVELS } from '../../../../shared/construction/levels/index.ts';
import { puzzleItems } from '../../../../shared/construction/picture/items.ts';
import { viewOf } from '../../../../shared/construction/picture/layout.ts';
import type { Puzzle } from '../../../../shared/construction/puzzle.ts';
import { UnfinishedGames } from '../../catalogue/UnfinishedGames.tsx';
import { useStored } from '../../hooks/use-stored.ts';
import { achievementOf } from '../../progress/achievements.ts';
import { Stars } from '../../shell/Stars.tsx';
import { Select } from '../../widgets/Fields.tsx';
import { addressOf } from '../address.ts';
import { Diagram } from '../Diagram.tsx';
import './play.css';

const CHAPTER_NAMES = Object.fromEntries(CHAPTERS.map(({ title }, i) => [`chapter-${i + 1}`, `${i + 1} ${title}`]));

const countSolved = (levels: readonly Puzzle[]): string =>
  `${levels.filter(({ id }) => achievementOf(id)).length} of ${levels.length}`;

function LevelCard({ level }: { readonly level: Puzzle }): JSX.Element {
  const done = achievementOf(level.id);
  const items = puzzleItems(level).map(({ object, role }) => ({
    object,
    role: done && role === 'goal' ? ('reached' as const) : role,
  }));
  return (
    <a class="card level-card" href={addressOf(level.id)}>
      <Diagram
        items={items}
        view={viewOf(
          items.map(({ object }) => object),
          220,
          160,
          0.76,
        )}
      />
      <span>{level.title}</span>
      <Stars stars={starsOf(level, done)} />
      {done && <Check class="level-done" size={18} role="img" aria-label="solved" aria-hidden="false" />}
    </a>
  );
}

export function LevelMap(): JSX.Element {
  useStored();
  const [chapter, setChapter] = useState('chapter-1');
  const stars = LEVELS.flatMap((level) => starsOf(level, achievementOf(level.id)));
  const next = LEVELS.find(({ id }) => !achievementOf(id));
  return (
    <div class="stack level-map">
      <div class="row spread">
        <div class="stack tight">
          <h1>Ruler and compass</h1>
          <p class="soft">
            {countSolved(LEVELS)} levels solved, {stars.filter(({ earned }) => earned).length} of {stars.length} stars.
            Play them in any order.
          </p>
        </div>
        {next && (
          <a class="button primary" href={addressOf(next.id)}>
            {next === LEVELS[0] ? 'Begin' : 'Continue'}
          </a>
        )}
      </div>
      <UnfinishedGames kind="construction" most={4} />
      <Select
        label="Go to a chapter"
        value={chapter}
        options={CHAPTER_NAMES}
        onChange={(id) => {
          setChapter(id);
          document.getElementById(id)?.scrollIntoView();
        }}
      />
      {CHAPTERS.map(({ title, idea, levels }, i) => (
        <section key={title} id={`chapter-${i + 1}`} class="stack tight">
          <div class="row spread">
            <h2>
              <span class="chapter-number">{i + 1}</span> {title}
            </h2>
            <span class="soft small">{countSolved(levels)}</span>
          </div>
          <p class="soft">{idea}</p>
          <div class="tiles">
            {levels.map((level) => (
              <LevelCard key={level.id} level={level} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}

import { ArrowDown, ArrowUp, Eraser, Plus, Share2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LIMITS } from '../../../shared/input/limits.ts';
import { playUrl } from '../../../shared/play/embed.ts';
import { KIND_NAMES, type PuzzleRef } from '../../../shared/play/game.ts';
import { makeSetId } from '../../../shared/play/set.ts';
import '../catalogue/catalogue.css';
import { useCover } from '../catalogue/use-cover.ts';
import { ShareDialog } from '../shell/ShareDialog.tsx';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { Check, TextField } from '../widgets/Fields.tsx';
import { plural } from '../widgets/format.ts';
import { EMPTY_SET, printAddress } from './links.ts';
import { Picker } from './Picker.tsx';
import './sets.css';
import { type SetDraft, useSetDraft } from './use-set-draft.ts';

function Entry({
  draft,
  puzzle,
  index,
}: {
  readonly draft: SetDraft;
  readonly puzzle: PuzzleRef;
  readonly index: number;
}): JSX.Element {
  const { result: cover, error } = useCover(puzzle);
  const title = `${index + 1}. ${cover?.title ?? KIND_NAMES[puzzle.kind]}`;
  const { puzzles } = draft.set;
  const swap = (other: number): void =>
    draft.change({ puzzles: puzzles.with(index, puzzles[other]).with(other, puzzle) });
  return (
    <li class="sheet cover-row">
      <span class="cover-picture">{cover?.picture}</span>
      <span>
        {title}
        {error && <span class="error">{error}</span>}
      </span>
      <Button
        label={`Earlier: ${title}`}
        icon={ArrowUp}
        iconOnly
        look="quiet"
        disabled={index === 0}
        onClick={() => swap(index - 1)}
      />
      <Button
        label={`Later: ${title}`}
        icon={ArrowDown}
        iconOnly
        look="quiet"
        disabled={index === puzzles.length - 1}
        onClick={() => swap(index + 1)}
      />
      <Button label={`Remove: ${title}`} icon={X} iconOnly look="quiet" onClick={() => draft.toggle(puzzle)} />
    </li>
  );
}

export function SetMaker(): JSX.Element {
  const draft = useSetDraft();
  const { set } = draft;
  const [link, setLink] = useState('');
  const [dialog, setDialog] = useState<'pick' | 'share' | 'clear'>();
  const close = (): void => setDialog(undefined);
  useEffect(() => {
    // A game's menu sends its puzzle here.
    const sent = new URLSearchParams(location.search).get('puzzle');
    if (!sent) return;
    history.replaceState(null, '', location.pathname);
    void draft.addLink(sent);
  }, []);
  const addLink = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await draft.addLink(link)) setLink('');
  };
  const pick = (): void => {
    // A change of nothing clears the last refusal.
    draft.change({});
    setDialog('pick');
  };
  const clear = (): void => {
    draft.change(EMPTY_SET);
    close();
  };
  const refusal = draft.error && (
    <p class="error" role="alert">
      {draft.error}
    </p>
  );
  return (
    <div class="workbench">
      <div class="stack">
        <TextField
          label="Title"
          value={set.title}
          maxLength={LIMITS.puzzleTitleLength}
          onChange={(title) => draft.change({ title })}
        />
        {set.puzzles.length === 0 && (
          <p class="soft">The set is empty. Pick puzzles here, or choose “Add to a set” in any game’s menu.</p>
        )}
        <ol class="stack tight set-list">
          {set.puzzles.map((puzzle, index) => (
            <Entry key={puzzle.id} draft={draft} puzzle={puzzle} index={index} />
          ))}
        </ol>
        <p>
          <Button
            label="Pick puzzles"
            icon={Plus}
            look={set.puzzles.length === 0 ? 'primary' : undefined}
            onClick={pick}
          />
        </p>
        <form class="copy-field" onSubmit={addLink}>
          <TextField label="Or paste links to puzzles, or to a set" value={link} onChange={setLink} />
          <button type="submit" class="button">
            Add
          </button>
        </form>
        {dialog !== 'pick' && refusal}
      </div>
      {set.puzzles.length > 0 && (
        <section class="stack tight">
          <h2>Hand it out</h2>
          <p class="soft">The link holds the whole set, so it lasts, and later changes here do not touch it.</p>
          <Check
            label="Pupils may ask for hints and solutions"
            value={set.allowsHints}
            onChange={(allowsHints) => draft.change({ allowsHints })}
          />
          <div class="row">
            <Button label="Share and embed" icon={Share2} look="primary" onClick={() => setDialog('share')} />
            <a class="button" href={playUrl('', 'set', makeSetId(set))}>
              Play it
            </a>
            <a class="button" href={printAddress(set)}>
              Print it
            </a>
            <Button label="New set" icon={Eraser} onClick={() => setDialog('clear')} />
          </div>
        </section>
      )}
      {dialog === 'pick' && (
        <Dialog title={`Pick puzzles: ${set.puzzles.length} in the set`} onClose={close}>
          {refusal}
          <Picker picked={set.puzzles} onToggle={draft.toggle} />
        </Dialog>
      )}
      {dialog === 'share' && <ShareDialog kind="set" id={makeSetId(set)} onClose={close} />}
      {dialog === 'clear' && (
        <Dialog title="Begin a new set?" onClose={close}>
          <p>
            This one, with {plural(set.puzzles.length, 'puzzle')}, then lives on only in its link. Pasting that here
            brings it back.
          </p>
          <p>
            <Button label="Begin a new set" look="primary" onClick={clear} />
          </p>
        </Dialog>
      )}
    </div>
  );
}

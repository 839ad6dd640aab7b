import type { JSX } from 'preact';
import { DailyPyraminx } from '../pyraminx/play/DailyPyraminx.tsx';
import { PyraminxGame } from '../pyraminx/play/PyraminxGame.tsx';
import { Embedded } from './Embedded.tsx';

export const EmbeddedPyraminx = (): JSX.Element => (
  <Embedded>{(id) => (id ? <PyraminxGame id={id} /> : <DailyPyraminx />)}</Embedded>
);

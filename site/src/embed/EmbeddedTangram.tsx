import type { JSX } from 'preact';
import { DailyTangram } from '../tangram/play/DailyTangram.tsx';
import { TangramGame } from '../tangram/play/TangramGame.tsx';
import { Embedded } from './Embedded.tsx';

export const EmbeddedTangram = (): JSX.Element => (
  <Embedded>{(id) => (id ? <TangramGame id={id} /> : <DailyTangram />)}</Embedded>
);

import type { JSX } from 'preact';
import { ConstructionGame } from '../construction/play/ConstructionGame.tsx';
import { DailyConstruction } from '../construction/play/DailyConstruction.tsx';
import { Embedded } from './Embedded.tsx';

export const EmbeddedConstruction = (): JSX.Element => (
  <Embedded>{(id) => (id ? <ConstructionGame id={id} /> : <DailyConstruction />)}</Embedded>
);

import type { JSX } from 'preact';
import { SetPlay } from '../sets/SetPlay.tsx';
import { Embedded } from './Embedded.tsx';

export const EmbeddedSet = (): JSX.Element => <Embedded>{() => <SetPlay />}</Embedded>;

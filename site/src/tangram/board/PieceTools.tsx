import { FlipHorizontal2, RotateCcw, RotateCw } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../../widgets/Button.tsx';
import type { Table } from './use-table.ts';

export function PieceTools({ table }: { readonly table: Table }): JSX.Element {
  return (
    <>
      <Button label="Turn left" shortcut="Shift+R" icon={RotateCcw} look="tool" onClick={() => table.turn(-1)} />
      <Button label="Turn right" shortcut="R" icon={RotateCw} look="tool" onClick={() => table.turn(1)} />
      <Button label="Flip" shortcut="F" icon={FlipHorizontal2} look="tool" onClick={() => table.flip()} />
    </>
  );
}

import type { Scene } from '../../../../shared/construction/kernel/program.ts';
import { sceneItems } from '../../../../shared/construction/picture/items.ts';
import type { Item } from '../../../../shared/construction/picture/layout.ts';
import type { Drawing } from '../../../../shared/construction/sandbox/drawing.ts';
import { namesFor } from '../../../../shared/construction/words.ts';

export function drawingItems({ program, given, goal }: Drawing, scene: Scene): Item[] {
  const items = sceneItems(scene, namesFor([], program), (index) =>
    given.includes(index) ? 'given' : goal.includes(index) ? 'goal' : 'drawn',
  );
  // What is marked lies on top.
  return items.sort((a, b) => Number(a.role !== 'drawn') - Number(b.role !== 'drawn'));
}

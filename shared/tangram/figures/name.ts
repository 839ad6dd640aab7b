import { FAMILY_NAMES } from '../figurative/families.ts';
import { parseTags } from '../tags.ts';
import { GALLERY } from './gallery.ts';

/** What a figure is called, if it is in the gallery or its id says what it shows. */
export function nameOf(id: string): string | undefined {
  const { figure, family } = parseTags(id);
  return GALLERY.find((other) => other.id === figure)?.name ?? (family && FAMILY_NAMES[family]);
}

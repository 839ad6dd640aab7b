// Matches CSS selectors against elements. What depends on a pointer or a state, such as :hover, never matches.
import { XmlElement } from '@rgrove/parse-xml';
import { type AttributeSelector, isTraversal, type PseudoSelector, parse, type Selector } from 'css-what';
import { childrenOf, nameOf } from '../../../xml/read.ts';

export type { Selector };

/** Matching recurses once for each part. */
const MOST_PARTS = 64;

/** The selectors of a list. A browser drops a list that it cannot read, and so does this. */
export function selectorsOf(list: string): Selector[][] {
  try {
    return list.split('(', MOST_PARTS).length < MOST_PARTS
      ? parse(list).filter(({ length }) => length <= MOST_PARTS)
      : [];
  } catch {
    return [];
  }
}

export function specificityOf(selector: readonly Selector[]): number {
  const weightOf = (part: Selector): number => {
    if (part.type === 'attribute') return part.name === 'id' && part.ignoreCase === 'quirks' ? 1e6 : 1e3;
    if (part.type !== 'pseudo') return part.type === 'tag' ? 1 : 0;
    if (!Array.isArray(part.data)) return 1e3;
    return part.name === 'where' ? 0 : part.data.reduce((most, inner) => Math.max(most, specificityOf(inner)), 0);
  };
  return selector.reduce((sum, part) => sum + weightOf(part), 0);
}

const wordsOf = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

/** An id, class or tag that whatever matches must have, or `*`. Rules are filed under it. */
export function keyOf(selector: readonly Selector[]): string {
  const last = selector.slice(selector.findLastIndex(isTraversal) + 1);
  for (const part of last.toReversed()) {
    if (part.type === 'attribute' && part.ignoreCase === 'quirks') return `${part.name}=${part.value}`;
    if (part.type === 'tag') return part.name;
  }
  return '*';
}

export function keysOf(element: XmlElement): Set<string> {
  const { id, class: classes } = element.attributes;
  return new Set(['*', nameOf(element), `id=${id}`, ...wordsOf(classes).map((name) => `class=${name}`)]);
}

function hasAttribute({ attributes }: XmlElement, { name, action, value }: AttributeSelector): boolean {
  const own: string | undefined = attributes[name];
  if (own === undefined) return false;
  if (action === 'element') return wordsOf(own).includes(value);
  if (action === 'start') return own.startsWith(value);
  if (action === 'end') return own.endsWith(value);
  if (action === 'any') return own.includes(value);
  return action === 'exists' || own === value;
}

/** Whether `place`, from 1, is of the form an + b. */
function isNth(place: number, formula: string): boolean {
  const text = formula.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const [a, b] = text.includes('n') ? text.split('n') : ['0', text];
  const [step, offset] = [Number(/\d/.test(a) ? a : `${a}1`), place - Number(b)];
  return step === 0 ? offset === 0 : offset % step === 0 && offset / step >= 0;
}

const parentOf = ({ parent }: XmlElement): XmlElement | undefined =>
  parent instanceof XmlElement ? parent : undefined;

/** `spend` is told of the work, which a sheet can make grow without bound. */
export function matcher(
  spend: (steps: number) => void,
): (element: XmlElement, selector: readonly Selector[]) => boolean {
  const siblingsOf = (element: XmlElement): XmlElement[] => {
    const parent = parentOf(element);
    spend((parent?.children.length ?? 0) / 4);
    return parent ? childrenOf(parent) : [element];
  };

  const hasPseudo = (element: XmlElement, { name, data }: PseudoSelector): boolean => {
    if (Array.isArray(data) && ['is', 'where', 'not'].includes(name))
      return data.some((inner) => matches(element, inner)) !== (name === 'not');
    const [, which, kind] = /^(first|last|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
    if (!which) return name === 'root' && !parentOf(element);
    const peers = siblingsOf(element).filter((peer) => kind === 'child' || peer.name === element.name);
    const place = which.endsWith('last') ? peers.length - peers.indexOf(element) : peers.indexOf(element) + 1;
    return isNth(place, typeof data === 'string' ? data : '1');
  };

  const reachedFrom = (element: XmlElement, { type }: Selector): XmlElement[] => {
    if (type === 'adjacent' || type === 'sibling') {
      const siblings = siblingsOf(element);
      return siblings.slice(0, siblings.indexOf(element)).slice(type === 'adjacent' ? -1 : 0);
    }
    const ancestors: XmlElement[] = [];
    for (let parent = parentOf(element); parent; parent = parentOf(parent)) ancestors.push(parent);
    return type === 'descendant' ? ancestors : ancestors.slice(0, type === 'child' ? 1 : 0);
  };

  const matches = (element: XmlElement, selector: readonly Selector[], last = selector.length - 1): boolean => {
    if (last < 0) return true;
    const part = selector[last];
    spend(1 + (part.type === 'attribute' ? (element.attributes[part.name]?.length ?? 0) / 32 : 0));
    if (isTraversal(part)) return reachedFrom(element, part).some((other) => matches(other, selector, last - 1));
    const holds =
      part.type === 'universal' ||
      (part.type === 'tag' && part.name === nameOf(element)) ||
      (part.type === 'attribute' && hasAttribute(element, part)) ||
      (part.type === 'pseudo' && hasPseudo(element, part));
    return holds && matches(element, selector, last - 1);
  };
  return matches;
}

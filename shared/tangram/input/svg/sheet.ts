// Cuts CSS into rules and declarations, and keeps those that bear on what is drawn where.

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
}

export const INHERITED = [
  'clip-rule',
  'color',
  'fill',
  'fill-opacity',
  'fill-rule',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'visibility',
];
export const PROPERTIES = [
  ...INHERITED,
  'clip-path',
  'mask',
  'display',
  'opacity',
  'stop-color',
  'stop-opacity',
  'vector-effect',
  'transform',
  'transform-box',
  'transform-origin',
  'translate',
  'rotate',
  'scale',
];

/** At-rules whose content holds on a plain screen. Print, dark themes and key frames do not. */
const ALWAYS = /^@(layer\b|supports\b|media\s+(only\s+)?(all|screen)$)/i;

const withoutComments = (text: string): string => text.replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, ' ');

export function declarationsOf(text: string): Declaration[] {
  return withoutComments(text)
    .split(';')
    .flatMap((declaration) => {
      const colon = declaration.indexOf(':');
      const name = declaration.slice(0, Math.max(0, colon)).trim();
      const [value, flag] = declaration.slice(colon + 1).split('!');
      const isVariable = name.startsWith('--');
      const property = isVariable ? name : name.toLowerCase();
      if (!(isVariable || PROPERTIES.includes(property)) || value.trim() === '') return [];
      return [{ property, value: value.trim(), isImportant: flag?.trim().toLowerCase() === 'important' }];
    });
}

export function rulesOf(sheet: string): Rule[] {
  const text = withoutComments(sheet);
  const rules: Rule[] = [];
  let selectors = '';
  // `depth` counts the open blocks, leaving out those of at-rules that always hold.
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of `${text}}`.matchAll(/"[^"\n]*"|'[^'\n]*'|[{};]/g)) {
    if (mark === '{' && depth === 0) {
      selectors = text.slice(start, index).trim();
      depth = ALWAYS.test(selectors) ? 0 : 1;
    } else if (mark === '{') {
      depth++;
      continue;
    } else if (mark === '}' && depth > 0) {
      if (--depth > 0) continue;
      if (!selectors.startsWith('@')) rules.push({ selectors, declarations: declarationsOf(text.slice(start, index)) });
    } else if (depth > 0 || mark.length > 1) continue;
    start = index + 1;
  }
  return rules.filter(({ declarations }) => declarations.length > 0);
}

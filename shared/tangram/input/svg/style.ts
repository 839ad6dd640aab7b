// The cascade: presentation attributes, then style sheets by specificity, then the style attribute.
import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../input/errors.ts';
import { LIMITS } from '../../../input/limits.ts';
import { keyOf, keysOf, matcher, type Selector, selectorsOf, specificityOf } from './selectors.ts';
import { type Declaration, declarationsOf, INHERITED, PROPERTIES, rulesOf } from './sheet.ts';

export { nameOf } from '../../../xml/read.ts';

/** Values are in lower case, but for references. The `transform` attribute has a syntax of its own and is left out. */
export type Style = Readonly<Record<string, string | undefined>>;

export type Styler = (element: XmlElement, parent: Style) => Style;

interface Entry {
  readonly selector: readonly Selector[];
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const ATTRIBUTES = PROPERTIES.filter((name) => !['transform', 'translate', 'rotate', 'scale'].includes(name));
/** No colour or transform is as long, and variables that name each other could grow without bound. */
const LONGEST_VALUE = 1_000;

const isVariable = (property: string): boolean => property.startsWith('--');

function entriesByKey(sheets: readonly string[]): Map<string, Entry[]> {
  const entries = new Map<string, Entry[]>();
  sheets.flatMap(rulesOf).forEach(({ selectors, declarations }, order) => {
    for (const selector of selectorsOf(selectors)) {
      const filed = entries.get(keyOf(selector)) ?? [];
      filed.push({ selector, specificity: specificityOf(selector), order, declarations });
      entries.set(keyOf(selector), filed);
    }
  });
  return entries;
}

function withVariables(value: string, style: Style): string {
  return value
    .slice(0, LONGEST_VALUE)
    .replace(
      /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
      (_, name, fallback = '') => style[name] ?? fallback,
    )
    .slice(0, LONGEST_VALUE)
    .trim();
}

export function stylerFor(sheets: readonly string[]): Styler {
  const entries = entriesByKey(sheets);
  let work = 0;
  const spend = (steps: number): void => {
    work += steps;
    if (work > LIMITS.svgStyleSteps)
      throw new InputError(
        `The styles of the SVG take more than the limit of ${LIMITS.svgStyleSteps} steps to apply.`,
        'too-large',
      );
  };
  const matches = matcher(spend);

  const declaredFor = (element: XmlElement): Map<string, string> => {
    const { attributes } = element;
    const declarations = [...keysOf(element)]
      .flatMap((key) => entries.get(key) ?? [])
      .filter(({ selector }) => matches(element, selector))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((entry) => {
        spend(entry.declarations.length);
        return entry.declarations;
      })
      .concat(declarationsOf(attributes.style ?? ''));
    const declared = new Map(ATTRIBUTES.filter((name) => attributes[name]).map((name) => [name, attributes[name]]));
    for (const { property, value } of [...declarations, ...declarations.filter(({ isImportant }) => isImportant)])
      declared.set(property, value);
    return declared;
  };

  return (element: XmlElement, parent: Style): Style => {
    const inherited = Object.entries(parent).filter(([name]) => INHERITED.includes(name) || isVariable(name));
    const style: Record<string, string | undefined> = Object.fromEntries(inherited);
    const declared = [...declaredFor(element)].sort(([a], [b]) => Number(isVariable(b)) - Number(isVariable(a)));
    spend(4 * (inherited.length + declared.length));
    for (const [property, text] of declared) {
      spend(Math.min(text.length, LONGEST_VALUE) / 8);
      const value = withVariables(text, style);
      const lower = value.toLowerCase();
      if (lower === 'inherit') style[property] = parent[property];
      else if (lower === 'initial') style[property] = undefined;
      else if (lower !== '' && lower !== 'unset') style[property] = lower.startsWith('url(') ? value : lower;
    }
    return style;
  };
}

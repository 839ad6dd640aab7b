import type { XmlElement } from '@rgrove/parse-xml';

export type Style = Readonly<Record<string, string | undefined>>;

const INHERITED = ['fill', 'fill-rule', 'fill-opacity', 'visibility'];
const PROPERTIES = [...INHERITED, 'display', 'opacity'];

export const nameOf = ({ name }: XmlElement): string => name.replace(/.*:/, '');

function declarationsOf(text: string): Style {
  const pairs = text
    .split(';')
    .map((declaration) => declaration.split(':').map((part) => part.replace('!important', '').trim().toLowerCase()));
  return Object.fromEntries(pairs.filter(([property]) => PROPERTIES.includes(property)));
}

/** The rules of style sheets by selector. Drawing programs write only lone tags, classes and ids. */
export function rulesOf(sheets: readonly string[]): Map<string, Style> {
  const rules = new Map<string, Style>();
  for (const rule of sheets.join('').split('}')) {
    const [selectors, body = ''] = rule.split('{');
    const declarations = declarationsOf(body);
    for (const selector of selectors.split(',').map((part) => part.split('*/').at(-1)?.trim() ?? ''))
      rules.set(selector, { ...rules.get(selector), ...declarations });
  }
  return rules;
}

export function styleOf(element: XmlElement, parent: Style, rules: ReadonlyMap<string, Style>): Style {
  const { attributes } = element;
  const selectors = [
    nameOf(element),
    ...(attributes.class ?? '').split(/\s+/, 16).map((name) => `.${name}`),
    `#${attributes.id}`,
  ];
  const layers = [
    Object.fromEntries(PROPERTIES.map((property) => [property, attributes[property]?.trim().toLowerCase()])),
    ...selectors.map((selector) => rules.get(selector) ?? {}),
    declarationsOf(attributes.style ?? ''),
  ];
  const own = (property: string): string | undefined =>
    layers.map((layer) => layer[property]).findLast((value) => value !== undefined && value !== 'inherit');
  return Object.fromEntries(
    PROPERTIES.map((property) => [
      property,
      own(property) ?? (INHERITED.includes(property) ? parent[property] : undefined),
    ]),
  );
}

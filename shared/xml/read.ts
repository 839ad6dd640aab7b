import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { InputError, messageOf } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';

export const childrenOf = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

/** Without the prefix of its namespace. */
export const nameOf = ({ name }: XmlElement): string => name.slice(name.lastIndexOf(':') + 1);

/** The parser recurses, so depth is counted before it starts. */
function checkDepth(text: string, name: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<[^<>!?][^<>]*>/gs)) {
    if (tag[1] === '!') continue;
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > LIMITS.xmlDepth)
      throw new InputError(`${name} nests its elements more than ${LIMITS.xmlDepth} deep.`, 'too-large');
  }
}

/** Illustrator keeps styles in entities. Each stands for its plain text: none is fetched, or expanded within another. */
function entitiesOf(text: string, name: string): (reference: string) => string | undefined {
  const declarations = text.matchAll(/<!ENTITY\s+([^\s<]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g);
  const values = new Map(Array.from(declarations, ([, entity, double, single]) => [`&${entity};`, double ?? single]));
  let expanded = 0;
  return (reference: string): string | undefined => {
    expanded += values.get(reference)?.length ?? 0;
    if (expanded > LIMITS.textBytes)
      throw new InputError(
        `${name} has entities that expand past the limit of ${LIMITS.textBytes} bytes.`,
        'too-large',
      );
    return values.get(reference);
  };
}

/** The root element. `name` says in messages what the text is. */
export function readXml(text: string, name: string): XmlElement | undefined {
  checkDepth(text, name);
  try {
    const options = { ignoreUndefinedEntities: true, resolveUndefinedEntity: entitiesOf(text, name) };
    return parseXml(text.trim(), options).root ?? undefined;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is damaged. ${messageOf(error).split('\n')[0]}`);
  }
}

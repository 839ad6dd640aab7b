import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { InputError, messageOf } from '../input/errors.ts';
import { LIMITS } from '../input/limits.ts';

export const childrenOf = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

/** The parser recurses, so depth is counted before it starts. */
function checkDepth(text: string, name: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<[^<>!?][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > LIMITS.xmlDepth)
      throw new InputError(`${name} nests its elements more than ${LIMITS.xmlDepth} deep.`, 'too-large');
  }
}

/** The root element. No entity is ever expanded or fetched. `name` says in messages what the text is. */
export function readXml(text: string, name: string): XmlElement | undefined {
  checkDepth(text, name);
  try {
    return parseXml(text.trim(), { ignoreUndefinedEntities: true }).root ?? undefined;
  } catch (error) {
    throw new InputError(`${name} is damaged. ${messageOf(error).split('\n')[0]}`);
  }
}

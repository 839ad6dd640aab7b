/** Text made safe for the content or an attribute of an XML element. Characters that XML forbids are dropped. */
export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '').replace(/[<>&"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** An element whose `content` is XML already. */
export function element(name: string, attributes: Readonly<Record<string, unknown>>, ...content: string[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${pairs.join('')}${content.length > 0 ? `>${content.join('')}</${name}>` : '/>'}`;
}

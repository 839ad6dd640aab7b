import type { JSX } from 'preact';
import { nameOf, type OpenApi, resolved, type Schema } from './openapi.ts';

/** Text with `code` in it. */
export const Prose = ({ text = '' }: { readonly text?: string }): JSX.Element => (
  <>{text.split('`').map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</>
);

function typeOf(document: OpenApi, given: Schema): string {
  const { type, enum: values, items, oneOf, anyOf, minimum, maximum } = resolved(document, given);
  if (values) return values.join(' | ');
  const range = minimum !== undefined && maximum !== undefined && maximum < 1e12 ? `, ${minimum} to ${maximum}` : '';
  const choices = (oneOf ?? anyOf)?.map((choice) => typeOf(document, choice)).join(' or ');
  return (
    nameOf(given) ?? choices ?? (items ? `list of ${typeOf(document, items)}` : `${[type].flat()[0] ?? 'any'}${range}`)
  );
}

/** The fields of an object, those of objects within it included, unless they have a name of their own. */
function rowsOf(document: OpenApi, { properties = {}, required = [] }: Schema, prefix: string): JSX.Element[] {
  return Object.entries(properties).flatMap(([name, schema]) => {
    const { description, default: fallback } = resolved(document, schema);
    return [
      <div key={prefix + name}>
        <dt>
          <code>{prefix + name}</code> {required.includes(name) && <span class="soft small">required</span>}
        </dt>
        <dd class="small">
          <span class="soft">{typeOf(document, schema)}.</span> <Prose text={description} />{' '}
          {fallback !== undefined && `By default ${JSON.stringify(fallback)}.`}
        </dd>
      </div>,
      ...rowsOf(document, schema.items ?? schema, `${prefix}${name}${schema.items ? '[]' : ''}.`),
    ];
  });
}

interface Props {
  readonly document: OpenApi;
  readonly title: string;
  readonly schema?: Schema;
}

export function Fields({ document, title, schema = {} }: Props): JSX.Element | null {
  const whole = resolved(document, schema);
  const rows = (whole.oneOf ?? [whole]).flatMap((choice) => rowsOf(document, choice, ''));
  return rows.length === 0 ? null : (
    <details>
      <summary>{title}</summary>
      <dl class="fields">{rows}</dl>
    </details>
  );
}

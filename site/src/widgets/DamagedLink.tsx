import type { JSX } from 'preact';

interface Props {
  readonly title?: string;
  readonly reason: string;
  /** The link itself is in order. */
  readonly isWhole?: boolean;
  /** Where other puzzles are. */
  readonly href: string;
}

export function DamagedLink({ title = 'This puzzle link is damaged', reason, isWhole, href }: Props): JSX.Element {
  return (
    <div class="sheet stack prose" role="alert">
      <h1>{title}</h1>
      <p>{reason}</p>
      {!isWhole && (
        <p class="soft">
          The link may have been cut short when it was copied. Ask for it again; your saved games are untouched.
        </p>
      )}
      <p>
        <a class="button primary" href={href}>
          Choose another puzzle
        </a>
      </p>
    </div>
  );
}

import type { JSX } from 'preact';
import { isPlainKey, useKeys } from '../../hooks/use-keys.ts';
import { Button } from '../../widgets/Button.tsx';
import { TOOL_TABLE } from './tool-table.ts';
import type { Bench } from './use-bench.ts';

/** The tools, with their keys. Esc drops what was begun. */
export function ToolBar({ bench }: { readonly bench: Bench }): JSX.Element {
  useKeys((event) => {
    const tool = bench.tools.find((other) => isPlainKey(event) && TOOL_TABLE[other].key === event.key.toUpperCase());
    if (tool) bench.choose(tool);
    if (event.key === 'Escape') bench.cancel();
    return tool !== undefined;
  });
  return (
    <>
      {bench.tools.map((tool) => {
        const { label, caption, key, icon } = TOOL_TABLE[tool];
        return (
          <Button
            key={tool}
            label={label}
            shortcut={key}
            icon={icon}
            caption={caption}
            look="tool"
            pressed={tool === bench.tool}
            onClick={() => bench.choose(tool)}
          />
        );
      })}
    </>
  );
}

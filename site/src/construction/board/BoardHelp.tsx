import type { JSX } from 'preact';
import { ToolDemo } from './ToolDemo.tsx';
import { type BoardTool, TOOL_TABLE } from './tool-table.ts';

export function BoardHelp({ tools }: { readonly tools: readonly BoardTool[] }): JSX.Element {
  return (
    <>
      <p>
        <strong>Mouse or touch.</strong> Pick a tool and tap what it asks for, or drag from one point to the next. Taps
        snap to points, crossings and curves. Drag the paper to pan; pinch or turn the wheel to zoom.
      </p>
      <p>
        <strong>Keyboard.</strong> On the board, <kbd>N</kbd> goes to the next point, crossing or curve (back with{' '}
        <kbd>Shift</kbd>), the arrows move freely, <kbd>Enter</kbd> chooses and <kbd>Esc</kbd> lets go. <kbd>+</kbd>,{' '}
        <kbd>-</kbd> and <kbd>0</kbd> zoom.
      </p>
      <ul class="tiles small tool-lessons" style={{ '--tile': '17rem' }}>
        {tools.map((tool) => {
          const { label, key, prompts } = TOOL_TABLE[tool];
          return (
            <li key={key}>
              <ToolDemo tool={tool} />
              <p>
                <strong>{label}</strong> <kbd>{key}</kbd>
                <br />
                {prompts.join(' ')}
              </p>
            </li>
          );
        })}
      </ul>
    </>
  );
}

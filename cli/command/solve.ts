import { createReadStream } from 'node:fs';
import { InputError, messageOf } from '../../shared/input/errors.ts';
import { LIMITS } from '../../shared/input/limits.ts';
import { FAULT_STATUS, problemDocument } from '../../shared/input/problem-document.ts';
import type { PuzzleKind } from '../../shared/play/game.ts';
import { kindOf, type RequestFlags, SOLVERS } from './answers.ts';
import { complain, EXIT, printable } from './exit.ts';

interface Flags extends RequestFlags {
  readonly json?: boolean;
  readonly svg?: boolean;
  readonly kind?: PuzzleKind;
}

const STANDARD_INPUT = '-';
const VERDICTS = {
  solved: 'Solved.',
  unsolvable: 'There is no solution.',
  undecided: 'No solution was found, but there may be one.',
};

async function read(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > LIMITS.fileBytes)
        throw new InputError(`It is larger than the limit of ${LIMITS.fileBytes} bytes.`, 'too-large');
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`It cannot be read: ${messageOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

async function solveOne(file: string, { json, svg, kind, ...flags }: Flags): Promise<number> {
  try {
    const bytes = await read(file);
    const outcome = await SOLVERS[kind ?? kindOf(bytes)](bytes, flags);
    const { answer } = outcome;
    console.log(
      json ? JSON.stringify(answer) : svg ? outcome.svg() : [VERDICTS[answer.status], ...outcome.lines()].join('\n'),
    );
    return answer.status === 'solved' ? EXIT.done : EXIT.noSolution;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (json) console.log(JSON.stringify(problemDocument(FAULT_STATUS[error.fault], error.message)));
    complain(`${file === STANDARD_INPUT ? 'standard input' : file}: ${error.message}`);
    return EXIT.badInput;
  }
}

/** A bad file does not stop the others; the worst outcome sets the exit code. */
export async function solveCommand(files: readonly string[], flags: Flags): Promise<void> {
  if (flags.svg && files.length > 1) throw new InputError('--svg draws one file at a time.');
  if (files.length === 0 && process.stdin.isTTY)
    throw new InputError('Name a file to solve, or pipe one in. See figurate solve --help.');
  let worst: number = EXIT.done;
  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    if (files.length > 1 && !flags.json) console.log(`${printable(file)}:`);
    worst = Math.max(worst, await solveOne(file, flags));
  }
  process.exitCode = worst;
}

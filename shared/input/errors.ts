/** Why input was refused: it is wrong, it is past a stated limit, or its type is not read. */
export type InputFault = 'invalid' | 'too-large' | 'unsupported';

/** A fault in what the caller gave. Its message names the cause and is safe to show. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly fault: InputFault;

  constructor(message: string, fault: InputFault = 'invalid') {
    super(message);
    this.fault = fault;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The result, or the reason that the input was refused. */
export function orRefusal<Result>(act: () => Result): Result | InputError {
  try {
    return act();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

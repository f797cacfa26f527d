export const Exit = { Done: 0, Problems: 1, Failed: 2, Interrupted: 130 } as const;

/** What a command has to say, to a person and to a script. */
export interface Outcome {
  readonly exitCode: number;
  readonly lines: readonly string[];
  readonly json: object;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

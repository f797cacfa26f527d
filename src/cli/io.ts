export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What the command uses of its process. */
export interface Io {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** From this call on, Ctrl-C aborts the signal and leaves the process running. */
  catchInterrupt(): AbortSignal;
}

export interface Output {
  log(line: string): void;
  error(line: string): void;
}

/** Where the JDK's classes print: the console of the workspace that is running. */
export const standardStreams: { output: Output } = { output: console };

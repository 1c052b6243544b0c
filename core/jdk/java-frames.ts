export interface JavaFrame {
  className: string;
  method: string;
  file: string | null;
  line: number;
}

/** The frames of users' Java at the point where an error was made, innermost first. The compiler's runtime knows them. */
export const javaFrames: { of(error: Error): JavaFrame[] } = { of: () => [] };

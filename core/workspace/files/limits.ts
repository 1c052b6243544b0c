export const MAX_FILES = 10_000;
export const MAX_BYTES = 50 * 1024 * 1024;
/** Files of any kind. It ends the walk of a whole disk. */
export const MAX_LISTED = 200_000;

/** Its message is for the user. */
export class LimitExceeded extends Error {}

export function tooManyFiles(): LimitExceeded {
  return new LimitExceeded(
    `There are more than ${MAX_FILES.toLocaleString('en')} files here, which is the limit. Open one module, or only its resources.`,
  );
}

export function tooMuchText(path: string): LimitExceeded {
  return new LimitExceeded(
    `With ${path} there is more than ${MAX_BYTES / 1024 / 1024} MB of text here, which is the limit. Open one module, or leave large files out.`,
  );
}

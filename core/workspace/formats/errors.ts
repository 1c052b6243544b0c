/** Its message is for the user. */
export class FormatError extends Error {}

export function newerVersion(subject: string): FormatError {
  return new FormatError(`${subject} was made by a newer version of Beanscope. Update Beanscope to open it.`);
}

export function filenameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing slash, or empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The folder that holds a file's `src/main`, with its slash. */
export function moduleOf(path: string): string {
  return path.slice(0, Math.max(0, path.indexOf('src/main/')));
}

/** Where `folders` are laid over each other, the first on top, the file that is seen in the place of `path`. */
export function overlaid(path: string, folders: readonly string[], files: ReadonlyMap<string, unknown>): string {
  const home = folders.find((folder) => path.startsWith(folder));
  const namesakes = home === undefined ? [] : folders.map((folder) => folder + path.slice(home.length));
  return namesakes.find((each) => files.has(each)) ?? path;
}

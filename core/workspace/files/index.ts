export { decodeFile } from './decode.ts';
export { entryFiles } from './entries.ts';
export { classpathRoots, isWorthReading, isWorthWalking } from './layout.ts';
export { LimitExceeded, MAX_BYTES } from './limits.ts';
export { chooseFiles, openFiles, type FileSource, type OpenedFiles } from './open.ts';
export { UnreadableZip, zippedFiles } from './zip.ts';

export { decodeFile, type Decoded } from './decode.ts';
export { entryFiles, isSpringXml } from './entries.ts';
export { classpathRoots, isWorthReading, isWorthWalking } from './layout.ts';
export { LimitExceeded, MAX_BYTES, MAX_FILES } from './limits.ts';
export { chooseFiles, openFiles, type FileSource, type OpenedFiles, type OpenOptions } from './open.ts';
export { UnreadableZip, zippedFiles } from './zip.ts';

// The TypeScript compiler, which is mostly Babel's parser and Sucrase. Only packs.ts imports this.
export { compile } from '../typescript/program.ts';

export { compile, type Main, type Program } from './program.ts';
export { library } from './library.ts';

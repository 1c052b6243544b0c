export { isBootApplication } from './frameworks/boot.ts';
export { JavaProject } from './project.ts';

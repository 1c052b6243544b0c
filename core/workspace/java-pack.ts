// The Java language, its JDK and what is known of projects. Only packs.ts imports this.
export { JavaProject } from '../project/index.ts';
export { whereaboutsOf } from '../project/whereabouts.ts';
import 'virtual:pack/java';

// What is timed in Node. Each subject sets up, checks its own result, and gives a function that takes one sample.
import { beansOf, checkGraph, workspaceOf } from './beans.js';
import { library } from './build.js';
import { now } from './clock.js';
import { GROWING } from './shapes.js';

/**
 * @typedef {import('./beans.js').Bean & { type: Function, isPrototype?: boolean }} Recipe
 * @typedef {object} Container
 * @property {(recipe: Recipe) => void} [decorate] What its decorators do as a class is loaded. It is not timed.
 * @property {() => object} create
 * @property {(container: object, recipe: Recipe) => void} addClass The container calls the constructor.
 * @property {(container: object, recipe: Recipe) => void} addFunction A function of ours does.
 * @property {(container: object, name: string) => object} get
 * @typedef {{ count: number, container?: string, style?: 'addClass' | 'addFunction', traced?: boolean,
 *   kept?: boolean, boots?: number, language?: 'java' | 'typescript', shape?: string }} Options
 * @typedef {() => number | Promise<number>} Sampler
 */

/** A sample makes this many beans whatever the size of the graph, so each size pays for its own garbage. */
export const BEANS_IN_A_SAMPLE = 20_000;
const CALLS_IN_A_SAMPLE = 200_000;

class Node {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }
}

/**
 * The peers read what a bean needs from its class, so each bean gets a class of its own.
 * @param {string[]} needs
 * @returns {Function}
 */
function classNeeding(needs) {
  const parameters = needs[0] === needs[1] && needs.length > 0 ? [needs[0]] : needs;
  return new Function(
    `return class { constructor(${parameters}) { this.left = ${needs[0]}; this.right = ${needs[1]}; } }`,
  )();
}

/** @param {Options} options */
async function byCode({ count, container: name, style }) {
  /** @type {Container} */
  const kind = (await import(`./containers/${name}.js`)).default;
  const recipeOf = ({ name, needs }, isPrototype) => {
    if (style === 'addFunction') return { name, needs, isPrototype, type: Node };
    const recipe = { name, needs: [...new Set(needs)], isPrototype, type: classNeeding(needs) };
    kind.decorate?.(recipe);
    return recipe;
  };
  const beans = beansOf(count);
  const recipes = beans.map((bean) => recipeOf(bean, false));
  const fill = () => {
    const container = kind.create();
    for (const recipe of recipes) kind[style](container, recipe);
    for (const recipe of recipes) kind.get(container, recipe.name);
    return container;
  };
  const container = fill();
  checkGraph(beans, (bean) => kind.get(container, bean));
  return { kind, container, fill, recipeOf, names: beans.map((bean) => bean.name) };
}

/**
 * @param {Options} options With `kept`, what is made stays alive until the sample ends.
 * @param {() => unknown} work
 * @returns {Sampler} the milliseconds that `work` takes
 */
function timeEach({ count, kept, boots = Math.ceil(BEANS_IN_A_SAMPLE / count) }, work) {
  return async () => {
    const made = [];
    const start = now();
    for (let done = 0; done < boots; done++) {
      if (kept) made.push(await work());
      else await work();
    }
    return (now() - start) / boots;
  };
}

/**
 * @param {(index: number) => unknown} get
 * @returns {Sampler} the nanoseconds that `get` takes
 */
function timeCalls(get) {
  return () => {
    const start = now();
    for (let call = 0; call < CALLS_IN_A_SAMPLE; call++) if (!get(call)) throw new Error('There is no bean.');
    return ((now() - start) * 1e6) / CALLS_IN_A_SAMPLE;
  };
}

/** @param {Options} options */
async function byXml({ count, traced }) {
  const { runWorkspace } = await library();
  const workspace = workspaceOf(count);
  const boot = async (options) => {
    const events = [];
    const session = await runWorkspace(workspace, {
      ...options,
      onEvent: traced ? (event) => events.push(event) : undefined,
    });
    if (!session.succeeded) throw new Error('The boot failed.');
    return { session, events };
  };
  let printed;
  const { session } = await boot({ onOutput: (text) => (printed = text.trim()) });
  const last = beansOf(count).at(-1);
  const isWired = `${last.name}.left === ${last.needs[0]} && ${last.name}.right === ${last.needs[1]}`;
  await session.execute({ kind: 'evaluate', code: `console.log(${isWired})` });
  if (printed !== 'true') throw new Error('The last bean is wired wrongly.');
  return boot;
}

/**
 * A whole run with the trace on. Its text differs each time, so that nothing is left from the last one's compile.
 * @param {Options} options
 */
async function afresh({ count, shape }) {
  const { runWorkspace } = await library();
  let files = GROWING[shape](count);
  return async () => {
    files = files.map(({ path, text }) => ({ path, text: `${text}\n` }));
    const events = [];
    const { succeeded } = await runWorkspace({ files }, { onEvent: (event) => events.push(event) });
    if (!succeeded || !events.some(({ type, bean }) => type === 'create' && bean === 'last'))
      throw new Error('The boot failed.');
    return events;
  };
}

const TURNS = 10_000_000;

/** TypeScript asks for the 32 bits that Java's `int` has by itself. */
const LOOPS = {
  java: {
    path: 'Loop.java',
    text: `@org.springframework.stereotype.Component public class Loop {
      public int run(int turns) { int hash = 1; for (int i = 0; i < turns; i++) hash = hash * 31 + (i ^ hash >> 3); return hash; }
    }`,
  },
  typescript: {
    path: 'loop.ts',
    text: `import { Component } from 'beanscope';
    @Component export class Loop {
      run(turns: number) { let hash = 1; for (let i = 0; i < turns; i++) hash = (Math.imul(hash, 31) + (i ^ hash >> 3)) | 0; return hash; }
    }`,
  },
};

/** @param {Options} options */
async function loop({ language }) {
  const { runWorkspace } = await library();
  let expected = 1;
  for (let i = 0; i < TURNS; i++) expected = (Math.imul(expected, 31) + (i ^ (expected >> 3))) | 0;
  let printed;
  const session = await runWorkspace({ files: [LOOPS[language]] }, { onOutput: (text) => (printed = text) });
  return async () => {
    printed = undefined;
    const start = now();
    await session.execute({ kind: 'evaluate', code: `console.log(loop.run(${TURNS}))` });
    if (printed !== String(expected)) throw new Error(`The loop gave ${printed}.`);
    return now() - start;
  };
}

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** @type {Record<string, (options: Options) => Promise<Sampler>>} */
export const SUBJECTS = {
  create: async (options) => timeEach(options, (await byCode(options)).fill),

  async singleton(options) {
    const { kind, container, names } = await byCode(options);
    return timeCalls((call) => kind.get(container, names[call % names.length]));
  },

  async prototype(options) {
    const { kind, container, names, recipeOf } = await byCode(options);
    const bean = { name: 'made', needs: names.slice(-2) };
    kind[options.style](container, recipeOf(bean, true));
    const get = () => kind.get(container, 'made');
    const [left, right] = bean.needs.map((name) => kind.get(container, name));
    if (get() === get() || get().left !== left || get().right !== right) throw new Error('The prototype is wrong.');
    return timeCalls(get);
  },

  boot: async (options) => timeEach(options, await byXml(options)),

  afresh: async (options) => timeEach(options, await afresh(options)),

  loop,

  /** The megabytes that a booted workspace holds, with its trace. */
  async memory(options) {
    const boot = await byXml(options);
    const kept = [];
    return async () => {
      const before = heapInUse();
      kept.push(await boot());
      return (heapInUse() - before) / 1e6;
    };
  },
};

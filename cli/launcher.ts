#!/usr/bin/env node
// Loads the command's chunks, and keeps what V8 compiles of each beside it, because compiling is half of a short run.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

type Chunk = (module: { exports: object }, exports: object, load: (name: string) => unknown, file: string) => void;

const loaded = new Map<string, { exports: object }>();
const unsaved = new Map<string, Script>();

function load(name: string): unknown {
  if (!name.startsWith('./')) return module.require(name);
  if (!loaded.has(name)) {
    const chunk = { exports: {} };
    const file = join(__dirname, name);
    loaded.set(name, chunk);
    compile(file)(chunk, chunk.exports, load, file);
  }
  return loaded.get(name)!.exports;
}

function compile(filename: string): Chunk {
  // The tag differs with V8's version and flags, and with the processor.
  const cache = `${filename}.${cachedDataVersionTag()}.cache`;
  const cachedData = ifPossible(() => readFileSync(cache));
  const code = `(function (module, exports, require, __filename) {'use strict';${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(code, { filename, cachedData });
  if (!cachedData) unsaved.set(cache, script);
  return script.runInThisContext() as Chunk;
}

/** The file appears whole, since another run may read it at any moment. */
function save(script: Script, file: string): void {
  const partial = `${file}.${process.pid}`;
  // It fails before the work is done, where the folder is read-only.
  writeFileSync(partial, '');
  writeFileSync(partial, script.createCachedData());
  renameSync(partial, file);
}

function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// V8 would optimise the Java parser after one small file, and Node would wait for that before it exits.
const FOR_RUNNING = '--wasm-tiering-budget=100000000';
// It may parse thousands of files, and passes once through much code. Optimising that fully takes as long as the work.
// Nearly all that outlives the young generation is kept to the end, so a full collection would find little.
const FOR_INSPECTING = [
  '--wasm-tiering-budget=20000000 --no-turbo-inlining --interrupt-budget=600000',
  '--semi-space-growth-factor=16 --heap-growing-percent=1500',
].join(' ');
setFlagsFromString(process.argv[2] === 'inspect' ? FOR_INSPECTING : FOR_RUNNING);
// By the end, a script also has the functions that were compiled at their first call.
process.on('exit', () => ifPossible(() => unsaved.forEach(save)));
load('./main.js');

// An export is a promise. Add to the list, and never take from it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as beanscope from './index.ts';

const ENTRY = 'core/index.ts';
const promised = readFileSync('core/fixtures/exports.txt', 'utf8').trim().split('\n');

const program = ts.createProgram([ENTRY], { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
const checker = program.getTypeChecker();
const exported = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!)
  .map(({ name }) => (name in beanscope ? name : `type ${name}`));

it('still exports every value and type that it ever has', () => {
  // A type may become a class.
  const isKept = (entry) => exported.includes(entry) || exported.includes(entry.replace('type ', ''));
  expect(promised.filter((entry) => !isKept(entry))).toEqual([]);
});

it('exports nothing that is not in the list', () => {
  expect(exported.filter((entry) => !promised.includes(entry))).toEqual([]);
});

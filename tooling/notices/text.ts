import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath } from 'vite';
import { addToGroup } from '../../core/lang/groups.ts';
import { REMARKS, STANDARD_TERMS } from './known.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  repository?: string | { url: string };
}

const OWN_LICENCE = new URL('../../LICENSE', import.meta.url);
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = '='.repeat(80);

/** The licences of the packages that these files belong to. Packages with the same terms share a section. */
export function noticesFor(files: string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(normalizePath(file))?.[0] ?? []));
  const headings = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    const terms = [REMARKS[manifest.name] ?? [], termsOf(folder, manifest)].flat().join('\n\n');
    addToGroup(headings, terms, headingOf(manifest));
  }
  const sections = [...headings].map(([terms, names]) => [RULE, ...names, RULE, '', terms].join('\n'));
  const own = `Beanscope\n\n${readFileSync(OWN_LICENCE, 'utf8')}\nIt contains the software and fonts below.`;
  return `${[own, ...sections].join('\n\n')}\n`;
}

function headingOf({ name, version, license, repository }: Manifest): string {
  const url = typeof repository === 'object' ? repository.url : repository;
  return [name, version, license && `(${license})`, url?.replace(/^git\+|\.git$/g, '')].filter(Boolean).join(' ');
}

function termsOf(folder: string, { name, license = 'no licence', author }: Manifest): string[] {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (texts.length > 0) return texts;
  if (!Object.hasOwn(STANDARD_TERMS, license))
    throw new Error(`${name} is bundled, names ${license} and has no text of it. Add one to tooling/notices/known.ts.`);
  const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
  return [`Copyright (c) ${holder}`, STANDARD_TERMS[license]];
}

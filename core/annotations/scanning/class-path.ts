// The classes of a package and of those below it, in the order in which Spring meets their files.
import type { Class, ClassLoader } from '../../lang/index.ts';
import { countWhile } from '../../lang/lists.ts';

interface ClassFile {
  path: string;
  type: Class;
}

const sortedFiles = new WeakMap<ClassLoader, ClassFile[]>();

/** In the name of the package, `*` stands for any part of one name and `**` for any number of names. */
export function classesIn(loader: ClassLoader, basePackage: string, resourcePattern: string = '**/*.class'): Class[] {
  const folder = basePackage.replaceAll('.', '/').replace(/^\/+|\/+$/g, '');
  const pattern = folder ? `${folder}/${resourcePattern}` : resourcePattern;
  const [fixed] = pattern.split(/[*?]/, 1);
  const files = classFiles(loader);
  const found: Class[] = [];
  let matcher: RegExp | undefined;
  for (let at = firstFrom(files, fixed); files[at]?.path.startsWith(fixed); at++)
    if ((matcher ??= toRegExp(pattern)).test(files[at].path)) found.push(files[at].type);
  return found;
}

/** At any depth. */
export function classesNestedIn(type: Class): Class[] {
  const prefix = `${type.getName().replaceAll('.', '/')}$`;
  const files = classFiles(type.loader);
  const found: Class[] = [];
  for (let at = firstFrom(files, prefix); files[at]?.path.startsWith(prefix); at++) found.push(files[at].type);
  return found;
}

export function splitPackages(text: string): string[] {
  return text.split(/[,;\s]+/).filter((name) => name !== '');
}

function classFiles(loader: ClassLoader): ClassFile[] {
  let files = sortedFiles.get(loader);
  if (!files) {
    files = loader
      .classes()
      .filter(({ descriptor }) => descriptor.origin !== 'built-in' && !descriptor.local)
      .map((type) => ({ path: `${type.getName().replaceAll('.', '/')}.class`, type }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    sortedFiles.set(loader, files);
  }
  return files;
}

function firstFrom(files: ClassFile[], prefix: string): number {
  return countWhile(files.length, (at) => files[at].path < prefix);
}

function toRegExp(pattern: string): RegExp {
  const source = pattern.replace(/(\*\*\/)+|\*+|\?|[^\w/]/g, (token) => {
    if (token.endsWith('/')) return '(?:[^/]+/)*';
    return token.startsWith('*') ? '[^/]*' : token === '?' ? '[^/]' : `\\${token}`;
  });
  return new RegExp(`^${source}$`);
}

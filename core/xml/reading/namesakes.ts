import { ClassPathResource, FileSystemResource, pathOf, type Resource } from '../../context/index.ts';
import { ClassLoader, type SourceRange } from '../../lang/index.ts';
import { tracer } from '../../trace/index.ts';

/** Several modules may have a file of one name on the classpath. This takes the importer's own, and says so. */
export function nearestNamesake(resource: Resource, importer: Resource, source: SourceRange): Resource {
  const paths = resource instanceof ClassPathResource ? ClassLoader.current.locate(resource.getPath()) : [];
  if (paths.length < 2) return resource;
  const from = pathOf(importer) ?? '';
  const shared = (path: string): number => [...path].findIndex((letter, index) => letter !== from[index]);
  const [nearest, ...others] = paths.sort((a, b) => shared(b) - shared(a));
  tracer?.problem('info', {
    code: 'shadowed-resource',
    message: `${nearest} was read, and not ${others.join(' or ')}. Spring takes whichever is first on the classpath.`,
    source,
    fix: { title: 'To read them all, write classpath*: before the name.' },
  });
  return new FileSystemResource(nearest);
}

// What the trace says of a project as a whole: where its application starts, and what that cannot see.
import { qualified } from '../java/imports.ts';
import type { ClassDescriptor } from '../lang/index.ts';
import type { Whereabouts } from '../trace/index.ts';
import type { Application } from './builds/applications.ts';
import type { ParsedSource } from './sources.ts';

/** `sources` are all of the workspace's, and `classes` those on the class path. `started` names the application's class. */
export function whereaboutsOf(
  sources: readonly ParsedSource[],
  classes: readonly ClassDescriptor[],
  started: string | undefined,
  application: Application | undefined,
): Whereabouts {
  const seen = new Set(classes.map(({ source }) => source?.file));
  const source = classes.find(({ name }) => name === started)?.source;
  return {
    application: application?.web ?? (source && { name: started!, source }),
    modules: application?.modules.map(({ folder, needs }) => ({ folder, needs: needs.map((each) => each.folder) })),
    outside: sources.flatMap((unit) =>
      'types' in unit && !seen.has(unit.path)
        ? unit.types.map(({ name, source }) => ({ name: qualified(unit.packageName, name), source }))
        : [],
    ),
  };
}

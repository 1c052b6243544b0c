// A workspace with no main is booted for the user. On a JVM, a main has to do that.
import { qualified } from '../../../core/java/imports.ts';
import { unqualified } from '../../../core/lang/names.ts';
import { startingPoints } from '../../../core/workspace/starting-points.ts';
import type { WorkspaceFile } from '../../../core/workspace/types.ts';
import { classpathNames } from './layout.ts';
import type { Compiled } from './compiled.ts';

const SPRING = 'org.springframework.';

/** There is none if there is nothing to boot. */
export function launcherFor({ run, files, settings }: Compiled): { name: string; file: WorkspaceFile } | undefined {
  const { xml, classes, application } = startingPoints(run);
  if (xml.length + classes.length === 0) return undefined;
  // A class with no package can be named only by another.
  const packageName =
    (classes.length > 0 ? classes : run.loader.classes())
      .map((type) => type.getPackageName())
      .sort((a, b) => a.length - b.length)[0] ?? '';
  const taken = new Set(run.loader.classes().map((type) => type.getSimpleName()));
  const imports = new Set<string>();
  const simpleNames = new Map<string, string>();
  function refer(binaryName: string): string {
    const name = binaryName.replaceAll('$', '.');
    const simple = unqualified(name);
    if ((simpleNames.get(simple) ?? name) !== name || !binaryName.includes('.')) return name;
    simpleNames.set(simple, name);
    if (name !== qualified(packageName, simple)) imports.add(`import ${name};\n`);
    return simple;
  }

  const sources = classes.map((type) => `${refer(type.getName())}.class`);
  const locations = xml.map((path) => JSON.stringify(classpathNames(path, files)[0]));
  function bootContainer(): string[] {
    const isContext = settings.container === 'context';
    const [variable, type] = !isContext
      ? ['factory', 'beans.factory.support.DefaultListableBeanFactory']
      : [
          'context',
          classes.length > 0
            ? 'context.annotation.AnnotationConfigApplicationContext'
            : 'context.support.GenericApplicationContext',
        ];
    const reader = (name: string): string => `new ${refer(SPRING + name)}(${variable})`;
    const strictness = ['setAllowCircularReferences', 'setAllowBeanDefinitionOverriding'];
    return [
      `var ${variable} = new ${refer(SPRING + type)}();`,
      ...(settings.strict ? strictness.map((setter) => `${variable}.${setter}(false);`) : []),
      ...(xml.length > 0
        ? [`${reader('beans.factory.xml.XmlBeanDefinitionReader')}.loadBeanDefinitions(${locations.join(', ')});`]
        : []),
      ...(classes.length > 0
        ? [
            `${isContext ? variable : reader('context.annotation.AnnotatedBeanDefinitionReader')}.register(${sources.join(', ')});`,
          ]
        : []),
      ...(isContext ? ['context.refresh();'] : []),
    ];
  }
  function bootApplication(): string[] {
    const starter = refer(`${SPRING}boot.SpringApplication`);
    if (xml.length === 0) return [`${starter}.run(${sources[0]}, args);`];
    return [
      `var application = new ${starter}(${sources[0]});`,
      `application.setSources(new ${refer('java.util.LinkedHashSet')}<>(${refer('java.util.List')}.of(${locations.join(', ')})));`,
      'application.run(args);',
    ];
  }

  const body = (application ? bootApplication() : bootContainer()).map((line) => `    ${line}\n`).join('');
  let name = 'Main';
  while (taken.has(name) || files.some(({ path }) => path === `${name}.java`)) name = `Context${name}`;
  const parts = [
    packageName && `package ${packageName};\n`,
    [...imports].sort().join(''),
    `public class ${name} {\n  public static void main(String[] args) {\n${body}  }\n}\n`,
  ];
  return { name: qualified(packageName, name), file: { path: `${name}.java`, text: parts.filter(Boolean).join('\n') } };
}

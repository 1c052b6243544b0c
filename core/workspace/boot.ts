// The boot for the user: what a `main` would do, had the workspace one.
import * as spring from '../api/index.ts';
import { DefaultListableBeanFactory, Survey, type BeanFactory } from '../beans/index.ts';
import type { Class } from '../lang/index.ts';
import type { Run } from './run.ts';

/** `surveying` tries every bean, and goes on past each failure. */
export function boot(run: Run, surveying: boolean = false): BeanFactory {
  const { strict, container } = run.settings;
  run.loader.standIns = true;
  const factory = new DefaultListableBeanFactory();
  factory.setAllowCircularReferences(!strict);
  factory.setAllowBeanDefinitionOverriding(!strict);
  if (surveying) factory.parts.survey = new Survey(factory.parts);

  const classes = run.loader.classes().filter(isAnnotatedBean);
  const entries = entriesOf(run, classes);
  const Context = entries.length > 0 ? spring.GenericApplicationContext : spring.AnnotationConfigApplicationContext;
  const context = container === 'context' ? new Context(factory) : undefined;
  const registry = context ?? factory;
  const tolerantly = (read: () => unknown): void => {
    try {
      read();
    } catch (error) {
      factory.parts.tolerate(undefined, error);
    }
  };
  for (const entry of entries)
    tolerantly(() => new spring.XmlBeanDefinitionReader(registry).loadBeanDefinitions(entry));
  if (entries.length === 0) {
    const reader = new spring.AnnotatedBeanDefinitionReader(registry);
    for (const type of classes) tolerantly(() => reader.register(type));
  }
  context?.refresh();
  return registry;
}

/** An XML file that a class imports is no more an entry than one that another file imports. */
function entriesOf({ settings, workspace }: Run, classes: Class[]): string[] {
  if (settings.entries.length > 0) return settings.entries;
  const imported = classes
    .flatMap((type) => type.findAnnotation(spring.ImportResource) ?? [])
    .flatMap(({ value, locations }) => [value, locations].flat())
    .map((location) => String(location).replace(/^(classpath\*?:)?\/?/, ''));
  return entryFiles(workspace.files).filter((path) => !imported.includes(path));
}

function isAnnotatedBean(type: Class): boolean {
  if (type.descriptor.kind !== 'class' || type.descriptor.local || !type.descriptor.annotations) return false;
  if (type.isAbstract() && !type.allMethods().some((method) => method.findAnnotation(spring.Lookup))) return false;
  const marks = [spring.Component, spring.Named, spring.ComponentScan, spring.Import, spring.ImportResource];
  return marks.some((mark) => type.findAnnotation(mark));
}

function entryFiles(files: { path: string; text: string }[]): string[] {
  const xml = files.filter(({ path, text }) => path.endsWith('.xml') && /<(\w+:)?beans?\b/.test(text));
  const imported = xml.flatMap(({ text }) =>
    [...text.matchAll(/import\s+resource="(?:.*[/:])?([^"]*)"/g)].map((match) => match[1]),
  );
  return xml.map(({ path }) => path).filter((path) => !imported.includes(path.split('/').at(-1)!));
}

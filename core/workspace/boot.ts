// The boot for the user: what a `main` would do, had the workspace one.
import { AnnotatedBeanDefinitionReader, AnnotationConfigApplicationContext } from '../api/annotations.ts';
import { DefaultListableBeanFactory, type BeanDefinitionRegistry, type BeanFactory } from '../beans/index.ts';
import { GenericApplicationContext } from '../context/index.ts';
import { isBeansReport } from '../project/beans-report.ts';
import { applyProfiles, profilesInWebXml } from '../project/web-profiles.ts';
import type { Class } from '../lang/index.ts';
import { untraced } from '../trace/index.ts';
import { installWebScopes } from '../web/index.ts';
import { XmlBeanDefinitionReader } from '../xml/index.ts';
import { packs } from './packs.ts';
import type { Run } from './run.ts';
import { startingPoints, type StartingPoints } from './starting-points.ts';
import type { WorkspaceFile } from './types.ts';

/**
 * Returns nothing when the boot had errors, which are in the trace by then. `surveying` tries every bean. That, and a
 * boot of Java that is only read, go on past each failure.
 */
export function boot(run: Run, surveying: boolean = false): BeanFactory | undefined {
  const { report, children = [], strays = [], ...points } = startingPoints(run);
  if (report) return drawReport(run, report);
  run.loader.standIns = true;
  if (points.xml.length + points.classes.length + children.length === 0)
    run.tracer?.problem('warning', NOTHING_TO_BOOT);
  const root = bootOne(run, points, surveying);
  const parent = root.container instanceof GenericApplicationContext ? root.container : undefined;
  for (const file of strays) bootOne(run, { xml: [file], classes: [] }, surveying, parent, true);
  const all = [root, ...children.map((xml) => bootOne(run, { xml, classes: [] }, surveying, parent))];
  return all.every(({ isSound }) => isSound) ? root.container : undefined;
}

function bootOne(
  run: Run,
  { xml: entries, classes, application }: StartingPoints,
  surveying: boolean,
  parent?: GenericApplicationContext,
  isStray: boolean = false,
): { container: BeanFactory; isSound: boolean } {
  const { strict, container } = run.settings;
  const factory = new DefaultListableBeanFactory();
  factory.setAllowCircularReferences(!strict);
  factory.setAllowBeanDefinitionOverriding(!strict);
  run.webScopes = installWebScopes(factory);
  const survey = surveying || run.isOnlyRead ? factory.spi.beginSurvey(surveying) : undefined;

  const Context =
    classes.length === 0 && entries.length > 0 ? GenericApplicationContext : AnnotationConfigApplicationContext;
  const context = parent
    ? new GenericApplicationContext(factory, parent)
    : container === 'context'
      ? new Context(factory)
      : undefined;
  const registry = context ?? factory;
  if (context && run.java) run.java.prepare(context, application, isStray);
  else if (context) applyProfiles(context.getEnvironment(), profilesInWebXml(run.loader.resources));
  const report = run.isOnlyRead && !parent && run.workspace.files.find(({ text }) => isBeansReport(text));
  if (context && report) packs.reports!.applyReport(context, report.path, report.text);

  const xml = new XmlBeanDefinitionReader(registry);
  function load(): boolean {
    for (const entry of entries) xml.loadFile(entry);
    if (classes.length > 0) register(classes, registry, factory);
    // A file that is not XML gave no beans, so each reference into it would be a false alarm.
    return !xml.hasMalformedFile;
  }
  try {
    if (context && application) packs.spring!.startApplication(context, application, run.java?.mayBeOld ?? false, load);
    else if (load()) context?.refresh();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    factory.spi.tolerate(undefined, error);
  } finally {
    // What a command asks for afterwards fails as it would in Spring.
    if (!surveying) survey?.end();
  }
  return { container: registry, isSound: xml.errorCount === 0 && !survey?.hasFailed };
}

/** There is nothing to boot, so commands go to an empty factory. */
function drawReport({ tracer }: Run, { path, text }: WorkspaceFile): BeanFactory | undefined {
  const events = packs.reports!.reportEvents(path, text, () => tracer?.newContext() ?? 0);
  for (const event of events) tracer?.emit(event);
  const isUnreadable = events.some((event) => event.type === 'problem' && event.problem.severity === 'error');
  return isUnreadable ? undefined : untraced(() => new DefaultListableBeanFactory());
}

const NOTHING_TO_BOOT = {
  code: 'nothing-to-boot',
  message: 'There is no Spring XML, no annotated class and no main to run.',
  fix: {
    title: 'Add a beans.xml, mark a class @Component, or export a function main.',
    inJava: 'Add a beans.xml, mark a class @Component, or give one a main method.',
  },
};

function register(classes: Class[], registry: BeanDefinitionRegistry, factory: DefaultListableBeanFactory): void {
  const reader = new AnnotatedBeanDefinitionReader(registry);
  for (const type of classes) {
    try {
      reader.register(type);
    } catch (error) {
      factory.spi.tolerate(undefined, error);
    }
  }
}

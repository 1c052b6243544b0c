import { afterEach, describe, expect, it } from 'vitest';
import { ClassLoader, type ClassDescriptor, type MethodDescriptor } from '../lang/index.ts';
import { setTracer, Tracer, type TraceEvent } from '../trace/index.ts';
import { AnnotationConfigApplicationContext } from './index.ts';

const SPRING = 'org.springframework.context.annotation';
const use = (type: string, attributes = {}) => ({ type, attributes });

function method(name: string, returns: string, annotation: string, ...parameters: string[]): MethodDescriptor {
  return {
    name,
    returns: { name: returns },
    annotations: [use(annotation)],
    parameters: parameters.map((type, at) => ({ name: `p${at}`, type: { name: type } })),
  };
}

function scan(...classes: (Partial<ClassDescriptor> & { name: string })[]) {
  const trace: TraceEvent[] = [];
  setTracer(new Tracer((event) => trace.push(event)));
  ClassLoader.current = new ClassLoader({ standIns: true });
  for (const each of classes) ClassLoader.current.define({ kind: 'class', origin: 'java', ...each });
  return { context: new AnnotationConfigApplicationContext('app'), trace };
}

afterEach(() => {
  setTracer(null);
  ClassLoader.current = ClassLoader.builtIn;
});

describe('classes that are read from Java', () => {
  it('have each overload injected, in the javax spelling, whatever other annotations they have', () => {
    const { trace } = scan(
      { name: 'app.Oar', annotations: [use('javax.inject.Named')] },
      { name: 'app.Sail', annotations: [use('javax.inject.Named', { value: 'main' }), use('lombok.Data')] },
      {
        name: 'app.Boat',
        annotations: [use('org.springframework.web.bind.annotation.RestController')],
        methods: [
          method('fit', 'void', 'javax.inject.Inject', 'app.Oar'),
          method('fit', 'void', 'javax.inject.Inject', 'app.Sail'),
          method('launch', 'void', 'javax.annotation.PostConstruct'),
        ],
      },
    );
    const ofBoat = trace.filter(({ bean }) => bean === 'boat');
    expect(ofBoat.flatMap((event) => (event.type === 'injected' ? event.targets[0].bean : []))).toEqual([
      'oar',
      'main',
    ]);
    expect(ofBoat.flatMap((event) => (event.type === 'callback' ? event.method : []))).toEqual(['launch']);
  });

  it('may overload a @Bean method only when the class allows it', () => {
    const configured = (attributes: object) => () =>
      scan(
        { name: 'app.Oar', annotations: [use('jakarta.inject.Named')] },
        {
          name: 'app.Yard',
          annotations: [use(`${SPRING}.Configuration`, attributes)],
          methods: [
            method('boat', 'lib.Boat', `${SPRING}.Bean`),
            method('boat', 'lib.Boat', `${SPRING}.Bean`, 'app.Oar'),
          ],
        },
      );
    expect(configured({})).toThrow('is overloaded');
    expect(
      configured({ enforceUniqueMethods: false })().context.getBeanFactory().getDependenciesForBean('boat'),
    ).toContain('oar');
  });

  it('say @AliasFor on the attributes of an annotation', () => {
    const component = 'org.springframework.stereotype.Component';
    const alias = use('org.springframework.core.annotation.AliasFor', {
      annotation: { class: component },
      attribute: 'value',
    });
    const { context } = scan(
      {
        name: 'app.Worker',
        kind: 'annotation',
        annotations: [use('java.lang.annotation.Retention', { value: 'RUNTIME' }), use(component)],
        methods: [{ name: 'id', parameters: [], returns: { name: 'java.lang.String' }, annotations: [alias] }],
        defaults: { id: '' },
      },
      { name: 'app.Clerk', annotations: [use('app.Worker', { id: 'ann' })] },
      { name: 'app.Porter', annotations: [use('app.Worker')] },
    );
    expect(context.getBeanDefinitionNames().filter((name) => !name.startsWith('org.'))).toEqual(['ann', 'porter']);
  });
});

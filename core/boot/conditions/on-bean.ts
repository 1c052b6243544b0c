// The conditions on other beans. They see only the definitions that were registered before, which is why order matters.
import {
  ConfigurationPhase,
  judged,
  type AttributesOf,
  type ConfigurationCondition,
  type Judgement,
} from '../../annotations/index.ts';
import type { BeanDefinition, DefaultListableBeanFactory } from '../../beans/index.ts';
import { IllegalStateException, Method, toClass, type Class, type Type } from '../../lang/index.ts';
import { untraced } from '../../trace/index.ts';
import {
  ConditionalOnMissingBean,
  ConditionalOnSingleCandidate,
  SearchStrategy,
  type BeanTest,
} from './annotations.ts';
import { allOf, assumed, OwnCondition, type Question } from './spring-boot-condition.ts';

type Asked = Question<AttributesOf<BeanTest>>;

interface Found {
  name: string;
  definition?: BeanDefinition;
}

/** One thing that an annotation asks for, and the beans that are it. */
interface Search {
  /** As in "no bean …". */
  what: string;
  beans: Found[];
  /** Code that is not here may register one. */
  mayBeUnseen: boolean;
}

/** @java org.springframework.boot.autoconfigure.condition */
export class OnBeanCondition extends OwnCondition<AttributesOf<BeanTest>> implements ConfigurationCondition {
  getConfigurationPhase(): ConfigurationPhase {
    return ConfigurationPhase.REGISTER_BEAN;
  }

  /** @internal */
  protected answer(question: Asked): Judgement {
    const { annotation } = question;
    const judge =
      annotation === toClass(ConditionalOnMissingBean)
        ? absent
        : annotation === toClass(ConditionalOnSingleCandidate)
          ? single
          : present;
    const judgement = allOf(untraced(() => searches(question)).map(judge));
    // Spring Boot's own beans give way to a starter's too.
    const mayGiveWay = judge === absent && question.isOnlyRead && !question.element.source;
    return mayGiveWay && judgement.verdict === 'matched'
      ? assumed(`${judgement.reason}, but a library may have one`)
      : judgement;
  }
}

const namesOf = (beans: Found[]): string => beans.map(({ name }) => name).join(', ');
const isCertain = ({ definition }: Found): boolean => !definition?.options.isAssumed;

function absent({ what, beans }: Search): Judgement {
  if (beans.length === 0) return judged(true, `no bean ${what} has been registered so far`);
  if (beans.some(isCertain)) return judged(false, `the context already has ${namesOf(beans.filter(isCertain))}`);
  return assumed(`${namesOf(beans)} may not exist`);
}

function present({ what, beans, mayBeUnseen }: Search): Judgement {
  if (beans.some(isCertain)) return judged(true, `the context has ${namesOf(beans.filter(isCertain))}`);
  if (beans.length > 0) return assumed(`${namesOf(beans)} may exist`);
  return mayBeUnseen
    ? assumed(`a library may have a bean ${what}`)
    : judged(false, `no bean ${what} has been registered so far`);
}

function single(search: Search): Judgement {
  const { beans } = search;
  if (beans.length < 2) return present(search);
  if (!beans.every(isCertain)) return assumed(`some of ${namesOf(beans)} may not exist`);
  const chosen = [
    beans.filter(({ definition }) => definition?.isPrimary()),
    beans.filter(({ definition }) => !definition?.isFallback()),
  ].find(({ length }) => length > 0);
  return chosen?.length === 1
    ? judged(true, `${chosen[0].name} is preferred among ${namesOf(beans)}`)
    : judged(false, `there are ${namesOf(beans)}, and no single one of them is primary`);
}

function searches({ around, element, annotation, attributes, isOnlyRead }: Asked): Search[] {
  const { factory } = around;
  const loader = around.getClassLoader();
  const { name: names = [], annotation: marks = [], ignored = [], ignoredType = [], search } = attributes;
  const classes = (given: (Class | null)[], named: string[]): Class[] =>
    [...given, ...named.map((each) => (each ? (loader.find(each) ?? loader.resolve(each)) : null))].filter(
      (each) => each !== null,
    );
  const types = classes([attributes.value].flat(), [attributes.type].flat()).map(({ type }) => type);
  if (types.length + names.length + marks.length === 0) {
    if (element instanceof Method) types.push(element.getGenericReturnType());
    else if (!isOnlyRead)
      throw new IllegalStateException(
        `@${annotation.getSimpleName()} on a class has to name a type, a bean or an annotation.`,
      );
  }

  const searched = factory.spi
    .hierarchy()
    .slice(search === SearchStrategy.ANCESTORS ? 1 : 0, search === SearchStrategy.CURRENT ? 1 : undefined);
  const among = (find: (factory: DefaultListableBeanFactory) => string[]): Found[] =>
    searched.flatMap((each) => find(each).map((name) => ({ name, definition: each.spi.findDefinition(name) })));
  const exempt = namesOfAll(classes(ignored, ignoredType).flatMap(({ type }) => among((each) => ofType(each, type))));
  // A scanned class is registered before it is asked about, and does not count against itself.
  const counts = ({ name, definition }: Found): boolean => !exempt.has(name) && definition?.annotated !== element;
  const isCandidate = (found: Found): boolean =>
    counts(found) &&
    !found.name.startsWith('scopedTarget.') &&
    (found.definition?.isAutowireCandidate() ?? true) &&
    (found.definition?.isDefaultCandidate() ?? true);
  const isUnseen = (type?: Class): boolean =>
    isOnlyRead && !!element.source && (factory.spi.unseen.mayAddAnyBean || !type || mayComeFromLibrary(type));
  return [
    ...types.map((type) => ({
      what: `of the type ${type}`,
      beans: among((each) => ofType(each, type)).filter(isCandidate),
      mayBeUnseen: isUnseen(type.raw),
    })),
    ...names.map((name) => ({
      what: `named ${name}`,
      beans: among((each) => (each.containsLocalBean(name) ? [name] : [])).filter(counts),
      mayBeUnseen: isUnseen(),
    })),
    ...marks.map((mark) => ({
      what: `marked @${mark.getSimpleName()}`,
      beans: among((each) => each.getBeanNamesForAnnotation(mark)).filter(isCandidate),
      mayBeUnseen: isUnseen(mark),
    })),
  ];
}

function namesOfAll(beans: Found[]): Set<string> {
  return new Set(beans.map(({ name }) => name));
}

function ofType(factory: DefaultListableBeanFactory, type: Type): string[] {
  return factory.getBeanNamesForType(type.raw, true, false).filter((name) => {
    const declared = type.args.length > 0 && factory.containsBeanDefinition(name) && factory.spi.declaredType(name);
    return !declared || !type.raw.isAssignableFrom(declared.raw) || type.isAssignableFrom(declared, true);
  });
}

/** A library has its own types, and may make a bean of one of the project's that extends or carries one of them. */
function mayComeFromLibrary(type: Class): boolean {
  const isMarked = type.getAnnotations().some((each) => each.annotationType().isStandIn());
  return !type.source || type.hasUnknownSupertypes() || isMarked;
}

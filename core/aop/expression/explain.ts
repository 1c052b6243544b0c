// A pointcut's verdict in plain words. Each clause gets the verdict that it would get if it stood alone.
import type { Class } from '../../lang/index.ts';
import type { ClauseVerdict } from '../../trace/index.ts';
import { declarationsOf, methodLabel } from '../methods.ts';
import { judgeMethod, negate, type Site, type Verdict } from './matcher.ts';
import { isWithin, SIGNATURE_PARTS } from './patterns.ts';
import type { Clause, ClauseOf, TypePattern } from './tree.ts';

export function explain(clause: Clause, site: Site): ClauseVerdict {
  const verdict = judgeMethod(clause, site);
  const clauses = partsOf(clause, site);
  return { text: clause.text, verdict, reason: reasonFor(clause, site, verdict, clauses ?? []), clauses };
}

function partsOf(clause: Clause, site: Site): ClauseVerdict[] | undefined {
  if ('operands' in clause) return clause.operands.map((each) => explain(each, site));
  if ('operand' in clause) return [explain(clause.operand, site)];
  if (clause.kind !== 'execution') return undefined;
  return SIGNATURE_PARTS.flatMap((part): ClauseVerdict[] => {
    const text = part.text(clause.method);
    if (text === undefined || text === '*' || text === '(..)') return [];
    const isMatch = part.matches(clause.method, site.method);
    const reason = `${part.fact(site.method)}, which ${isMatch ? 'fits' : 'does not fit'} ${text}.`;
    return [{ text, verdict: isMatch ? 'yes' : 'no', reason }];
  });
}

function reasonFor(clause: Clause, site: Site, verdict: Verdict, parts: ClauseVerdict[]): string {
  const { method, targetClass, beanNames } = site;
  const is = verdict === 'no' ? 'is not' : 'is';
  const deciding = parts.find((part) => part.verdict === verdict);
  switch (clause.kind) {
    case 'and':
      return verdict === 'yes' ? 'Every clause matches.' : (deciding?.reason ?? UNDECIDED_TYPE);
    case 'or':
      return verdict === 'no' && parts.every((part) => part.verdict === 'no')
        ? 'None of the alternatives matches.'
        : (deciding?.reason ?? UNDECIDED_TYPE);
    case 'not':
      return verdict === negate(parts[0].verdict) ? parts[0].reason : UNDECIDED_TYPE;
    case 'named':
      return parts[0].reason;
    case 'execution':
      return verdict === 'yes' ? `${method.signature()} fits the pattern.` : (deciding?.reason ?? 'It does not fit.');
    case 'within':
      return withinReason(clause.type, site, is);
    case 'bean':
      if (!beanNames) return 'It is not known which bean this is.';
      if (beanNames.length === 0) return 'The bean has no name of its own.';
      return `The bean is named ${beanNames.join(' or ')}, which ${verdict === 'no' ? 'does not fit' : 'fits'} ${clause.name}.`;
    case 'this':
    case 'target':
      return typeReason(clause as ClauseOf<'this' | 'target'>, site, verdict);
    case '@annotation': {
      const overridden = verdict === 'no' && declarationsOf(method).find((each) => each.getAnnotation(clause.type));
      const hint = overridden ? ` ${methodLabel(overridden)} is, but a method does not inherit annotations.` : '';
      return `${methodLabel(method)} ${is} marked ${at(clause.type)}.${hint}`;
    }
    case '@within':
      return `${method.getDeclaringClass().getSimpleName()}, which declares the method, ${is} marked ${at(clause.type)}.`;
    case '@target':
      return `At each call, Spring looks for ${at(clause.type)} on the class of the target, ${targetClass.getSimpleName()}.`;
    case 'args':
    case '@args':
      if (verdict === 'maybe') return `It depends on what ${method.signature()} is given at each call.`;
      return `The arguments of ${method.signature()} ${verdict === 'yes' ? 'always' : 'never'} fit.`;
    case 'unknown':
      return 'This named pointcut is in a class that is not in the workspace.';
  }
}

const UNDECIDED_TYPE =
  'The class that declares the method leaves a test of its type open, and Spring then takes the whole as no match.';

const at = (annotation: Class): string => `@${annotation.getSimpleName()}`;

function withinReason(pattern: TypePattern, { method, targetClass }: Site, is: string): string {
  const declaring = method.getDeclaringClass();
  if (declaring === targetClass || is === 'is') return `${declaring.getName()} ${is} within ${pattern.text}.`;
  return isWithin(pattern, declaring)
    ? `The class of the bean, ${targetClass.getName()}, is not within ${pattern.text}.`
    : `The method is inherited from ${declaring.getName()}, which is not within ${pattern.text}.`;
}

function typeReason({ kind, type }: ClauseOf<'this' | 'target'>, site: Site, verdict: Verdict): string {
  const [wanted, actual] = [type.getSimpleName(), site.targetClass.getSimpleName()];
  if (verdict === 'maybe')
    return `At each call, Spring tests whether the ${kind === 'this' ? 'proxy' : kind} is a ${wanted}.`;
  if (verdict === 'yes') {
    const proviso = kind === 'this' && !type.isInterface() ? ' Its proxy is one only if it is a class proxy.' : '';
    return `${actual} is a ${wanted}.${proviso}`;
  }
  return type.isAssignableFrom(site.targetClass)
    ? `The method is inherited from ${site.method.getDeclaringClass().getSimpleName()}, which is not a ${wanted}.`
    : `${actual} is not a ${wanted}.`;
}

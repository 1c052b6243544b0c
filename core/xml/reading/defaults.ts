import { AutowireCapableBeanFactory, type DependencyCheck } from '../../beans/index.ts';
import type { XmlElement } from '../syntax/element.ts';

/** The `default-…` attributes of a `<beans>` element, and of those around it. */
export interface Defaults {
  lazyInit: boolean;
  merge: boolean;
  autowireMode: number;
  dependencyCheck: DependencyCheck;
  /** Patterns of names. Null lets every bean be autowired. */
  autowireCandidates: string[] | null;
  initMethod: string | null;
  destroyMethod: string | null;
}

export const NO_DEFAULTS: Defaults = {
  lazyInit: false,
  merge: false,
  autowireMode: 0,
  dependencyCheck: 'none',
  autowireCandidates: null,
  initMethod: null,
  destroyMethod: null,
};

export function defaultsOf(beans: XmlElement, outer: Defaults): Defaults {
  return {
    lazyInit: flagOr(beans.get('default-lazy-init'), outer.lazyInit),
    merge: flagOr(beans.get('default-merge'), outer.merge),
    autowireMode: autowireModeOr(beans.get('default-autowire'), outer.autowireMode),
    dependencyCheck: dependencyCheckOr(beans.get('default-dependency-check'), outer.dependencyCheck),
    autowireCandidates: beans.get('default-autowire-candidates')?.split(',') ?? outer.autowireCandidates,
    initMethod: beans.get('default-init-method') ?? outer.initMethod,
    destroyMethod: beans.get('default-destroy-method') ?? outer.destroyMethod,
  };
}

export function flagOr(written: string | null, inherited: boolean): boolean {
  return written === null || written === 'default' ? inherited : written === 'true';
}

export function dependencyCheckOr(written: string | null, inherited: DependencyCheck): DependencyCheck {
  return written === null || written === 'default' ? inherited : (written as DependencyCheck);
}

export function autowireModeOr(written: string | null, inherited: number): number {
  switch (written) {
    case 'no':
      return AutowireCapableBeanFactory.AUTOWIRE_NO;
    case 'byName':
      return AutowireCapableBeanFactory.AUTOWIRE_BY_NAME;
    case 'byType':
      return AutowireCapableBeanFactory.AUTOWIRE_BY_TYPE;
    case 'constructor':
      return AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR;
    case 'autodetect':
      return AutowireCapableBeanFactory.AUTOWIRE_AUTODETECT;
    default:
      return inherited;
  }
}

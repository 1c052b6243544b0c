import { BeanAccess } from '../../aop/index.ts';
import {
  BeanWrapperImpl,
  type BeanFactory,
  type BeanFactoryAware,
  type BeanNameAware,
  type FactoryBean,
  type InitializingBean,
} from '../../beans/index.ts';
import {
  didYouMean,
  getClass,
  hollowInstance,
  IllegalArgumentException,
  isHollowObject,
  nearestName,
  NoSuchFieldException,
  toClass,
  unknownObject,
  type Class,
  type ClassLike,
} from '../../lang/index.ts';
import { required } from './required.ts';
import { mayHaveUnseenMembers, splitMember } from './members.ts';

/** Without the `#1` that tells beans of one name apart. */
function originalName(beanName: string): string {
  return beanName.split('#')[0];
}

/**
 * Stands for the value of a field. With no properties, its own name is taken as a static field. `<util:constant>` is one.
 * @java org.springframework.beans.factory.config
 */
export class FieldRetrievingFactoryBean implements FactoryBean<unknown>, BeanNameAware, InitializingBean {
  #targetClass: Class | null = null;
  #targetObject: unknown = null;
  #fieldName: string | null = null;
  #staticField: string | null = null;
  #beanName = '';
  #type: Class | null = null;
  #read: () => unknown = unknownObject;

  setTargetClass(type: ClassLike): void {
    this.#targetClass = isHollowObject(type) ? getClass(type) : toClass(type);
  }
  setTargetObject(target: unknown): void {
    this.#targetObject = target;
  }
  setTargetField(name: string): void {
    this.#fieldName = name.trim();
  }
  setStaticField(qualifiedName: string): void {
    this.#staticField = qualifiedName;
  }
  setBeanName(name: string): void {
    this.#beanName = originalName(name);
  }

  afterPropertiesSet(): void {
    if (isHollowObject(this.#staticField)) return;
    const [owner, name] = this.#target();
    const constants = owner.descriptor.constants ?? {};
    const field = owner.findField(name);
    if (Object.hasOwn(constants, name)) {
      [this.#type, this.#read] = [owner, () => owner.enumConstant(name)];
    } else if (field?.isPublic()) {
      if (!field.isStatic()) required(this.#targetObject, 'targetObject');
      this.#type = field.getType();
      this.#read = () => (owner.isHollow() ? hollowInstance(field.getType()) : field.get(this.#targetObject));
    } else if (!mayHaveUnseenMembers(owner)) {
      const nearest = nearestName(name, [
        ...Object.keys(constants),
        ...owner.getDeclaredFields().map((each) => each.getName()),
      ]);
      throw new NoSuchFieldException(`${owner.getSimpleName()} has no public field ${name}.`).diagnosed({
        code: 'missing-field',
        subject: name,
        fix: nearest ? didYouMean(nearest) : { title: `Add a public field ${name} to ${owner.getSimpleName()}.` },
      });
    }
  }

  getObject(): unknown {
    return this.#read();
  }
  getObjectType(): Class | null {
    return this.#type;
  }
  isSingleton(): boolean {
    return false;
  }

  #target(): [Class, string] {
    if (this.#targetClass && this.#targetObject != null) {
      throw new IllegalArgumentException('Set targetClass or targetObject, but not both.');
    }
    const owner = this.#targetObject == null ? this.#targetClass : getClass(this.#targetObject);
    if (!owner && this.#fieldName === null) return splitMember(this.#staticField ?? this.#beanName, 'staticField');
    return [required(owner, 'targetClass'), required(this.#fieldName, 'targetField')];
  }
}

/**
 * Stands for a property of another bean. With no properties, its own name is the path. `<util:property-path>` is one.
 * @java org.springframework.beans.factory.config
 */
export class PropertyPathFactoryBean implements FactoryBean<unknown>, BeanNameAware, BeanFactoryAware {
  #target: unknown = null;
  #targetName: string | null = null;
  #path: string | null = null;
  #resultType: Class | null = null;
  #beanName = '';
  #lookup?: BeanAccess;

  setTargetObject(target: unknown): void {
    this.#target = target;
  }
  setTargetBeanName(name: string): void {
    this.#targetName = String(name).trim();
    if (isHollowObject(name)) [this.#target, this.#targetName] = [name, null];
  }
  setPropertyPath(path: string): void {
    this.#path = path.replace(/\s/g, '');
  }
  setResultType(type: ClassLike): void {
    this.#resultType = toClass(type);
  }
  setBeanName(name: string): void {
    this.#beanName = originalName(name);
  }

  setBeanFactory(beanFactory: BeanFactory): void {
    this.#lookup = new BeanAccess(beanFactory);
    if (this.#target !== null && this.#targetName !== null) {
      throw new IllegalArgumentException('Set targetObject or targetBeanName, but not both.');
    }
    if (this.#target === null && this.#targetName === null && this.#path === null) {
      [, this.#targetName = null, this.#path = null] = /^([^.]+)\.(.+)$/.exec(this.#beanName) ?? [];
    }
    const path = required(this.#path, 'propertyPath');
    if (this.#target === null && beanFactory.isSingleton(required(this.#targetName, 'targetBeanName'))) {
      this.#target = this.#lookUpTarget();
      this.#resultType ??= this.#typeAlong(path);
    }
  }

  getObject(): unknown {
    return BeanWrapperImpl.around(this.#target ?? this.#lookUpTarget()).getPropertyValue(
      required(this.#path, 'propertyPath'),
    );
  }
  getObjectType(): Class | null {
    return this.#resultType;
  }
  isSingleton(): boolean {
    return false;
  }

  #lookUpTarget(): unknown {
    return required(this.#lookup, 'beanFactory').get(required(this.#targetName, 'targetBeanName'), this.#path ?? '');
  }

  #typeAlong(path: string): Class | null {
    const dot = path.lastIndexOf('.');
    const holder = dot < 0 ? this.#target : BeanWrapperImpl.around(this.#target).getPropertyValue(path.slice(0, dot));
    return holder === null ? null : BeanWrapperImpl.around(holder).getPropertyType(path.slice(dot + 1));
  }
}

import { BeanDefinitionStoreException } from '../beans/index.ts';
import { describePlace, type Diagnosis, type int } from '../lang/index.ts';

/**
 * A definition is well formed, and makes no sense.
 * @java org.springframework.beans.factory.parsing
 */
export class BeanDefinitionParsingException extends BeanDefinitionStoreException {}

/**
 * A file is not XML, or has an element or an attribute that its schema does not allow.
 * @java org.springframework.beans.factory.xml
 */
export class XmlBeanDefinitionStoreException extends BeanDefinitionStoreException {
  getLineNumber(): int {
    return this.source?.line ?? -1;
  }
}

/** An exception of that type, with the place in its message. */
export function located<E extends BeanDefinitionStoreException>(
  Failure: new (message: string, cause?: unknown) => E,
  diagnosis: Diagnosis,
  cause?: unknown,
): E {
  const place = diagnosis.source ? `${describePlace(diagnosis.source)}: ` : '';
  return new Failure(place + diagnosis.message, cause).about(null, diagnosis).diagnosed(diagnosis);
}

import type { ApplicationContext } from 'beanscope';
import { Archive } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const archive = context.getBean(Archive);
  archive.fetch();
  archive.fetch();
}

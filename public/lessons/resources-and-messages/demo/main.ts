import { Locale } from 'beanscope';
import type { ApplicationContext } from 'beanscope';
import { Signpost } from './beans';

export function main(
  context: ApplicationContext,
): void {
  const signpost = context.getBean(Signpost);
  const locale = Locale.CANADA_FRENCH;
  console.log(signpost.say('welcome', locale));
  console.log(signpost.say('exit', locale));
  console.log(signpost.departures());
}

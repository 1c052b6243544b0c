import { expect, test } from 'vitest';
import { runMain, SUPPORT } from '../fixtures/workspaces.ts';

const files = {
  'm.properties': 'a=base\nb=base\nhi=Hi {0}',
  'm_en.properties': 'a=en\nb=en',
  'm_fr.properties': 'a=fr',
};

test.each([
  ['ResourceBundleMessageSource', ['fr base', 'en en', 'base base']],
  ['ReloadableResourceBundleMessageSource', ['fr en', 'en en', 'en en']],
])('a %s falls back on the system locale as it does in Spring', async (name, expected) => {
  const { lines } = await runMain({
    files,
    xml: `<bean id="messageSource" class="${SUPPORT}.${name}" p:basename="m"/>`,
    main: `for (const locale of [Locale.FRENCH, Locale.GERMAN, Locale.ROOT])
      console.log(context.getMessage('a', null, locale), context.getMessage('b', null, locale));`,
  });
  expect(lines).toEqual(expected);
});

test('a child asks its parent, and a resolvable tries each code, also as an argument', async () => {
  const { lines } = await runMain({
    files,
    xml: `<bean id="messageSource" class="${SUPPORT}.ResourceBundleMessageSource" p:basenames="m"/>`,
    main: `const child = new StaticApplicationContext(context);
      child.addMessage('who', Locale.FRENCH, 'Noor');
      child.refresh();
      const who = new DefaultMessageSourceResolvable(['none', 'who']);
      console.log(child.getMessage(who, Locale.FRENCH), child.getMessage('a', null, Locale.FRENCH));
      console.log(child.getMessage('hi', [who], Locale.FRENCH), child.getMessage('none', null, null, Locale.FRENCH));`,
  });
  expect(lines).toEqual(['Noor fr', 'Hi Noor null']);
});

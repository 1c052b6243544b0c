import { expect, it } from 'vitest';
import { constructorsOf, declaredFieldsOf } from '../core/java/checking/members.ts';
import '../core/jdk/java/index.ts';
import { groupBy } from '../core/lang/groups.ts';
import { ClassLoader } from '../core/lang/index.ts';
import { loadPacks } from '../core/workspace/packs.ts';

it('lists the JDK as the code has it', async () => {
  await loadPacks(['spring', 'java']);
  const isNamed = (type) => /^java\./.test(type.getName()) && !type.isStandIn();
  const classes = ClassLoader.builtIn
    .classes()
    .filter(isNamed)
    .sort((a, b) => (a.getName() < b.getName() ? -1 : 1));
  const lineOf = (type) => {
    const members = [...declaredFieldsOf(type), ...type.javaMethods()].map((member) => member.getName());
    const names = [
      ...(constructorsOf(type).some((each) => each.getName() === 'new') ? ['new'] : []),
      ...new Set(members.sort()),
    ];
    const name = type
      .getName()
      .slice(type.getPackageName().length + 1)
      .replaceAll('$', '.');
    return `- **${name}**${names.length > 0 ? `: \`${names.join(' ')}\`` : ''}`;
  };
  const sections = [...groupBy(classes, (type) => type.getPackageName())]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, types]) => `## ${name}\n\n${types.map(lineOf).join('\n')}\n`);
  const introduction = `# The JDK

The classes that [Java](java.md) code can use here, each with the members that it declares. It also has those of its supertypes.
This page is generated from the code.
`;
  await expect([introduction, ...sections].join('\n')).toMatchFileSnapshot('jdk.md');
});

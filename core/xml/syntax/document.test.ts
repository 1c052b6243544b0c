import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beans, fixed, read, textAt } from '../fixtures/read.ts';

const BODY = `  <bean id="bell" class="demo.Bell" p:note="low D">
    <property name="rope" ref="rope"/>
  </bean>
  <util:list id="rope"><value>hemp</value></util:list>`;
const CLEAN = beans(BODY);
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

describe('a file as people save or paste it', () => {
  const accepted = {
    'a byte-order mark': `\ufeff${DECLARATION}${CLEAN}`,
    CRLF: (DECLARATION + CLEAN).replaceAll('\n', '\r\n'),
    'a prefixed namespace': CLEAN.replace(/<(\/?)(beans?|property|value)\b/g, '<$1b:$2').replace('xmlns=', 'xmlns:b='),
    'a comment with odd things in it': CLEAN.replace('\n', '<!-- R&D said “no”\u00a0<a b=“c”> -->\n'),
  };
  const forgiven = {
    'blank lines before the declaration': `\n\n${DECLARATION}${CLEAN}`,
    'a comment before the declaration': `<!-- ours -->\n${DECLARATION}${CLEAN}`,
    'no-break spaces everywhere': CLEAN.replaceAll(' ', '\u00a0'),
    'no-break spaces as indentation': CLEAN.replaceAll('  ', '\u00a0 '),
    'no namespaces': `<beans>${BODY}</beans>`,
    'an undeclared prefix': CLEAN.replace(/xmlns:util="[^"]*"/, ''),
    'https in a namespace': CLEAN.replace('xmlns="http:', 'xmlns="https:'),
    'no schema for a namespace': CLEAN.replace(/\S+ util.xsd/, ''),
    'no root': BODY,
    'no root, after a declaration': DECLARATION + BODY,
  };

  test.each(Object.entries({ ...accepted, ...forgiven }))('gives the clean result with %s', (name, text) => {
    const { names, parts, problems } = read(text, { standIns: false });
    expect(names).toEqual(['bell', 'rope']);
    expect(parts('bell')).toEqual(['class=demo.Bell', 'rope=→ rope', 'note="low D"']);
    const notes = new Set(problems.map(({ severity, code }) => `${severity} ${code}`));
    expect([...notes]).toEqual(name in accepted ? [] : ['info spring-would-refuse']);
  });

  test.each([
    'blank lines before the declaration',
    'no-break spaces everywhere',
    'no namespaces',
    'an undeclared prefix',
  ] as const)('is made one that Spring accepts by the fix for %s', (name) =>
    expect(read(fixed(forgiven[name])).codes).toEqual([]),
  );

  test('keeps a no-break space that is only in values', () => {
    const { parts, codes } = read(
      beans('<bean id="a" p:x="1\u00a0kg"><property name="y"><value>\u00a0</value></property></bean>'),
    );
    expect([parts('a'), codes]).toEqual([['y="\u00a0"', 'x="1\u00a0kg"'], []]);
  });

  test('names curly quotes on each line that has them, and reads on', () => {
    const text = beans(
      '<bean id=“a” class=”demo.A”/>\n<bean id="b" p:say="he said “hi”"/>\n<bean id="c″ class=‘demo.C’ />',
    );
    expect(read(text).codes).toEqual(['curly-quotes@2', 'curly-quotes@4']);
    expect(read(text).names).toEqual(['a', 'b', 'c']);
    expect(fixed(text)).toBe(
      beans('<bean id="a" class="demo.A"/>\n<bean id="b" p:say="he said “hi”"/>\n<bean id="c" class="demo.C" />'),
    );
  });

  test('names a bare & on its own line, and leaves one in CDATA alone', () => {
    const text = beans(
      '<bean id="a"\n p:url="db?a=1&b=2&amp;c"><property name="x"><value><![CDATA[a&b]]></value></property></bean>',
    );
    expect(read(text).codes).toEqual(['bare-ampersand@3']);
    expect(read(text).parts('a')).toEqual(['x="a&b"', 'url="db?a=1&b=2&c"']);
    expect(read(fixed(text)).codes).toEqual([]);
    expect(() => read(text, { standIns: false })).toThrow(/beans.xml:3: A bare &/);
  });
});

describe('a file that is not well formed', () => {
  test.each([
    ['<bean id="a">\n<bean id="b"/>', 2, /<bean> is never closed/],
    ['<bean id="a">\n</baen>', 3, /does not match <bean>, which was opened on line 2/],
    ['<bean id="a"/>\n</bean>', 3, /does not match <beans>/],
    ['<bean id=a/>', 2, /not in quotes/],
    ['<bean id="a"\n<bean id="b"/>', 3, /is not allowed inside a tag/],
    ['<bean p:x="#{a < b}"/>', 2, /< inside the value/],
    ['<bean id="a" id="b"/>', 2, /same attribute twice/],
    ['<!-- <!-- -->-->', 2, /cannot have --/],
    ['<bean/>\n<!-- open', 3, /ends inside this comment/],
  ])('says what is wrong with %j', (body, line, message) => {
    const { problems, codes, reader } = read(beans(body));
    expect(codes).toEqual([`malformed-xml@${line}`]);
    expect(problems[0].message).toMatch(message);
    expect(reader.hasMalformedFile).toBe(true);
  });
});

describe('limits', () => {
  test('no entity of a DTD is expanded, internal or external', () => {
    const dtd = '<!DOCTYPE beans [\n<!ENTITY a "x>]x"><!ENTITY b SYSTEM "secret.txt">\n]>';
    const { parts, codes } = read({
      'beans.xml': `${dtd}\n<beans><bean id="a"><property name="x" value="&a;&b;"/></bean></beans>`,
      'secret.txt': 'secret',
    });
    expect([parts('a'), codes]).toEqual([['x="&a;&b;"'], ['xml-entity@4', 'xml-entity@4']]);
  });

  test('elements nest 200 deep and no deeper', () => {
    const nested = (lists: number) =>
      beans(`<bean id="a"><property name="x">${'<list>'.repeat(lists)}${'</list>'.repeat(lists)}</property></bean>`);
    expect(read(nested(197)).codes).toEqual([]);
    expect(read(nested(198)).codes).toEqual(['too-deep@2']);
    expect(read(nested(100_000)).codes).toEqual(['too-deep@2']);
  });
});

test('ranges are exactly the words, whatever the line endings', () => {
  const text = beans(
    `<bean id='a' class = " demo.A " p:my-rope-ref="r">\n<property name="name" ref="😀name"/></bean>`,
  ).replaceAll('\n', '\r\n');
  const definition = read(text).factory.getBeanDefinition('a');
  const words = definition.properties.getPropertyValues().flatMap((each: any) => [each.source, each.value.source]);
  expect([definition.sourceOf('class'), ...words].map((range) => textAt(text, range))).toEqual([
    'demo.A',
    'name',
    '😀name',
    'my-rope',
    'r',
  ]);
  expect(textAt(text, definition.source)).toMatch(/^<bean [^]*<\/bean>$/);
});

test('a mutated file gives beans or a located problem, and never a crash', () => {
  const sample =
    `${DECLARATION}<!DOCTYPE beans [<!ENTITY a "b">]>` +
    beans(`${BODY}<alias name="bell" alias="b"/><import resource="other.xml"/><context:property-placeholder location="a"/>
      <bean class="A" c:_0="1"><constructor-arg index="1"><map><entry key="k"><ref local="bell"/></entry></map></constructor-arg>
      <qualifier value="q"/><replaced-method name="m" replacer="r"/></bean><jdbc:x id="j"><jdbc:y id="k" ref="bell"/></jdbc:x>
      <beans profile="!a"><util:property-path path="bell.note"/></beans>`);
  const pieces = [
    '',
    '<',
    '>',
    '"',
    '&',
    '/',
    ' ',
    '\n',
    ':',
    '“',
    '\u00a0',
    '\0',
    '!',
    '${',
    '<!--',
    ']]>',
    '<null/>',
    '<key/>',
    '\ud800',
  ];
  const mutation = fc.tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom(...pieces));
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      const text = mutations.reduce(
        (result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut),
        sample,
      );
      const { problems, names } = read({ 'beans.xml': text, 'other.xml': beans('') });
      expect(names.length + problems.length).toBeGreaterThan(0);
      for (const { source } of problems) {
        expect(source?.line).toBeLessThanOrEqual(text.split('\n').length);
        expect(source?.column).toBeGreaterThan(0);
      }
    }),
    { seed: 7, numRuns: 1500 },
  );
});

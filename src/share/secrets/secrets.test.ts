import { describe, expect, it } from 'vitest';
import { SNAPSHOT } from '../../formats/snapshot.ts';
import { withoutSecrets } from './blank.ts';

const blank = (path, text) => withoutSecrets({ ...SNAPSHOT, name: '', files: [{ path, text }] });

describe('values that look like passwords', () => {
  // What stands between « and » is the secret.
  it.each([
    ['a.xml', '<property name="password" value="«hunter2»"/>'],
    ['a.xml', `<property value='«a>b"c»'\n  type="x" name='dbPassword'/>`],
    ['a.xml', '<constructor-arg name="apiKey" index="0" value="«k»"/>'],
    ['a.xml', '<bean p:username="sa" p:password="«x»" c:secret="«y»"/>'],
    ['a.xml', '<property name="password">\n  <value>«x»</value>\n</property>'],
    ['a.xml', '<property name="password"><value>«<![CDATA[a<b]]>»</value></property>'],
    ['a.xml', '<prop key="hibernate.connection.password">«x»</prop>'],
    ['a.xml', '<entry key="client-secret" value="«x»"/><password>«y»</password>'],
    ['a.xml', '<value>\n  user=sa\n  password=«x y»\n</value>'],
    ['a.xml', '<!-- <property name="password" value="«old»"/> -->'],
    ['a.xml', '<property name="password" value="${db.password:«x»}"/>'],
    ['a.xml', '<property name="password" value="${db:«x»}"/>'],
    ['a.xml', '<property name="url" value="jdbc:mysql://db/shop?user=a&amp;password=«x»&amp;ssl=true"/>'],
    ['a.xml', '<property name="url" value="jdbc:oracle:thin:scott/«tiger»@db:1521:orcl"/>'],
    ['a.properties', 'db.user=sa\r\ndb.password = «x y»\r\nDB_PASS: «z»\r\nmail.pwd «w»\r\n#old.token=«t»'],
    ['a.properties', 'url=amqp://guest:«p@ss»@queue/\ncache=redis://:«x»@cache'],
    ['a.yml', "db:\n  password: «x y» # why\n  secret: \"«a\\\"b»\"\n  token: '«it''s»'\n  user: sa"],
    ['a.yaml', 'db: { user: sa, password: «x»}\nenv:\n  - DB_PASSWORD=«y»'],
    ['a.ts', `class A { private password: string = '«x»'; apiKey = "«y»"; o = { 'secret': \`«z»\` }; }`],
    ['a.ts', `source.setPassword('«x»'); System.setProperty('db.password', '«y»');`],
    ['a.ts', `@Value('«x»') private password: string;`],
    ['a.ts', `headers.set('Authorization', 'Bearer «abcdefghijklmnop0123»');`],
    ['A.java', 'static final String DB_PASSWORD = "«x»";'],
    ['a.json', '{ "accessToken": "«x»" }'],
  ])('are blanked in %s: %s', (path, marked) => {
    const { blanked, secrets } = blank(path, marked.replace(/[«»]/g, ''));
    expect(blanked.files[0].text).toBe(marked.replace(/«.*?»/g, ''));
    expect(secrets).toHaveLength(marked.split('«').length - 1);
  });

  it.each([
    ['a.xml', '<property name="password" value="${db.password}"/><property name="password" value=""/>'],
    ['a.xml', '<property name="password" ref="vault"/>\n<bean p:password-ref="vault" p:bypass="x"/>'],
    ['a.xml', '<property name="passwordEncoder" value="plain"/><a href="http://host:8080/a@b"/>'],
    ['a.properties', 'token.validity=30\npassword=\nuser=sa\nneeds.password=true'],
    ['a.yml', 'token:\n  validity: 30\npassword: ${DB_PASSWORD}'],
    ['a.ts', `setPassword(password: string): void { this.password = password; log('password', password); }`],
  ])('are not seen in %s: %s', (path, text) => expect(blank(path, text).secrets).toEqual([]));

  it('are blanked over several lines, and later lines keep their numbers', () => {
    const { blanked, secrets } = blank('a.properties', 'secret=a\\\n  b\nuser=sa\ntoken=c');
    expect(blanked.files[0].text).toBe('secret=\n\nuser=sa\ntoken=');
    expect(secrets.map(({ place }) => place)).toEqual(['a.properties:1', 'a.properties:4']);
    expect(blank('a.yml', 'private-key: |\n  a\n  b\nuser: sa').blanked.files[0].text).toBe(
      'private-key: |\n\n\nuser: sa',
    );
  });

  it('are blanked in system properties and in calls', () => {
    const { blanked, secrets } = withoutSecrets({
      ...SNAPSHOT,
      name: '',
      files: [],
      settings: {
        systemProperties: [
          ['db.password', 'hunter2'],
          ['url', 'ftp://me:hunter2@host'],
          ['user', 'sa'],
        ],
      },
      view: {
        commands: [
          { kind: 'call', bean: 'db', method: 'setPassword', args: ["'hunter2'"] },
          { kind: 'call', bean: 'db', method: 'put', args: ["'token'", "'hunter2'"] },
          { kind: 'evaluate', code: "db.password = 'hunter2'" },
        ],
      },
    });
    expect(secrets).toHaveLength(5);
    expect(JSON.stringify(blanked)).not.toContain('hunter2');
    expect(blanked.settings.systemProperties[2]).toEqual(['user', 'sa']);
  });

  it('are blanked in a pinned run and in a tour, and listed once', () => {
    const both = { path: 'a.properties', text: 'password=hunter2' };
    const commands = [{ kind: 'evaluate', code: "db.token = 'hunter2'" }];
    const { blanked, secrets } = withoutSecrets({
      ...SNAPSHOT,
      name: '',
      files: [both],
      guide: { note: 'Try ftp://me:hunter2@host', tour: [{ text: 'Here', view: { commands } }] },
      pinned: {
        files: [both, { path: 'old.properties', text: 'secret=hunter2' }],
        settings: { systemProperties: [['pwd', 'hunter2']] },
        commands,
      },
    });
    expect(JSON.stringify(blanked)).not.toContain('hunter2');
    expect(secrets.map(({ place }) => place)).toEqual([
      'a.properties:1',
      'a call',
      'a note',
      'old.properties:1 of the pinned run',
      'system properties of the pinned run',
    ]);
  });
});

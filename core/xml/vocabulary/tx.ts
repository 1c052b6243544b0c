import { ORDER, PROXY_TARGET_CLASS } from './aop.ts';
import { element, flag, ID, naming, oneOf, required, text, type NamespaceRules } from './rules.ts';

const MANAGER = naming('bean', 'The transaction manager. The default is the bean named transactionManager.');

export const TX: NamespaceRules = {
  'annotation-driven': element('Turns on @Transactional.', {
    attributes: {
      'transaction-manager': MANAGER,
      mode: oneOf(['proxy', 'aspectj'], 'Whether it works through proxies or through weaving.'),
      'proxy-target-class': PROXY_TARGET_CLASS,
      order: ORDER,
    },
    places: ['top'],
  }),
  advice: element('Advice that runs methods in transactions. An aop:advisor applies it.', {
    attributes: { id: ID, 'transaction-manager': MANAGER },
    children: ['attributes'],
    places: ['top', 'value'],
  }),
  attributes: element('The rules, by the names of methods.', { children: ['method'] }),
  method: element('How methods with a certain name take part in transactions.', {
    attributes: {
      name: required(text('A name, or a pattern such as get*. An exact name wins, and then the longest pattern.')),
      propagation: oneOf(
        ['REQUIRED', 'SUPPORTS', 'MANDATORY', 'REQUIRES_NEW', 'NOT_SUPPORTED', 'NEVER', 'NESTED'],
        'What to do when there is a transaction already, and when there is none.',
      ),
      isolation: oneOf(
        ['DEFAULT', 'READ_UNCOMMITTED', 'READ_COMMITTED', 'REPEATABLE_READ', 'SERIALIZABLE'],
        'How much it sees of other transactions.',
      ),
      timeout: text('How many seconds it may take.'),
      'read-only': flag('Whether it only reads.'),
      'rollback-for': text('More exceptions that roll it back, with commas between them.'),
      'no-rollback-for': text('Exceptions that let it commit, with commas between them.'),
    },
  }),
  'jta-transaction-manager': element("The server's JTA transactions, as the bean transactionManager.", {
    places: ['top'],
  }),
};

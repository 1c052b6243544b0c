import { declare, Ordered, type Enum } from '../../lang/index.ts';
import { TransactionDefinition } from '../../tx/index.ts';
import { byName, declareEach, SPRING } from './members.ts';

const TX = `${SPRING}.transaction`;

declare(
  `interface ${TX}.TransactionExecution`,
  byName(
    'String getTransactionName()',
    'void setRollbackOnly()',
    ...'hasTransaction isNewTransaction isNested isReadOnly isRollbackOnly isCompleted'
      .split(' ')
      .map((name) => `boolean ${name}()`),
  ),
);
declare(`interface ${TX}.TransactionStatus extends TransactionExecution`);

declare(
  `interface ${TX}.TransactionExecutionListener`,
  byName(
    ...['Begin', 'Commit', 'Rollback'].flatMap((step) => [
      `default void before${step}(TransactionExecution transaction)`,
      `default void after${step}(TransactionExecution transaction, Throwable failure)`,
    ]),
  ),
);

declare(`interface ${TX}.TransactionDefinition`, {
  'static TransactionDefinition withDefaults()': TransactionDefinition.withDefaults,
});

const numberOf = (prefix: string) => (self: Enum) =>
  TransactionDefinition[`${prefix}_${self.constantName}` as keyof typeof TransactionDefinition];
declare(`enum ${TX}.annotation.Propagation`, { 'int value()': numberOf('PROPAGATION') });
declare(`enum ${TX}.annotation.Isolation`, { 'int value()': numberOf('ISOLATION') });

declareEach(
  [`interface ${TX}.support.TransactionOperations`, `class ${TX}.support.TransactionTemplate`],
  byName(
    '<T> T execute(TransactionCallback<T> action)',
    'void executeWithoutResult(Consumer<TransactionStatus> action)',
  ),
);

declare(`interface ${TX}.support.TransactionSynchronization`, {
  'default int getOrder()': () => Ordered.LOWEST_PRECEDENCE,
});

// Spring 7 has none, and older tutorials extend it.
declare(
  `abstract class ${TX}.support.TransactionSynchronizationAdapter implements TransactionSynchronization`,
  byName('new()'),
  { runtime: class {} },
);

declare(
  `class ${TX}.support.TransactionSynchronizationManager`,
  byName('static List<TransactionSynchronization> getSynchronizations()'),
);

declare(
  `class ${TX}.support.AbstractPlatformTransactionManager`,
  byName(
    'void setTransactionExecutionListeners(Collection<TransactionExecutionListener> listeners)',
    'Collection<TransactionExecutionListener> getTransactionExecutionListeners()',
  ),
);

declareEach(
  [
    `interface ${TX}.interceptor.TransactionAttribute`,
    `class ${TX}.interceptor.DefaultTransactionAttribute`,
    `class ${TX}.interceptor.RuleBasedTransactionAttribute`,
  ],
  byName('boolean rollbackOn(Throwable exception)', 'Collection<String> getLabels()'),
);

declare(
  `class ${TX}.interceptor.RuleBasedTransactionAttribute`,
  byName(
    'void setRollbackRules(List<RollbackRuleAttribute> rollbackRules)',
    'List<RollbackRuleAttribute> getRollbackRules()',
  ),
);

declare(`class ${TX}.interceptor.DefaultTransactionAttribute`, byName('void setLabels(Collection<String> labels)'));

import { expect, it } from 'vitest';
import { filesOf, runBothWays } from '../../aop/fixtures/programs.ts';

it('tells its listeners of each transaction and savepoint, and not of a method that joins', async () => {
  const code = `
    import type { TransactionExecutionListener } from 'beanscope';
    class Audit implements TransactionExecutionListener {
      beforeBegin() { console.log('begin?'); }
      afterBegin(status, failure) { console.log('begun', status.isNested(), failure); }
      beforeCommit() { console.log('commit?'); }
      afterCommit(status, failure) { console.log('committed', failure); }
      beforeRollback() { console.log('rollback?'); }
      afterRollback(status, failure) { console.log('rolled back', failure); }
    }
    export function main(context) {
      const manager = context.getBean('manager');
      const [required, nested] = [new TransactionTemplate(manager), new TransactionTemplate(manager)];
      nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
      required.execute(() => {
        required.execute(() => console.log('joined'));
        nested.execute((status) => status.setRollbackOnly());
      });
    }`;
  const xml = `<bean id="manager" class="beanscope.InMemoryTransactionManager">
    <property name="transactionExecutionListeners"><list><bean class="demo.Audit"/></list></property></bean>`;
  expect((await runBothWays(filesOf(code, xml))).lines).toEqual([
    ...['begin?', 'begun false null', 'joined'],
    ...['begin?', 'begun true null', 'rollback?', 'rolled back null'],
    ...['commit?', 'committed null'],
  ]);
});

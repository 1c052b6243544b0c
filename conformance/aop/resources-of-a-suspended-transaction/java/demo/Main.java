// A new transaction has its own settings and synchronizations, and the outer one's come back afterwards, with its resources still bound.
package demo;

import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

class Ledger extends AbstractPlatformTransactionManager {

  final String name;
  boolean open;
  final boolean[] doomed = { false };

  Ledger() {
    this("tx");
  }

  Ledger(String name) {
    this.name = name;
  }

  protected Object doGetTransaction() {
    return new SmartTransactionObject() {
      public boolean isRollbackOnly() {
        return doomed[0];
      }
    };
  }

  protected boolean isExistingTransaction(Object transaction) {
    return open;
  }

  protected void doBegin(Object transaction, TransactionDefinition definition) {
    open = true;
    doomed[0] = false;
    System.out.println(name + " begin");
  }

  protected Object doSuspend(Object transaction) {
    open = false;
    System.out.println(name + " suspend");
    return name;
  }

  protected void doResume(Object transaction, Object held) {
    open = true;
    System.out.println(name + " resume");
  }

  protected void doSetRollbackOnly(DefaultTransactionStatus status) {
    doomed[0] = true;
  }

  protected void doCommit(DefaultTransactionStatus status) {
    open = false;
    System.out.println(name + " commit");
  }

  protected void doRollback(DefaultTransactionStatus status) {
    open = false;
    System.out.println(name + " rollback");
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var manager = new Ledger();
    var outer = new TransactionTemplate(manager);
    outer.setName("outer");
    outer.setReadOnly(true);
    outer.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE);
    var inner = new TransactionTemplate(manager);
    inner.setName("inner");
    inner.setPropagationBehaviorName("PROPAGATION_REQUIRES_NEW");
    Runnable tell = () ->
      System.out.println(
        TransactionSynchronizationManager.getCurrentTransactionName() +
          " " +
          TransactionSynchronizationManager.isCurrentTransactionReadOnly() +
          " " +
          TransactionSynchronizationManager.getCurrentTransactionIsolationLevel() +
          " " +
          TransactionSynchronizationManager.getSynchronizations().size() +
          " " +
          TransactionSynchronizationManager.getResourceMap()
      );
    outer.executeWithoutResult(a -> {
      TransactionSynchronizationManager.bindResource("line", 1);
      TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {});
      inner.executeWithoutResult(b -> {
        tell.run();
        b.setRollbackOnly();
      });
      tell.run();
      System.out.println(TransactionSynchronizationManager.unbindResource("line"));
    });
  }
}

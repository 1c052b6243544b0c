// A transaction that joins another has its own settings ignored, unless the manager validates them.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;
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
    outer.setReadOnly(true);
    var writing = new TransactionTemplate(manager);
    var strict = new TransactionTemplate(manager, outer);
    strict.setIsolationLevelName("ISOLATION_SERIALIZABLE");
    for (boolean validates : new boolean[] { false, true }) {
      manager.setValidateExistingTransaction(validates);
      for (TransactionTemplate inner : List.of(writing, strict))
        show("validates " + manager.isValidateExistingTransaction(), () ->
          outer.execute(a ->
            inner.execute(
              b ->
                TransactionSynchronizationManager.isCurrentTransactionReadOnly() +
                " " +
                TransactionSynchronizationManager.getCurrentTransactionIsolationLevel()
            )
          )
        );
    }
    System.out.println(strict);
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}

// Code may begin and end a transaction through the manager, once, and the manager's listeners hear each step.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;
import org.springframework.transaction.support.TransactionOperations;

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
    manager.addListener(
      new TransactionExecutionListener() {
        @Override
        public void beforeBegin(TransactionExecution it) {
          System.out.println("before begin of " + it.getTransactionName());
        }

        @Override
        public void afterCommit(TransactionExecution it, Throwable failure) {
          System.out.println("after commit " + failure);
        }

        @Override
        public void afterRollback(TransactionExecution it, Throwable failure) {
          System.out.println("after rollback " + it.isCompleted());
        }
      }
    );
    var definition = new DefaultTransactionDefinition();
    definition.setName("stocktake");
    var status = manager.getTransaction(definition);
    manager.commit(status);
    show("again", () -> {
      manager.rollback(status);
      return status.isCompleted();
    });
    manager.rollback(manager.getTransaction(null));
    show("timeout", () -> {
      definition.setTimeout(-5);
      return "set";
    });
    System.out.println(
      TransactionOperations.withoutTransaction()
        .execute(none -> none.isNewTransaction())
        .toString()
    );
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

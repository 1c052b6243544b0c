// A nested transaction rolls back to its savepoint, tells the synchronizations, and lets the outer one commit.
package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.transaction.SavepointManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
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

class Marks implements SavepointManager {

  int count;

  public Object createSavepoint() {
    System.out.println("mark " + ++count);
    return count;
  }

  public void rollbackToSavepoint(Object mark) {
    System.out.println("back to " + mark);
  }

  public void releaseSavepoint(Object mark) {
    System.out.println("release " + mark);
  }
}

class Nesting extends Ledger {

  final Marks marks = new Marks();

  @Override
  protected Object doGetTransaction() {
    return marks;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var manager = new Nesting();
    var nested = new TransactionTemplate(manager);
    nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
    show("not allowed", () -> nested.execute(a -> nested.execute(b -> 1)));
    manager.setNestedTransactionAllowed(true);
    nested.executeWithoutResult(outer -> {
      TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void savepoint(Object mark) {
            System.out.println("told of " + mark);
          }

          @Override
          public void savepointRollback(Object mark) {
            System.out.println("told of going back to " + mark);
          }
        }
      );
      nested.executeWithoutResult(inner ->
        System.out.println(inner.hasSavepoint() + " " + inner.isNested() + " " + inner.isNewTransaction())
      );
      nested.executeWithoutResult(TransactionStatus::setRollbackOnly);
    });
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

package demo;

import java.util.HashMap;
import java.util.Map;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;

/** A toy: a map that is its own transaction manager. */
class Database<V>
    extends AbstractPlatformTransactionManager {
  private final Map<String, V> rows = new HashMap<>();
  // What the current transaction has written, if any.
  private Map<String, V> writes;
  private boolean doomed;

  V get(String key) {
    if (writes == null) return rows.get(key);
    return writes.getOrDefault(key, rows.get(key));
  }

  void put(String key, V value) {
    (writes == null ? rows : writes).put(key, value);
  }

  // Spring calls the rest.

  protected Object doGetTransaction() {
    return new SmartTransactionObject() {
      public boolean isRollbackOnly() {
        return doomed;
      }
    };
  }

  protected boolean isExistingTransaction(Object tx) {
    return writes != null;
  }

  protected void doBegin(
      Object tx, TransactionDefinition definition) {
    writes = new HashMap<>();
    doomed = false;
  }

  protected void doCommit(DefaultTransactionStatus status) {
    System.out.println("Commit");
    rows.putAll(writes);
  }

  protected void doRollback(DefaultTransactionStatus status) {
    System.out.println("Rollback");
  }

  protected void doSetRollbackOnly(
      DefaultTransactionStatus status) {
    doomed = true;
  }

  protected void doCleanupAfterCompletion(Object tx) {
    writes = null;
  }

  protected Object doSuspend(Object tx) {
    var kept = writes;
    boolean wasDoomed = doomed;
    writes = null;
    return (Runnable) () -> {
      writes = kept;
      doomed = wasDoomed;
    };
  }

  protected void doResume(Object tx, Object resume) {
    ((Runnable) resume).run();
  }
}

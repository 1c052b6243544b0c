// A manager is told a transaction's labels, isolation and timeout, and placeholders in them are resolved.
package demo;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.SmartTransactionObject;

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

class Curious extends Ledger {

  @Override
  protected void doBegin(Object transaction, TransactionDefinition definition) {
    var attribute = (TransactionAttribute) definition;
    System.out.println(
      attribute.getLabels() +
        " " +
        attribute.getTimeout() +
        " " +
        determineTimeout(definition) +
        " " +
        attribute.getIsolationLevel() +
        " [" +
        attribute.getQualifier() +
        "]"
    );
  }
}

class Bank {

  @Transactional(
    label = { "audit", "${tier:gold}" },
    timeoutString = "${patience:7}",
    isolation = Isolation.SERIALIZABLE
  )
  public void pay() {}

  @Transactional
  public void look() {}
}

@EnableTransactionManagement
class Setup {}

public class Main {

  public static void main(String[] args) throws Exception {
    var context = new AnnotationConfigApplicationContext(Setup.class, Curious.class, Bank.class);
    context.getBean(Curious.class).setDefaultTimeout(30);
    context.getBean(Bank.class).pay();
    context.getBean(Bank.class).look();
  }
}

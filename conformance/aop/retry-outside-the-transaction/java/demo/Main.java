// An ordered aspect that proceeds again gets a new transaction each time, for the failures that it knows.
package demo;

import org.aspectj.lang.ProceedingJoinPoint;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.Transactional;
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

class Stock {

  int tries;

  @Transactional
  public int take() {
    if (++tries < 3) throw new PessimisticLockingFailureException("busy");
    return tries;
  }
}

class Again implements Ordered {

  public int getOrder() {
    return 1;
  }

  public Object retry(ProceedingJoinPoint point) throws Throwable {
    while (true)
      try {
        return point.proceed();
      } catch (TransientDataAccessException e) {
        System.out.println("again after " + e.getMessage());
      }
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    System.out.println(new ClassPathXmlApplicationContext("beans.xml").getBean(Stock.class).take());
  }
}

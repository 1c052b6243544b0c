// Once an inner transactional method has returned, the current status is the outer method's again.
package demo;

import org.springframework.context.annotation.*;
import org.springframework.transaction.*;
import org.springframework.transaction.annotation.*;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.*;

public class Main {
    static class Manager extends AbstractPlatformTransactionManager {
        protected Object doGetTransaction() { return new Object(); }
        protected void doBegin(Object transaction, TransactionDefinition definition) { System.out.println("begin"); }
        protected void doCommit(DefaultTransactionStatus status) { System.out.println("commit"); }
        protected void doRollback(DefaultTransactionStatus status) { System.out.println("rollback"); }
    }

    static class Audit {
        @Transactional(propagation = Propagation.REQUIRES_NEW) public void note() {}
    }

    static class Shop {
        private final Audit audit;
        Shop(Audit audit) { this.audit = audit; }

        @Transactional public void sell() {
            TransactionStatus before = TransactionAspectSupport.currentTransactionStatus();
            audit.note();
            System.out.println("the same status: " + (before == TransactionAspectSupport.currentTransactionStatus()));
            TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
        }
    }

    @Configuration
    @EnableTransactionManagement
    @Import({Manager.class, Audit.class, Shop.class})
    static class Config {}

    public static void main(String[] args) {
        new AnnotationConfigApplicationContext(Config.class).getBean(Shop.class).sell();
        try {
            TransactionAspectSupport.currentTransactionStatus();
        } catch (NoTransactionException e) {
            System.out.println("no status afterwards");
        }
    }
}

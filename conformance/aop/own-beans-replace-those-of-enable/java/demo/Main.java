// A @Bean method replaces the bean of that name which an @Enable annotation on its own class brings.
package demo;

import org.springframework.cache.annotation.AnnotationCacheOperationSource;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.annotation.EnableTransactionManagement;

@Configuration
@EnableTransactionManagement
class Transactions {
    @Bean
    static AnnotationTransactionAttributeSource transactionAttributeSource() {
        System.out.println("own attribute source");
        return new AnnotationTransactionAttributeSource();
    }
}

@Configuration
@EnableCaching
class Caches {
    @Bean
    static AnnotationCacheOperationSource cacheOperationSource() {
        System.out.println("own operation source");
        return new AnnotationCacheOperationSource();
    }

    @Bean
    ConcurrentMapCacheManager cacheManager() {
        return new ConcurrentMapCacheManager();
    }
}

public class Main {
    public static void main(String[] args) {
        for (Class<?> type : new Class<?>[] {Transactions.class, Caches.class}) {
            new AnnotationConfigApplicationContext(type).close();
            AnnotationConfigApplicationContext strict = new AnnotationConfigApplicationContext();
            strict.setAllowBeanDefinitionOverriding(false);
            strict.register(type);
            try {
                strict.refresh();
            } catch (RuntimeException refusal) {
                System.out.println(refusal.getClass().getSimpleName());
            }
        }
    }
}

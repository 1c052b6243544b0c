// A pool that is told to wait does so as it is destroyed. @Cacheable on a class leaves Object's methods alone.
package demo;

import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.*;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

public class Main {
    @Cacheable("counts")
    static class Counter {
        private int count;
        public String name() { return "a counter"; }
        public int open(String key) { return ++count; }
        @Cacheable("counts") protected int hidden(String key) { return ++count; }
    }

    @Configuration
    @EnableCaching
    @Import(Counter.class)
    static class Config {
        @Bean CacheManager cacheManager() { return new ConcurrentMapCacheManager(); }

        @Bean ThreadPoolTaskExecutor pool() {
            var pool = new ThreadPoolTaskExecutor();
            pool.setWaitForTasksToCompleteOnShutdown(true);
            pool.setAwaitTerminationSeconds(5);
            return pool;
        }
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Counter counter = context.getBean(Counter.class);
        System.out.println("public: " + counter.open("a") + " " + counter.open("a"));
        System.out.println("protected: " + counter.hidden("b") + " " + counter.hidden("b"));
        System.out.println(counter.name() + ", and toString is its own: " + counter.toString().contains("Counter@"));
        context.getBean(ThreadPoolTaskExecutor.class).execute(() -> {
            try {
                Thread.sleep(500);
                System.out.println("the task has ended");
            } catch (InterruptedException e) {
                System.out.println("interrupted");
            }
        });
        context.close();
        System.out.println("closed");
    }
}

// A fallback gives way only when one other bean is left. Also a listener that is null, and imports that a selector excludes.
package demo;

import java.util.function.Predicate;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.context.annotation.*;
import org.springframework.context.event.EventListener;
import org.springframework.core.type.AnnotationMetadata;

public class Main {
    record Lamp(String name) {}

    static class Ear {
        @EventListener void hear(String sound) { System.out.println("heard " + sound); }
    }

    static class Kept {}
    static class Dropped {}

    static class Selector implements ImportSelector {
        public String[] selectImports(AnnotationMetadata importer) {
            return new String[] {"demo.Main$Kept", "demo.Main$Dropped", "demo.AbsentAndDropped"};
        }
        public Predicate<String> getExclusionFilter() { return name -> name.endsWith("Dropped"); }
    }

    @Configuration
    @Import(Selector.class)
    static class Config {
        @Bean @Fallback Lamp candle() { return new Lamp("candle"); }
        @Bean Lamp desk() { return new Lamp("desk"); }
        @Bean Lamp floor() { return new Lamp("floor"); }
        @Bean @Lazy Ear deaf() { return null; }
        @Bean Ear sharp() { return new Ear(); }
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        try {
            System.out.println(context.getBean(Lamp.class).name());
        } catch (NoUniqueBeanDefinitionException e) {
            System.out.println("no single lamp");
        }
        context.publishEvent("a bell");
        System.out.println("kept " + context.getBeanNamesForType(Kept.class).length);
        System.out.println("dropped " + context.getBeanNamesForType(Dropped.class).length);
    }
}

// aop:include limits the aspects. A composed pointcut keeps its class filter, and a matcher may look at overridden methods.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.Method;
import org.aspectj.lang.annotation.*;
import org.springframework.aop.ClassFilter;
import org.springframework.aop.support.ComposablePointcut;
import org.springframework.aop.support.annotation.AnnotationMethodMatcher;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    @Retention(RetentionPolicy.RUNTIME) @interface Loud {}

    public static class Bell { @Loud public void ring() { System.out.println("ring"); } }
    public static class HandBell extends Bell { @Override public void ring() { System.out.println("tinkle"); } }

    @Aspect public static class Wanted { @Before("execution(* ring())") public void see() { System.out.println("wanted"); } }
    @Aspect public static class Other { @Before("execution(* ring())") public void see() { System.out.println("other"); } }

    public static void main(String[] args) throws Exception {
        new ClassPathXmlApplicationContext("beans.xml").getBean(Bell.class).ring();

        Method ring = HandBell.class.getMethod("ring");
        System.out.println("own annotation: " + new AnnotationMethodMatcher(Loud.class, false).matches(ring, HandBell.class));
        System.out.println("inherited: " + new AnnotationMethodMatcher(Loud.class, true).matches(ring, HandBell.class));

        ClassFilter small = type -> type == HandBell.class;
        ClassFilter composed = new ComposablePointcut().intersection(small).getClassFilter();
        System.out.println("composed: " + composed.matches(HandBell.class) + " " + composed.matches(Bell.class));
    }
}

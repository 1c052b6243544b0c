// An inner bean has the scope of the bean that holds it. An override of no bean is passed over if that is asked for.
package demo;

import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static class Lid {
        private String name;
        public void setName(String name) { this.name = name; }
        public void close() { System.out.println("closed " + name); }
    }

    public static class Jar {
        int size;
        public Jar(Lid lid) {}
        public void setSize(int size) { this.size = size; }
    }

    public static void main(String[] args) {
        var context = new ClassPathXmlApplicationContext("beans.xml");
        context.getBean("fresh");
        System.out.println("size " + context.getBean("shared", Jar.class).size);
        context.close();
    }
}

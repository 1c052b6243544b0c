// What the properties under random. look like.
package demo;

import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Main {
    public static void main(String[] args) {
        var application = new SpringApplication(Main.class);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        var environment = application.run().getEnvironment();
        System.out.println("uuid: " + environment.getProperty("random.uuid").matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"));
        System.out.println("value: " + environment.getProperty("random.value").matches("[0-9a-f]{32}"));
        System.out.println("in a range: " + environment.getProperty("random.int[7,8]"));
    }
}

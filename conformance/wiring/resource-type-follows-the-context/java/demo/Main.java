// A location with no prefix becomes the context's own kind of resource, a prefix overrides that, and a file system context takes every path as relative.
package demo;

import java.util.Arrays;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.context.support.FileSystemXmlApplicationContext;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

class Page {

  public void setPlain(Resource resource) {
    System.out.println("property " + resource.getClass().getSimpleName());
  }

  public void setAll(Resource[] all) {
    System.out.println(Arrays.stream(all).map(Resource::getFilename).sorted().toList());
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    for (ApplicationContext context : List.of(
      new ClassPathXmlApplicationContext(new String[] { "beans.xml" }, Main.class),
      new FileSystemXmlApplicationContext("classpath:demo/beans.xml")
    )) {
      for (String location : List.of("a/b.txt", "/a/b.txt", "classpath:a/b.txt", "file:a/b.txt", "odd:a/b.txt")) {
        var resource = context.getResource(location);
        System.out.println(
          location +
            " " +
            resource.getClass().getSimpleName() +
            (resource instanceof FileSystemResource file ? " " + file.getPath() : "")
        );
      }
    }
    System.out.println(
      new FileSystemResource("/a/dir/").createRelative("c.txt").getFilename() +
        " " +
        ((FileSystemResource) new FileSystemResource("/a/dir").createRelative("c.txt")).getPath()
    );
  }
}

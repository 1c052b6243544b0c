// A stream's resource is open and can be read once; that of bytes or of a path can be read again.
package demo;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.PathResource;
import org.springframework.core.io.Resource;

public class Main {

  public static void main(String[] args) throws Exception {
    Resource once = new InputStreamResource(new ByteArrayInputStream("ab".getBytes())),
      bytes = new ByteArrayResource("ab".getBytes());
    for (Resource each : List.of(once, bytes))
      for (int i = 0; i < 2; i++) show(
        each.getClass().getSimpleName(),
        () -> each.isOpen() + " " + each.getContentAsString(StandardCharsets.UTF_8)
      );
    System.out.println(
      new PathResource("conf/a").createRelative("b.txt").getFilename() +
        " " +
        ((PathResource) new PathResource("conf/a").createRelative("b.txt")).getPath() +
        " " +
        ((FileSystemResource) new FileSystemResource("conf/a").createRelative("b.txt")).getPath()
    );
    show("file", () -> bytes.getFile());
    System.out.println(new ClassPathResource("a.txt").lastModified() > 0);
  }

  /** Prints a value, or the types of the exceptions that came instead. */
  static void show(String label, Callable<Object> work) {
    try {
      System.out.println(label + ": " + work.call());
    } catch (Throwable failure) {
      List<String> chain = new ArrayList<>();
      for (Throwable each = failure; each != null; each = each.getCause()) chain.add(each.getClass().getSimpleName());
      System.out.println(label + " fails: " + chain);
    }
  }
}

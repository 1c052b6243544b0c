// Each kind of Resource says whether it exists, is open or is a file, and only an InputStreamResource is read just once.
package demo;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.DescriptiveResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.WritableResource;

public class Main {

  public static void main(String[] args) throws Exception {
    List<Resource> all = List.of(
      new ClassPathResource("notes/a.txt"),
      new ClassPathResource("../notes/a.txt", Main.class),
      new ClassPathResource("notes/none.txt"),
      new ByteArrayResource("bytes".getBytes(), "in memory"),
      new InputStreamResource(new ByteArrayInputStream("stream".getBytes())),
      new DescriptiveResource("nothing")
    );
    for (Resource each : all) {
      System.out.println(
        each.getDescription() +
          ": " +
          each.exists() +
          " " +
          each.isOpen() +
          " " +
          each.isFile() +
          " " +
          each.isReadable() +
          " " +
          each.getFilename() +
          " " +
          (each instanceof WritableResource)
      );
      for (int turn = 0; turn < 2; turn++) show("  read", () ->
        new String(each.getInputStream().readAllBytes()).trim()
      );
      show("  sibling", () -> each.createRelative("b.txt").getContentAsString(StandardCharsets.UTF_8).trim());
    }
    System.out.println(all.get(0).equals(all.get(1)));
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

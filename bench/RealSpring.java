import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ByteArrayResource;

/** Real Spring as a contender. For each line that it reads, it boots an XML file so many times and prints the mean. */
public class RealSpring {
  public static class Node {
    final Node left;
    final Node right;

    public Node() {
      this(null, null);
    }

    public Node(Node left, Node right) {
      this.left = left;
      this.right = right;
    }
  }

  public static void main(String[] args) throws Exception {
    byte[] xml = Files.readString(Path.of(args[0])).replace("bench.Node", Node.class.getName()).getBytes();
    int times = Integer.parseInt(args[1]);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    while (requests.readLine() != null) {
      long nanos = 0;
      for (int done = 0; done < times; done++) nanos += timeBoot(xml);
      System.out.println(nanos / 1e6 / times);
    }
  }

  /** The thread's own time leaves out the collector's, which favours Spring. */
  static long now() {
    boolean countsCpu = "cpu".equals(System.getenv("BENCH_CLOCK"));
    return countsCpu ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
  }

  static long timeBoot(byte[] xml) {
    long start = now();
    try (GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
      context.setClassLoader(Node.class.getClassLoader());
      context.setValidating(false);
      context.load(new ByteArrayResource(xml));
      context.refresh();
      long nanos = now() - start;
      int last = context.getBeanDefinitionCount() - 1;
      Node node = context.getBean("b" + last, Node.class);
      if (node.left != context.getBean("b" + last / 2) || node.right != context.getBean("b" + last / 3))
        throw new IllegalStateException("The last bean is wired wrongly.");
      return nanos;
    }
  }
}

// With no conversion service, text becomes bytes, classes, files, streams, locales, patterns, properties and more.
package demo;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedSet;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class Sink {

  public void setBytes(byte[] value) {
    System.out.println(Arrays.toString(value));
  }

  public void setChars(char[] value) {
    System.out.println(value.length);
  }

  public void setTypes(Class<?>[] value) {
    System.out.println(Arrays.toString(value));
  }

  public void setFile(File value) {
    System.out.println(value.getName());
  }

  public void setStream(InputStream value) throws IOException {
    System.out.println(new String(value.readAllBytes()).trim());
  }

  public void setLocale(Locale value) {
    System.out.println(value.getCountry() + " " + value.getVariant());
  }

  public void setPattern(Pattern value) {
    System.out.println(value.matcher("aab").matches());
  }

  public void setUrl(URL value) {
    System.out.println(value.getHost());
  }

  public void setCharset(Charset value) {
    System.out.println(value);
  }

  public void setId(UUID value) {
    System.out.println(value.version());
  }

  public void setZone(ZoneId value) {
    System.out.println(value);
  }

  public void setPath(Path value) {
    System.out.println(value.getFileName());
  }

  public void setSorted(SortedSet<Integer> value) {
    System.out.println(value);
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}

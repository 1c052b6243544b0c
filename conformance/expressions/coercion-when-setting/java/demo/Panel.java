package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class Panel {

  public List<Boolean> lights = new ArrayList<>(List.of(true));
  public Long size;
  public Map<String, Colour> colours = new TreeMap<>();
}

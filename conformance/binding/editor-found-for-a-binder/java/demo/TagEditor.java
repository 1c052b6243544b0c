package demo;

import java.beans.PropertyEditorSupport;

public class TagEditor extends PropertyEditorSupport {

  @Override
  public void setAsText(String text) {
    if (text.equals("?")) throw new IllegalArgumentException();
    setValue(new Tag(text.length()));
  }

  @Override
  public String getAsText() {
    return "x".repeat(((Tag) getValue()).length());
  }
}

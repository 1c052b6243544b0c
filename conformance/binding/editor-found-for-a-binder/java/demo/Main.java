// An editor that is named after its type is found by a wrapper and a binder too, and its failure is a type mismatch.
package demo;

import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;

class Form {

  Tag tag;

  public Tag getTag() {
    return tag;
  }

  public void setTag(Tag tag) {
    this.tag = tag;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var wrapper = new BeanWrapperImpl(new Form());
    wrapper.setPropertyValue("tag", "red");
    System.out.println(wrapper.getPropertyValue("tag"));
    var binder = new DataBinder(new Form());
    binder.bind(new MutablePropertyValues().add("tag", "?"));
    System.out.println(binder.getBindingResult().getFieldError().getCode());
    binder = new DataBinder(new Form());
    binder.bind(new MutablePropertyValues().add("tag", "blue"));
    System.out.println(binder.getBindingResult().getFieldValue("tag"));
  }
}

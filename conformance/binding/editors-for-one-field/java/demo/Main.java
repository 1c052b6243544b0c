// An editor may serve one property path alone, and also writes the field's value back as text.
package demo;

import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.propertyeditors.CustomNumberEditor;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.validation.DataBinder;

class Price {

  Double net;
  Double tax;
  String note;

  public Double getNet() {
    return net;
  }

  public void setNet(Double net) {
    this.net = net;
  }

  public Double getTax() {
    return tax;
  }

  public void setTax(Double tax) {
    this.tax = tax;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }
}

public class Main {

  public static void main(String[] args) throws Exception {
    var price = new Price();
    var binder = new DataBinder(price);
    PropertyEditorRegistrar registrar = registry -> {
      registry.registerCustomEditor(
        Double.class,
        "net",
        new CustomNumberEditor(Double.class, new java.text.DecimalFormat("#,##0.00"), true)
      );
      registry.registerCustomEditor(String.class, new StringTrimmerEditor(true));
    };
    registrar.registerCustomEditors(binder);
    binder.bind(new MutablePropertyValues().add("net", "1,250.5").add("tax", "1,0").add("note", "  "));
    System.out.println(price.net + " " + price.tax + " " + price.note);
    System.out.println(
      binder.getBindingResult().getFieldValue("net") + " " + binder.getBindingResult().getFieldError().getField()
    );
    System.out.println(
      (binder.findCustomEditor(Double.class, "net") != null) +
        " " +
        (binder.findCustomEditor(Double.class, "tax") != null)
    );
  }
}

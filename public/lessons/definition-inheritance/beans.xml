<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="house" class="demo.Pizza" abstract="true">
    <property name="crust" value="thin"/>
    <property name="toppings">
      <list>
        <value>tomato</value>
        <value>cheese</value>
      </list>
    </property>
  </bean>

  <bean id="plain" parent="house"/>

  <bean id="garden" parent="house">
    <property name="toppings">
      <list>
        <value>basil</value>
      </list>
    </property>
  </bean>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="kettle" class="demo.Kettle"/>
  <bean id="toaster" class="demo.Toaster"/>
  <bean id="waffleIron" class="demo.WaffleIron"/>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="van" class="demo.Vehicle" primary="true"/>
  <bean id="bus" class="demo.Vehicle"/>

  <bean id="inspector" class="demo.Inspector"
      autowire="constructor"/>
</beans>

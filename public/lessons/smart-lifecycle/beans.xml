<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="carousel" class="demo.Machine">
    <constructor-arg value="2"/>
  </bean>

  <bean id="generator" class="demo.Machine">
    <constructor-arg value="1"/>
  </bean>

  <bean id="organ" class="demo.Organ">
    <constructor-arg value="3"/>
  </bean>
</beans>

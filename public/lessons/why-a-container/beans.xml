<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="lamp" class="demo.Lamp">
    <constructor-arg ref="mains"/>
  </bean>

  <bean id="foghorn" class="demo.Foghorn">
    <constructor-arg ref="mains"/>
  </bean>

  <bean id="mains" class="demo.Mains"/>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="parachute" class="demo.Parachute">
    <property name="main" ref="red"/>
  </bean>

  <bean id="red" class="demo.Canopy"/>
  <bean id="white" class="demo.Canopy"/>
</beans>

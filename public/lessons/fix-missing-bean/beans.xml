<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="aquarium" class="demo.Aquarium">
    <property name="heater" ref="waterheater"/>
    <property name="liters" value="60"/>
  </bean>

  <bean id="waterHeater" class="demo.Heater"/>
</beans>

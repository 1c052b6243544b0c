<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="pilot" class="xml.Pilot">
    <property name="tower" ref="tower"/>
  </bean>

  <bean id="tower" class="xml.Tower">
    <property name="pilot" ref="pilot"/>
  </bean>

  <bean id="radio" class="demo.Radio"/>
</beans>

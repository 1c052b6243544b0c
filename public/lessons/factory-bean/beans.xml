<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="key" class="demo.KeyCutter"/>

  <bean id="upstairs" class="demo.Tenant">
    <constructor-arg ref="key"/>
  </bean>

  <bean id="downstairs" class="demo.Tenant">
    <constructor-arg ref="key"/>
  </bean>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="telescope" class="demo.Telescope"
      lazy-init="true"/>

  <bean id="observatory" class="demo.Observatory">
    <constructor-arg ref="telescope"/>
  </bean>
</beans>

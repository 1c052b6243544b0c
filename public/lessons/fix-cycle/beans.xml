<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="egg" class="demo.Egg">
    <constructor-arg ref="hen"/>
  </bean>

  <bean id="hen" class="demo.Hen">
    <constructor-arg ref="egg"/>
  </bean>
</beans>

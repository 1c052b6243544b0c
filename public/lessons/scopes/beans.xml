<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="pool" class="demo.Pool"/>
  <bean id="towel" class="demo.Towel"/>

  <bean id="swimmer" class="demo.Swimmer"
      scope="prototype">
    <constructor-arg ref="pool"/>
    <constructor-arg ref="towel"/>
  </bean>
</beans>

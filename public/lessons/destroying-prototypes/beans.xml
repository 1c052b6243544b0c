<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="shed" class="demo.Shed"
      destroy-method="lock"/>

  <bean id="ladder" class="demo.Ladder"
      scope="prototype" destroy-method="putAway"/>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="menu" class="demo.Menu"/>

  <bean id="menuPage" class="demo.MenuPage">
    <constructor-arg ref="menu"/>
  </bean>
</beans>

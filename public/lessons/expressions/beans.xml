<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="shopping" class="demo.Shopping">
    <constructor-arg value="#{party.guests / 2}"/>
    <constructor-arg value="10"/>
  </bean>

  <bean id="party" class="demo.Party"/>
</beans>

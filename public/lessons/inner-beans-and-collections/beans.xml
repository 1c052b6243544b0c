<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="train" class="demo.Train">
    <property name="carriages">
      <list>
        <ref bean="diner"/>
        <bean id="sleeper" class="demo.Carriage">
          <constructor-arg value="beds"/>
        </bean>
      </list>
    </property>
  </bean>

  <bean id="diner" class="demo.Carriage">
    <constructor-arg value="tables"/>
  </bean>
</beans>

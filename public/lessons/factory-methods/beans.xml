<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="machine" class="demo.Machine"
      factory-method="install"/>

  <bean id="zooTicket" factory-bean="machine"
      factory-method="issue">
    <constructor-arg value="zoo"/>
  </bean>
</beans>

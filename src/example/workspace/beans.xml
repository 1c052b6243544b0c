<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:aop="http://www.springframework.org/schema/aop"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/aop
    https://www.springframework.org/schema/aop/spring-aop.xsd">
  <!-- Change anything: the graph follows. -->
  <bean id="cafe" class="cafe.Cafe">
    <property name="barista" ref="barista"/>
  </bean>

  <bean id="barista" class="cafe.HouseBarista">
    <constructor-arg name="grinder" ref="grinder"/>
    <lookup-method name="takeCup" bean="cup"/>
  </bean>

  <bean id="grinder" class="cafe.Grinder"
        init-method="warmUp" destroy-method="clean">
    <property name="grams" value="18"/>
  </bean>

  <!-- A prototype: a new one for every order. -->
  <bean id="cup" class="cafe.Cup" scope="prototype"/>

  <!-- An aspect: it steps in around each brew(). -->
  <aop:aspectj-autoproxy/>
  <bean id="cashier" class="cafe.Cashier">
    <constructor-arg name="till" ref="till"/>
  </bean>

  <bean id="till" class="cafe.Till"/>
</beans>

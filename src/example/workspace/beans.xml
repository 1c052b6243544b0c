<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:aop="http://www.springframework.org/schema/aop">

  <!-- Change anything: the graph follows. -->
  <bean id="cafe" class="cafe.Cafe">
    <property name="barista" ref="barista"/>
  </bean>

  <bean id="barista" class="cafe.HouseBarista">
    <constructor-arg ref="grinder"/>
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
    <constructor-arg ref="till"/>
  </bean>

  <bean id="till" class="cafe.Till"/>
</beans>

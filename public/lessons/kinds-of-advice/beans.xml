<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:aop="http://www.springframework.org/schema/aop"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/aop
    https://www.springframework.org/schema/aop/spring-aop.xsd">

  <bean id="vault" class="demo.Vault"/>
  <bean id="guard" class="xml.Guard"/>

  <aop:config>
    <aop:pointcut id="opening"
        expression="execution(* open(..))"/>
    <aop:aspect ref="guard">
      <aop:before method="checkBadge"
          pointcut-ref="opening"/>
      <aop:after-returning method="signBook"
          pointcut-ref="opening"/>
      <aop:after-throwing method="raiseAlarm"
          pointcut-ref="opening"/>
      <aop:after method="lockUp"
          pointcut-ref="opening"/>
    </aop:aspect>
  </aop:config>
</beans>

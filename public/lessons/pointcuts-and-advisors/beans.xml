<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="fridge" class="demo.Fridge"/>
  <bean id="conscience" class="demo.Conscience"/>

  <bean id="advisor"
      class="org.springframework.aop.support.RegexpMethodPointcutAdvisor">
    <property name="pattern" value=".*take.*"/>
    <property name="advice" ref="conscience"/>
  </bean>

  <bean class="org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator"/>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="tenor" class="demo.Tenor"/>
  <bean id="applause" class="demo.Applause"/>

  <bean id="star"
      class="org.springframework.aop.framework.ProxyFactoryBean">
    <property name="target" ref="tenor"/>
    <property name="interceptorNames" value="applause"/>
  </bean>
</beans>

<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xmlns:c="http://www.springframework.org/schema/c"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="red" class="org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator" p:proxyTargetClass="true" p:usePrefix="true"/>
  <bean class="org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator" p:proxyTargetClass="true" p:usePrefix="true" p:advisorBeanNamePrefix="blue"/>
  <bean id="red.late" class="demo.Tag" c:_0="late" c:_1="2"/><bean id="red.early" class="demo.Tag" c:_0="early" c:_1="1"/>
  <bean id="blueOne" class="demo.Tag" c:_0="blue" c:_1="0"/><bean id="green" class="demo.Tag" c:_0="green" c:_1="0"/>
  <bean class="demo.Word"/><bean class="demo.Mute"/>
</beans>

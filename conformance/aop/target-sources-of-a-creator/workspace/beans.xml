<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="heavy" class="demo.Heavy" lazy-init="true"/>
  <bean class="demo.User" p:heavy-ref="heavy"/>
  <bean class="org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator" p:beanNames="*">
    <property name="customTargetSourceCreators"><bean class="org.springframework.aop.framework.autoproxy.target.LazyInitTargetSourceCreator"/></property>
  </bean>
</beans>

<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="worker" class="demo.Worker" scope="prototype"/>
  <bean id="pool" class="demo.Pool" p:targetBeanName="worker" p:maxSize="4"/>
  <bean id="mixin" factory-bean="pool" factory-method="getPoolingConfigMixin"/>
  <bean id="pooled" class="org.springframework.aop.framework.ProxyFactoryBean" p:targetSource-ref="pool" p:interceptorNames="mixin" p:proxyTargetClass="true"/>
</beans>

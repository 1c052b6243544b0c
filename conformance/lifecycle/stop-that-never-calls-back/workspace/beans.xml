<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="lifecycleProcessor" class="org.springframework.context.support.DefaultLifecycleProcessor" p:timeoutPerShutdownPhase="300"/>
  <bean class="demo.Stuck"/>
</beans>

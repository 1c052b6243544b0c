<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xmlns:tx="http://www.springframework.org/schema/tx"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
         http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd
         http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd">
  <bean id="transactionManager" class="demo.Ledger"/><bean class="demo.Stock"/><bean id="again" class="demo.Again"/>
  <tx:annotation-driven order="2"/>
  <aop:config><aop:aspect ref="again"><aop:around method="retry" pointcut="@annotation(org.springframework.transaction.annotation.Transactional)"/></aop:aspect></aop:config>
</beans>

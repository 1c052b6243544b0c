<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:tx="http://www.springframework.org/schema/tx"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/tx
    https://www.springframework.org/schema/tx/spring-tx.xsd">

  <tx:annotation-driven/>
  <bean id="transactionManager"
      class="beanscope.InMemoryTransactionManager"/>

  <bean id="jars" class="beanscope.InMemoryStore"/>

  <bean id="savings" class="demo.Savings">
    <constructor-arg ref="jars"/>
  </bean>
</beans>

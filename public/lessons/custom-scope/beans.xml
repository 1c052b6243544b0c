<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:aop="http://www.springframework.org/schema/aop"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/aop
    https://www.springframework.org/schema/aop/spring-aop.xsd">

  <bean id="scorecard" class="demo.Scorecard"
      scope="round" destroy-method="handIn"/>

  <bean id="dice" class="demo.Dice"/>

  <bean id="player" class="demo.Player">
    <constructor-arg ref="dice"/>
  </bean>

  <bean class="org.springframework.beans.factory.config.CustomScopeConfigurer">
    <property name="scopes">
      <map>
        <entry key="round">
          <bean class="demo.Round"/>
        </entry>
      </map>
    </property>
  </bean>
</beans>

<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="shared" class="demo.Main$Jar">
    <constructor-arg><bean class="demo.Main$Lid" destroy-method="close"><property name="name" value="of the singleton"/></bean></constructor-arg>
  </bean>
  <bean id="template" abstract="true" class="demo.Main$Jar" scope="prototype"/>
  <bean id="fresh" parent="template">
    <constructor-arg><bean class="demo.Main$Lid" destroy-method="close"><property name="name" value="of the prototype"/></bean></constructor-arg>
  </bean>
  <bean class="org.springframework.beans.factory.config.PropertyOverrideConfigurer">
    <property name="ignoreInvalidKeys" value="true"/>
    <property name="properties"><props><prop key="nobody.size">1</prop><prop key="shared.size">2</prop></props></property>
  </bean>
</beans>

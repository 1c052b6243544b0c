<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="conversionService" class="org.springframework.format.support.FormattingConversionServiceFactoryBean">
    <property name="formatterRegistrars"><set><bean class="demo.Percent"/><bean class="org.springframework.format.datetime.standard.DateTimeFormatterRegistrar" p:useIsoFormat="true"/></set></property>
  </bean>
  <bean class="demo.Show" p:opens="2024-06-01" p:share="15%" p:starts="19h30"/>
</beans>

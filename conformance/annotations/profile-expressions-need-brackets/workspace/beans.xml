<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <beans profile="live"><beans profile="east"><bean id="both" class="java.lang.Object"/></beans><beans profile="west"><bean id="west" class="java.lang.Object"/></beans></beans>
  <beans profile="!live"><bean id="notLive" class="java.lang.Object"/></beans>
  <beans profile="default"><bean id="usual" class="java.lang.Object"/></beans>
</beans>

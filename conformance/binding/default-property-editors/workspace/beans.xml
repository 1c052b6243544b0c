<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean class="demo.Sink" p:bytes="AB" p:chars="abc" p:types="int, java.lang.String[]" p:file="some/where.txt" p:stream="classpath:note.txt" p:locale="en GB old" p:pattern="a+b"
        p:url="https://example.org/x" p:charset="utf-8" p:id="123e4567-e89b-12d3-a456-426614174000" p:zone="UTC" p:path="note.txt">
    <property name="sorted"><list><value>10</value><value>9</value></list></property>
  </bean>
</beans>

<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/aop http://www.springframework.org/schema/aop/spring-aop.xsd">
  <aop:aspectj-autoproxy>
    <aop:include name="want.*"/>
  </aop:aspectj-autoproxy>
  <bean id="wanted" class="demo.Main$Wanted"/>
  <bean id="other" class="demo.Main$Other"/>
  <bean id="bell" class="demo.Main$Bell"/>
</beans>

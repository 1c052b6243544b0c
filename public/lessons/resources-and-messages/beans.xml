<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="messageSource"
      class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="signs"/>
  </bean>

  <bean id="signpost" class="demo.Signpost">
    <constructor-arg ref="messageSource"/>
    <constructor-arg value="classpath:timetable.txt"/>
  </bean>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="theatre" class="demo.Theatre"/>

  <bean id="stagehand"
      class="org.springframework.beans.factory.annotation.InitDestroyAnnotationBeanPostProcessor">
    <property name="initAnnotationType"
        value="demo.CurtainUp"/>
  </bean>
</beans>

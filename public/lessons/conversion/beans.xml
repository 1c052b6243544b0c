<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="oven" class="demo.Oven">
    <property name="degrees" value="220"/>
    <property name="fan" value="yes"/>
  </bean>

  <bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
    <property name="customEditors">
      <map>
        <!-- key: a type. value: its editor. -->
      </map>
    </property>
  </bean>
</beans>

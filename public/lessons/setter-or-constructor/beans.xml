<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="bicycle" class="xml.Bicycle">
    <property name="bell" ref="bell"/>
    <constructor-arg ref="frame"/>
  </bean>

  <bean id="bell" class="demo.Bell"/>
  <bean id="frame" class="demo.Frame"/>
  <bean id="basket" class="demo.Basket"/>
</beans>

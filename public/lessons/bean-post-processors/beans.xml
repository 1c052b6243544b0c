<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="parrot" class="demo.Parrot"/>
  <bean id="mouse" class="demo.Mouse"/>

  <bean id="amplifier" class="demo.Amplifier"/>
</beans>

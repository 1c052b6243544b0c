<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="florist" class="demo.Florist"
      autowire="constructor"/>

  <bean id="bicycle" class="demo.Bicycle"/>
  <bean id="lorry" class="demo.Lorry"/>
</beans>

<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:context="http://www.springframework.org/schema/context"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/context
    https://www.springframework.org/schema/context/spring-context.xsd">

  <context:annotation-config/>

  <bean id="gasOven" class="demo.GasOven"
      primary="true"/>
  <bean id="woodOven" class="demo.WoodOven"/>

  <bean id="bakery" class="demo.Bakery"
      autowire="constructor"/>
  <bean id="pizzeria" class="demo.Pizzeria"
      autowire="constructor"/>
</beans>

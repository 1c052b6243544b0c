<beans
  xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="tent" class="demo.Tent"/>
  <bean id="spareStove" class="demo.Stove"/>
  <bean id="spareTent" class="demo.Tent"/>

  <bean id="packer" class="demo.Packer"/>
</beans>

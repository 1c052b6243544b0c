<aspectj><weaver><include within="demo.shop.*"/></weaver><aspects><aspect name="demo.shop.Watch"/></aspects></aspectj>

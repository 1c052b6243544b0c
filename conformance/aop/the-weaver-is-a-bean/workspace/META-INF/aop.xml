<aspectj><weaver><include within="demo.shop.*"/></weaver></aspectj>

<!-- Read only when load-time weaving is on. -->
<aspectj>
  <weaver>
    <include within="demo..*"/>
  </weaver>
  <aspects>
    <aspect name="demo.CoinSlot"/>
  </aspects>
</aspectj>

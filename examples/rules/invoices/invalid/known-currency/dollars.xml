<invoice currency="USD">
  <line amount="19.90"/>
  <line amount="0.20"/>
  <total>20.10</total>
</invoice>

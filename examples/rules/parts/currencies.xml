<currencies>
  <code>EUR</code>
  <code>NOK</code>
</currencies>

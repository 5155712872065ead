<pattern xmlns="http://purl.oclc.org/dsdl/schematron" id="totals">
  <rule context="invoice">
    <assert id="total-adds-up" test="xs:decimal(total) = sum(line/xs:decimal(@amount))">
      The total is not the sum of the lines
    </assert>
  </rule>
</pattern>

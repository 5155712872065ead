<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <include href="parts/totals.sch"/>
  <pattern id="codes">
    <rule context="invoice">
      <assert id="known-currency" test="@currency = document('parts/currencies.xml')//code">
        The currency <value-of select="@currency"/> is not on the list
      </assert>
    </rule>
  </pattern>
</schema>

<!-- The build runs this, so that the saved bytecode has what most Schematrons need. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <ns prefix="p" uri="urn:p"/>
  <phase id="all"><active pattern="used"/></phase>
  <let name="count" value="count(//*)"/>
  <pattern id="model" abstract="true">
    <rule context="$root | //p:a[@b]/p:c">
      <let name="amount" value="xs:decimal('1.25')"/>
      <assert test="not(p:a/p:b) and (exists(*) or ancestor::p:a) and normalize-space(.) != 'a'">Paths</assert>
      <assert test="round(sum(($amount, 2)) * 10 * 10) div 100 - abs(-1) &lt;= $count + 3">Amounts</assert>
      <assert test="every $a in *[1]/@* satisfies contains(concat(' ', $a), substring($a, 1, 1))">Texts</assert>
      <assert test="if (string-length(upper-case(name())) = 0) then false() else boolean((* | ..)[1])">Choices</assert>
      <report test="xs:date('2024-01-01') &lt; xs:date('2024-01-02')" role="warning"><value-of select="1"/></report>
    </rule>
  </pattern>
  <pattern id="used" is-a="model"><param name="root" value="/*"/></pattern>
</schema>

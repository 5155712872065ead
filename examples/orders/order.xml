<?xml version="1.0" encoding="UTF-8"?>
<order reference="PO-2041">
  <placed>2026-03-14</placed>
  <currency>EUR</currency>
  <customer>5512</customer>
  <orderline sku="TEA-01" qty="2" price="4.50"/>
  <orderline sku="MUG-07" qty="1" price="12.00"/>
</order>

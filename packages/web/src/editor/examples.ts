const ORDER_RULE = `rule order
    enum currencies "EUR", "GBP", "NOK" ends

    item placed   date once
    item currency once in currencies

    line orderline many
        item sku string once unique
        item qty int    once between 1 and 999
    ends
ends
`;

export const EXAMPLES: Record<string, { rule: string; message: string }> = {
  'An order in CXIO': {
    rule: ORDER_RULE,
    message: `info order
    placed:   "2026-02-30"
    currency: "EUR"

    line orderline
        sku: "TEA-01"
        qty: "12"
    ends
ends
`,
  },
  'An order in JSON': {
    rule: ORDER_RULE,
    message: `{
  "placed": "2026-03-14",
  "currency": "EUD",
  "orderline": [
    { "sku": "TEA-01", "qty": 2 },
    { "sku": "TEA-01", "qty": 0 }
  ]
}
`,
  },
  'An order in XML': {
    rule: ORDER_RULE,
    message: `<order currency="NOK">
  <placed>2026-03-14</placed>
  <orderline sku="TEA-01" qty="2"/>
  <orderline sku="MUG-07"/>
</order>
`,
  },
  'A price list in CSV': {
    rule: `rule price closed
    item sku   string  once key
    item price decimal once above 0
    item from  date    optional
ends
`,
    message: `sku;price;from
TEA-01;12,5;2026-03-14
MUG-07;8;31.12.2026
TEA-01;0;
`,
  },
  'A JSON ruleset on NeTEx': {
    rule: `{
  "rule_context": "resource/kind_of",
  "resource_class": "Line",
  "rules": [
    { "rule": "attribute/mandatory", "name": "name" },
    {
      "rule": "attribute/match",
      "name": "public_code",
      "value": "/^.{1,3}$/",
      "criticity": "warning"
    }
  ]
}
`,
    message: `<GeneralFrame xmlns="http://www.netex.org.uk/netex" id="F1">
  <members>
    <Line id="L1" version="1">
      <PublicCode>Express</PublicCode>
    </Line>
  </members>
</GeneralFrame>
`,
  },
};

# With no `from` or `to`, a gate has queues of its own.
gates:
  orders:
    rules: [./order.cxio]
  prices:
    rules: [../prices/prices.cxio]
    formats: [csv]
    split: 5%

# This gate names a stored ruleset, so its rule can change while it runs. `rulegate push examples/rules` stores it.
gates:
  orders:
    rules: [orders]

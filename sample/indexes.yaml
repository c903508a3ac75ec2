# Synthetic: see README.md.
indexes:
  - id: WORLD
    name: Sample World
    methodology: supplied
    base_date: 2023-12-29
    currencies: [USD, EUR, LOCAL]
  - id: WORLD-INFRA
    name: Sample World Infrastructure
    methodology: msci-infrastructure
    parent: WORLD
    base_date: 2023-12-29
    currencies: [USD, GBP]
  - id: WORLD-INFRA-CAPPED
    name: Sample World Infrastructure Sector Capped
    methodology: msci-infrastructure
    parent: WORLD
    sector_capped: true
    base_date: 2023-12-29
  - id: TOP10
    name: Sample Top 10 Capped
    methodology: rules
    parent: WORLD
    base_date: 2023-12-29
    schedule: {months: [3, 9], implement: third friday, cut_off: 10 days before}
    select: {rank_by: float_cap, count: 10, enter_within: 8, stay_within: 12}
    weight: {by: float_cap, cap: 15%}
  - id: WORLD-HEDGED
    name: Sample World Hedged to EUR
    methodology: overlay
    parent: WORLD
    base_date: 2023-12-29
    currency: EUR
    variant: net
    hedged: 100%

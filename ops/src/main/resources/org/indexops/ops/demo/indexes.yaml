# The demonstration's indexes. Its companies, prices and assets are all synthetic.
indexes:
  - {id: WORLD, name: Demo World, methodology: msci-gimi, edition: 2026, base_date: 2024-04-30, currencies: [USD, EUR, LOCAL]}
  - {id: WORLD-SMALL, name: Demo World Small Cap, methodology: msci-gimi, edition: 2026, segment: small, base_date: 2024-04-30}
  - {id: WORLD-INFRA, name: Demo World Infrastructure, methodology: msci-infrastructure, parent: WORLD, base_date: 2024-04-30}
  - {id: WORLD-INFRA-CAPPED, name: Demo World Infrastructure Capped, methodology: msci-infrastructure, parent: WORLD, sector_capped: true, base_date: 2024-04-30}
  - {id: EUROPE, name: Demo Europe, methodology: subset, parent: WORLD, regions: europe, base_date: 2024-04-30, currencies: [EUR]}
  - id: TOP30
    name: Demo Top 30 Capped
    methodology: rules
    parent: WORLD
    base_date: 2024-04-30
    schedule: {months: [3, 9], implement: third friday, cut_off: 10 days before}
    select: {rank_by: float_cap, count: 30, enter_within: 24, stay_within: 36}
    weight: {by: float_cap, cap: 10%}
  - {id: WORLD-HEDGED, name: Demo World Hedged to EUR, methodology: overlay, parent: WORLD, base_date: 2024-04-30, currency: EUR, variant: net, hedged: 100%}
  - {id: CLASSIC, name: Demo Classic, methodology: msci-standard, base_date: 2024-04-30}
  - {id: SELECT, name: Demo Select, methodology: supplied, base_date: 2024-04-30}
  - {id: LISTED-INFRA, name: Demo Listed Infrastructure, methodology: sp-global-infrastructure, base_date: 2024-04-30}
  - {id: PRIVATE, name: Demo Private Infrastructure, methodology: msci-private-infrastructure, base_date: 2024-03-31}

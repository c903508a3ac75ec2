indexes:
  - {id: ALL, methodology: supplied, base_date: 2021-01-04}
  - id: TOP3
    methodology: rules
    parent: ALL
    base_date: 2021-03-19
    schedule: {months: [3], calendar: US, implement: third friday, cut_off: 10 days before}
    select: {rank_by: float_cap, count: 3}
    weight: {by: equal, priced_on: cut_off}

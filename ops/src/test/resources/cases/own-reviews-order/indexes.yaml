indexes:
  - {id: WORLD, methodology: supplied, base_date: 2021-01-04}
  - id: A-SAME-DAY
    methodology: rules
    parent: WORLD
    base_date: 2021-01-04
    weight: {by: equal}
    schedule: {months: [3], implement: last day of previous month, cut_off: 15 days before}
  - id: A-CHILD
    methodology: rules
    parent: A-SAME-DAY
    base_date: 2021-01-04
    weight: {by_rank: [60%, 40%]}
    select: {rank_by: float_cap, count: 2}
    schedule: {months: [2], implement: last day, cut_off: 3 days before}
  - id: AFTER
    methodology: rules
    parent: WORLD
    base_date: 2021-01-04
    weight: {by: equal}
    schedule: {months: [3], implement: first day, cut_off: last day of previous month}
  - {id: FOLLOWER, methodology: rules, parent: AFTER, base_date: 2021-01-04}

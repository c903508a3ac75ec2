indexes:
  - {id: MINE, methodology: supplied, base_date: 2021-01-04}
  - {id: HOME, methodology: subset, parent: MINE, base_date: 2021-01-04, countries: [US]}

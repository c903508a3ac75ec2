indexes:
  - {id: PARENT, methodology: supplied, base_date: 2021-07-26}

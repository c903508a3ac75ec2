-- A consultation is announced in June of its year, and its conclusion a year later.
create table market_consultation (
  country country_code not null,
  year integer not null,
  proposed identifier not null,
  opened_by text not null,
  primary key (country, year)
);

-- With no first review, the country keeps its status.
create table market_conclusion (
  country country_code not null,
  year integer not null,
  from_status identifier,
  first_review identifier,
  phases integer check (phases > 0),
  primary key (country, year),
  foreign key (country, year) references market_consultation,
  check (num_nulls(from_status, first_review, phases) in (0, 3))
);

call make_append_only('market_consultation', 'market_conclusion');

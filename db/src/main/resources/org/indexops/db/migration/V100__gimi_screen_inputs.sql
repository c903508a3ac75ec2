-- What GIMI's edition 2026 reads of securities, countries and reviews.
alter table security_state
  add unlisted_shares not_negative not null default 0,
  add conversion_factor positive not null default 1,
  add restriction identifier not null default 'none',
  add files_10k boolean not null default true,
  add taxed_as_partnership boolean not null default false,
  add reincorporated boolean not null default false;

alter table country_rule
  add foreign_listings boolean,
  add liquidity_class identifier,
  add market_group identifier;

alter table review_override
  add universe_cut_off date,
  add liquidity_cut_off date,
  add kind identifier;

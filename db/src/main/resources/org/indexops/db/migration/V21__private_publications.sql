-- No table here can hold a withheld figure: a row has either its figures or a reason.

create domain finite as double precision check (value > '-Infinity' and value < 'Infinity');
create domain quarter_code as text collate "C" check (value ~ '^[0-9]{4}-Q[1-4]$');

-- A draft, until private_release names it.
create table private_publication (
  publication_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  quarter quarter_code not null,
  version integer not null check (version > 0),
  data_as_of date not null,
  batch_id bigint not null references batch,
  frozen boolean not null,
  currency currency_code not null,
  portfolios integer not null,
  joined integer not null,
  joined_with_history integer not null,
  unique (family_id, quarter, version),
  unique (publication_id, family_id, quarter)
);

create table private_release (
  family_id identifier not null,
  quarter quarter_code not null,
  publication_id bigint not null,
  primary key (family_id, quarter),
  foreign key (publication_id, family_id, quarter)
    references private_publication (publication_id, family_id, quarter)
);

create table private_return (
  publication_id bigint not null,
  segment identifier not null,
  month_end date not null,
  withheld identifier,
  total_return finite,
  capital_growth finite,
  income_return finite,
  level positive,
  quarterly_return finite,
  annual_return finite,
  primary key (publication_id, segment, month_end),
  check (case when withheld is null
    then num_nulls(total_return, capital_growth, income_return, level) = 0
    else num_nonnulls(total_return, capital_growth, income_return, level, quarterly_return, annual_return) = 0 end)
);
call add_bulk_key('private_return', 'publication_id', 'private_publication');

create table private_performance (
  publication_id bigint not null references private_publication,
  segment identifier not null,
  horizon identifier not null,
  months integer not null check (months > 0),
  total_return finite not null,
  lower_quartile finite,
  median finite,
  upper_quartile finite,
  primary key (publication_id, segment, horizon),
  check (num_nulls(lower_quartile, median, upper_quartile) in (0, 3))
);

create table private_market_figure (
  publication_id bigint not null references private_publication,
  segment identifier not null,
  measure identifier not null,
  value finite,
  withheld identifier,
  primary key (publication_id, segment, measure),
  check (num_nulls(value, withheld) = 1)
);

create table private_submission (
  publication_id bigint not null references private_publication,
  number integer not null,
  kind identifier not null,
  portfolio_id identifier,
  received_on date,
  assets text[] not null,
  primary key (publication_id, number)
);

create table private_restatement (
  publication_id bigint not null,
  segment identifier not null,
  month_end date not null,
  kind text not null check (kind in ('revised', 'now_published', 'now_withheld')),
  old_return finite,
  new_return finite,
  submissions integer[] not null,
  primary key (publication_id, segment, month_end),
  check (num_nulls(old_return, new_return) = case when kind = 'revised' then 0 else 2 end)
);
call add_bulk_key('private_restatement', 'publication_id', 'private_publication');

create table private_series_change (
  publication_id bigint not null references private_publication,
  segment identifier not null,
  month_end date not null,
  kind text not null check (kind in ('composition', 'suspended', 'resumed')),
  primary key (publication_id, segment, month_end, kind)
);

-- Apart from notice, which is public: each of these is for one portfolio's eyes.
create table private_reminder (
  family_id identifier not null references index_identity,
  quarter quarter_code not null,
  portfolio_id identifier not null,
  business_date date not null,
  subject text not null,
  html text not null,
  plain_text text not null,
  primary key (family_id, quarter, portfolio_id)
);

call make_append_only(
  'private_publication', 'private_release', 'private_return', 'private_performance',
  'private_market_figure', 'private_submission', 'private_restatement', 'private_series_change',
  'private_reminder');

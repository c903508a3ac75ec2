-- A row is never changed. A later batch's row with the same natural key supersedes it, so every
-- primary key here is a natural key followed by the batch.

-- Ids sort by their bytes, whatever the server's locale.
create domain identifier as text collate "C" check (value <> '');
create domain country_code as text collate "C" check (value ~ '^[A-Z]{2}$');
create domain currency_code as text collate "C" check (value ~ '^[A-Z]{3}$');
create domain gics_code as text collate "C" check (value ~ '^[0-9]{8}$');
create domain fraction as numeric check (value between 0 and 1);
-- NaN sorts above infinity, so these exclude it too.
create domain positive as double precision check (value > 0 and value < 'Infinity');
create domain not_negative as double precision check (value >= 0 and value < 'Infinity');

create table batch (
  batch_id bigint primary key check (batch_id > 0),
  source text not null,
  loaded_at timestamptz not null default clock_timestamp()
);

create table batch_file (
  batch_id bigint not null references batch,
  name identifier not null,
  file_no integer not null,
  sha256 text not null check (sha256 ~ '^[0-9a-f]{64}$'),
  row_count bigint not null check (row_count >= 0),
  primary key (batch_id, name),
  unique (batch_id, file_no)
);

-- Keys to this table are deferred: a load reports an unknown index by file and line itself.
create table index_identity (
  index_id text collate "C" primary key check (index_id <> '')
);

create table index_definition (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null references index_identity,
  name text not null,
  methodology identifier not null,
  parent_id identifier references index_identity deferrable initially deferred,
  segment identifier,
  sector_capped boolean not null,
  base_date date not null,
  base_value positive not null,
  currencies text[] not null check (cardinality(currencies) > 0),
  primary key (index_id, batch_id),
  foreign key (batch_id, file) references batch_file,
  check (parent_id <> index_id)
);

create table index_parameter (
  index_id identifier not null,
  batch_id bigint not null,
  name identifier not null,
  value numeric not null,
  primary key (index_id, batch_id, name),
  foreign key (index_id, batch_id) references index_definition
);

create table security_state (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  security_id identifier not null,
  day date not null,
  name text not null,
  country country_code not null,
  currency currency_code not null,
  gics gics_code not null,
  shares positive not null,
  free_float fraction not null,
  foreign_limit fraction,
  foreign_strategic fraction,
  foreign_room fraction,
  lif fraction,
  nvdr fraction,
  company_id identifier,
  isin text,
  ticker text,
  security_type text,
  listing_country country_code,
  listed_on date,
  dif fraction,
  energy_trader boolean not null,
  primary key (security_id, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table corporate_event (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  event_id identifier not null,
  security_id identifier not null,
  type text not null,
  status text not null check (status in ('undetermined', 'expected', 'confirmed', 'cancelled')),
  day date check (day is not null or status = 'undetermined'),
  announced_on date,
  new_shares positive,
  old_shares positive,
  amount positive,
  price not_negative,
  other_security_id identifier check (other_security_id <> security_id),
  gics gics_code,
  free_float fraction,
  primary key (event_id, batch_id),
  foreign key (batch_id, file) references batch_file,
  constraint known_type check (type in (
    'dividend', 'special_dividend', 'split', 'bonus', 'rights', 'spin_off', 'deletion',
    'acquisition', 'offering', 'gics_change', 'ipo')),
  constraint confirmed_terms check (status <> 'confirmed' or case
    when type in ('dividend', 'special_dividend') then amount is not null
    when type in ('split', 'bonus') then num_nulls(new_shares, old_shares) = 0
    when type = 'rights' then num_nulls(new_shares, old_shares, nullif(price, 0)) = 0
    when type = 'spin_off' then num_nulls(new_shares, old_shares, other_security_id) = 0
    when type = 'acquisition' then num_nulls(new_shares, old_shares) <> 1
    when type = 'offering' then num_nonnulls(new_shares, free_float) > 0
    when type = 'gics_change' then gics is not null
    else true end)
);
create index rights_issue on corporate_event (day) where type = 'rights';

-- A later batch's spell supersedes every earlier one that it overlaps.
create table membership (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null references index_identity deferrable initially deferred,
  security_id identifier not null,
  added date not null,
  deleted date check (deleted > added),
  primary key (index_id, security_id, added, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table fx_rate (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  currency currency_code not null check (currency <> 'GBX'),
  day date not null,
  per_usd positive not null check (currency <> 'USD' or per_usd = 1),
  primary key (currency, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table withholding_rate (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  country country_code not null,
  rate fraction not null,
  primary key (country, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table market_closure (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  day date not null,
  country country_code not null,
  kind text not null check (kind in ('full_day', 'outage')),
  primary key (day, country, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table review_override (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null references index_identity deferrable initially deferred,
  period text collate "C" not null check (period ~ '^[0-9]{4}-(0[1-9]|1[0-2])$'),
  cut_off date,
  announce date,
  implement date,
  primary key (index_id, period, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table price (
  batch_id bigint not null,
  close positive not null,
  volume not_negative,
  file_no integer not null,
  line integer not null,
  day date not null,
  security_id identifier not null,
  primary key (security_id, day, batch_id)
);

-- These two summaries spare readers a scan of every price.
create table priced_security (
  security_id identifier primary key
);

create table price_day (
  day date not null,
  batch_id bigint not null,
  file_no integer not null,
  primary key (day, batch_id, file_no),
  foreign key (batch_id, file_no) references batch_file (batch_id, file_no)
);

-- A foreign key on each price would be too slow. The key on price_day does its work.
create function summarise_prices() returns trigger language plpgsql as $$
begin
  insert into price_day select distinct day, batch_id, file_no from added on conflict do nothing;
  insert into priced_security select distinct security_id from added on conflict do nothing;
  return null;
end $$;

create trigger summarise after insert on price referencing new table as added
  for each statement execute function summarise_prices();

-- Empty except inside a load's transaction.
create unlogged table staged_price (
  close double precision not null,
  volume double precision,
  file_no integer not null,
  line integer not null,
  day date not null,
  security_id text collate "C" not null
);

call make_append_only(
  'batch', 'batch_file', 'index_identity', 'index_definition', 'index_parameter', 'security_state',
  'corporate_event', 'membership', 'fx_rate', 'withholding_rate', 'market_closure',
  'review_override', 'price', 'priced_security', 'price_day');

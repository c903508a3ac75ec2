-- A family goes by the id of its root index. Each result names the batch whose inputs it saw.

-- A foreign key checked once for a whole statement, for tables that COPY fills. It is sound
-- because rows are never deleted. Arguments: the column, then the table that has it as its key.
create function require_parent() returns trigger language plpgsql as $$
declare
  orphan text;
begin
  execute format(
    'select k::text from (select distinct %1$I as k from added) as keys
       where not exists (select from %2$I p where p.%1$I = k) limit 1', tg_argv[0], tg_argv[1])
    into orphan;
  if orphan is not null then
    raise foreign_key_violation
      using message = format('%s.%s = %s is not in %s', tg_table_name, tg_argv[0], orphan, tg_argv[1]);
  end if;
  return null;
end $$;

create procedure add_bulk_key(child regclass, key text, parent text) language plpgsql as $$
begin
  execute format(
    'create trigger %I after insert on %s referencing new table as added
       for each statement execute function require_parent(%L, %L)', key || '_exists', child, key, parent);
end $$;

create table backfill (
  backfill_id bigint generated always as identity primary key,
  until date not null,
  accept_price_moves boolean not null
);

-- Working state, and so not append-only.
create table family_stop (
  family_id identifier primary key references index_identity,
  kind text not null check (kind in ('reached', 'held', 'bad_data', 'fault')),
  message text not null
);

create table step (
  step_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  kind identifier not null,
  period identifier not null,
  country country_code check ((country is not null) = (kind = 'postponement')),
  name identifier not null,
  business_date date not null,
  batch_id bigint not null references batch,
  done_at timestamptz not null default clock_timestamp(),
  unique nulls not distinct (family_id, kind, period, country, name)
);

create table snapshot (
  snapshot_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  business_date date not null,
  batch_id bigint not null references batch,
  written_at timestamptz not null default clock_timestamp()
);
create index snapshot_by_day on snapshot (family_id, business_date, snapshot_id);

create table holding (
  snapshot_id bigint not null,
  index_id identifier not null,
  security_id identifier not null,
  shares positive not null,
  free_float fraction not null,
  fif fraction not null,
  capping_factor positive not null,
  weight not_negative not null,
  primary key (snapshot_id, index_id, security_id)
);
call add_bulk_key('holding', 'snapshot_id', 'snapshot');
call add_bulk_key('holding', 'index_id', 'index_identity');

create table marked_price (
  snapshot_id bigint not null,
  security_id identifier not null,
  price not_negative not null,
  currency currency_code not null,
  price_date date not null,
  primary key (snapshot_id, security_id)
);
call add_bulk_key('marked_price', 'snapshot_id', 'snapshot');

create table marked_rate (
  snapshot_id bigint not null references snapshot,
  currency currency_code not null,
  per_usd positive not null,
  primary key (snapshot_id, currency)
);

create table index_level (
  batch_id bigint not null,
  price not_negative not null,
  gross not_negative not null,
  net not_negative not null,
  market_value not_negative,
  business_date date not null,
  family_id identifier not null,
  index_id identifier not null,
  currency identifier not null,
  primary key (family_id, business_date, index_id, currency),
  check ((market_value is null) = (currency = 'LOCAL'))
);
call add_bulk_key('index_level', 'batch_id', 'batch');
call add_bulk_key('index_level', 'index_id', 'index_identity');

create table index_change (
  change_id bigint generated always as identity primary key,
  index_id identifier not null,
  security_id identifier not null,
  kind text not null check (kind in ('add', 'delete', 'shares', 'fif')),
  effective date not null,
  cause text not null check (cause in ('review', 'event', 'gics', 'parent')),
  announced date check (announced is not null or cause <> 'gics'),
  rule identifier not null,
  reason text not null,
  figure double precision,
  threshold double precision,
  old_value not_negative,
  new_value not_negative,
  check (num_nulls(old_value, new_value) = case when kind in ('add', 'delete') then 2 else 0 end)
);
create index change_by_index on index_change (index_id, effective);
call add_bulk_key('index_change', 'index_id', 'index_identity');

create table warning (
  family_id identifier not null references index_identity,
  business_date date not null,
  kind identifier not null,
  subject identifier not null,
  standing boolean not null,
  message text not null,
  primary key (family_id, business_date, kind, subject)
);
create unique index standing_warning on warning (family_id, kind, subject) where standing;

create table proposal (
  proposal_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  period identifier not null,
  version integer not null check (version > 0),
  cut_off date not null,
  announce date not null,
  implement date not null,
  batch_id bigint not null references batch,
  unique (family_id, period, version),
  check (cut_off < implement)
);

-- An index can take part in a review and have nothing to decide.
create table proposal_index (
  proposal_id bigint not null references proposal,
  index_id identifier not null references index_identity,
  primary key (proposal_id, index_id)
);

create table decision (
  proposal_id bigint not null,
  index_id identifier not null,
  security_id identifier not null,
  verdict text not null check (verdict in ('add', 'delete', 'keep', 'exclude')),
  terms_as_of date,
  shares positive,
  free_float fraction,
  fif fraction,
  rule identifier not null,
  reason text not null,
  figure double precision,
  threshold double precision,
  primary key (proposal_id, index_id, security_id),
  check (num_nulls(terms_as_of, shares, free_float, fif) in (0, 4))
);
call add_bulk_key('decision', 'proposal_id', 'proposal');
call add_bulk_key('decision', 'index_id', 'index_identity');

create table postponement (
  family_id identifier not null references index_identity,
  period identifier not null,
  country country_code not null,
  closed_on date not null,
  primary key (family_id, period, country)
);

create table notice (
  notice_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  name identifier not null,
  business_date date not null,
  subject text not null,
  html text not null,
  plain_text text not null,
  issued_at timestamptz not null default clock_timestamp(),
  unique (family_id, name)
);

call make_append_only(
  'backfill', 'step', 'snapshot', 'holding', 'marked_price', 'marked_rate', 'index_level',
  'index_change', 'warning', 'proposal', 'proposal_index', 'decision', 'postponement', 'notice');

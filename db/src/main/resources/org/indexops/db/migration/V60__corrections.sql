-- A load that changed inputs of published days. A later one overtakes any that is still open.
create table correction (
  family_id identifier not null references index_identity,
  number integer not null check (number > 0),
  batch_id bigint not null references batch,
  first_day date not null,
  last_day date not null,
  loaded_by text[] not null check (cardinality(loaded_by) > 0),
  -- Whether it also stands for an earlier correction, which it overtook.
  inherits boolean not null,
  primary key (family_id, number)
);

create table correction_measure (
  family_id identifier not null,
  number integer not null,
  start_day date not null,
  last_day date not null,
  levels_sha256 text not null,
  proposal text check (proposal in ('restate', 'do_not_restate')),
  grounds text not null,
  wild_moves text[] not null,
  primary key (family_id, number),
  foreign key (family_id, number) references correction
);

-- The largest effect on each index.
create table correction_effect (
  family_id identifier not null,
  number integer not null,
  index_id identifier not null,
  first_day date not null,
  business_date date not null,
  currency identifier not null,
  variant identifier not null,
  published not_negative not null,
  corrected not_negative not null,
  primary key (family_id, number, index_id),
  foreign key (family_id, number) references correction_measure
);

create table correction_decision (
  family_id identifier not null,
  number integer not null,
  choice text not null check (choice in ('restate', 'do_not_restate')),
  actor identifier not null,
  reason text not null,
  primary key (family_id, number),
  foreign key (family_id, number) references correction_measure
);

create table correction_outcome (
  family_id identifier not null,
  number integer not null,
  outcome text not null
    check (outcome in ('restated', 'not_restated', 'holdings_adjusted', 'no_effect', 'overtaken')),
  last_day date not null,
  primary key (family_id, number),
  foreign key (family_id, number) references correction
);

-- It replaces the days after start_day, up to last_day. The two last ids part the snapshots and
-- changes that were there before it from those that it wrote.
create table restatement (
  restatement_id bigint generated always as identity primary key,
  family_id identifier not null,
  number integer not null,
  start_day date not null,
  last_day date not null,
  index_ids text[] not null,
  last_snapshot_id bigint not null,
  last_change_id bigint not null,
  unique (family_id, number),
  foreign key (family_id, number) references correction
);

-- index_level keeps what was first published.
create table restated_level (
  restatement_id bigint not null,
  price not_negative not null,
  gross not_negative not null,
  net not_negative not null,
  market_value not_negative,
  business_date date not null,
  family_id identifier not null,
  index_id identifier not null,
  currency identifier not null,
  primary key (family_id, business_date, index_id, currency, restatement_id)
);
call add_bulk_key('restated_level', 'restatement_id', 'restatement');

create view current_level as
  select family_id, business_date, index_id, currency, price, gross, net, market_value
  from (
    select family_id, business_date, index_id, currency, price, gross, net, market_value,
        0::bigint as restatement_id from index_level
    union all
    select family_id, business_date, index_id, currency, price, gross, net, market_value,
        restatement_id from restated_level) as edition
  where not exists (
    select from restated_level later
    where (later.family_id, later.business_date, later.index_id, later.currency)
        = (edition.family_id, edition.business_date, edition.index_id, edition.currency)
      and later.restatement_id > edition.restatement_id);

-- Which holdings a step or a proposal saw, whatever has been restated since.
create function last_snapshot_id() returns bigint language sql
  return (select coalesce(max(snapshot_id), 0) from snapshot);
alter table step add last_snapshot_id bigint not null default last_snapshot_id();
alter table proposal add last_snapshot_id bigint not null default last_snapshot_id();

call make_append_only(
  'correction', 'correction_measure', 'correction_effect', 'correction_decision',
  'correction_outcome', 'restatement', 'restated_level');

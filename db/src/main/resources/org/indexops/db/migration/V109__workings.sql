-- A rulebook's screens, rank and weights for one candidate, as JSON.
alter table decision add column workings text;

-- An index's decisions as a close carried them out: its first ones, which have no period, or a
-- review's. The last for an index and period holds.
create table applied (
  applied_id bigint generated always as identity primary key,
  index_id identifier not null references index_identity,
  period identifier,
  weighted_on date not null,
  batch_id bigint not null references batch
);
create index on applied (index_id, period);

create table applied_decision (
  applied_id bigint not null,
  security_id identifier not null,
  verdict text not null check (verdict in ('add', 'delete', 'keep', 'exclude')),
  rule identifier not null,
  reason text not null,
  figure double precision,
  threshold double precision,
  workings text not null,
  primary key (applied_id, security_id)
);
call add_bulk_key('applied_decision', 'applied_id', 'applied');
call make_append_only('applied', 'applied_decision');

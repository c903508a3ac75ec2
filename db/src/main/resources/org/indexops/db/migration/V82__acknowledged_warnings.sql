-- A warning without a family comes from a load. It has no batch if that load read no file.
alter table warning drop constraint warning_pkey;
alter table warning
  alter family_id drop not null,
  add warning_id bigint generated always as identity primary key,
  add batch_id bigint references batch,
  -- Equal for a doubt that several loads find. Null if each load's is a new one.
  add fingerprint text unique,
  add load_is_live boolean,
  add unique (family_id, business_date, kind, subject),
  add check (num_nulls(family_id, load_is_live) = 1);
create index warning_of_batch on warning (batch_id) where batch_id is not null;

create table warning_acknowledgement (
  warning_id bigint primary key references warning,
  -- A decision is stored after what it does.
  decision_id identifier not null references operator_decision deferrable initially deferred
);

call make_append_only('warning_acknowledgement');

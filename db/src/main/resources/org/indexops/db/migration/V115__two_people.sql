-- A load on a live store whose rows would change an index's rules or members. They wait in held_row.
create table held_load (
  batch_id bigint primary key references batch,
  loaded_by identifier not null
);

create table held_row (
  batch_id bigint not null references held_load,
  row_no integer not null,
  table_name identifier not null,
  file identifier not null,
  line integer not null,
  columns text[] not null,
  cells text[] not null,
  primary key (batch_id, row_no)
);

create table held_load_outcome (
  batch_id bigint primary key references held_load,
  outcome identifier not null check (outcome in ('approved', 'rejected', 'replaced')),
  actor identifier not null,
  reason text not null,
  -- The last batch before it ended. If it was approved, its rows are the next.
  last_batch bigint not null references batch
);

-- The first of two approvals. The second must be of the same terms.
create table first_approval (
  subject text not null,
  terms text not null,
  actor identifier not null,
  primary key (subject, terms, actor)
);

-- What the service started with, whenever that differs from the start before.
create table served_configuration (
  number bigint generated always as identity primary key,
  files text[] not null,
  sha256s text[] not null,
  inbox_needs_two_approvers boolean not null
);

call make_append_only('held_load', 'held_row', 'held_load_outcome', 'first_approval', 'served_configuration');

-- Another calculator's figures. An empty currency or variant is the index's first.
create table parallel_level (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null,
  day date not null,
  currency text collate "C" not null,
  variant text collate "C" not null check (variant in ('', 'price', 'gross', 'net')),
  level not_negative not null,
  primary key (index_id, day, currency, variant, batch_id),
  foreign key (batch_id, file) references batch_file
);
call make_append_only('parallel_level');

-- The last batch that has an index's day holds all of its constituents.
create table parallel_constituent (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null,
  day date not null,
  security_id identifier not null,
  basis text check (basis in ('close', 'after_close')),
  shares not_negative,
  fif not_negative,
  capping_factor not_negative,
  price not_negative,
  currency currency_code,
  per_usd positive,
  weight not_negative,
  primary key (index_id, day, security_id, batch_id),
  foreign key (batch_id, file) references batch_file
);
create index on parallel_constituent (day);
create index on parallel_constituent (batch_id);
call make_append_only('parallel_constituent');

-- An index's last row is in force.
create table parallel_setting (
  setting_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  index_id identifier not null,
  tolerance not_negative not null,
  on_break text not null check (on_break in ('alert', 'hold'))
);
call make_append_only('parallel_setting');

alter table family_stop
  drop constraint family_stop_kind_check,
  add check (kind in ('reached', 'held', 'prices_late', 'bad_data', 'fault', 'unreconciled'));

alter table close_release
  drop constraint close_release_kind_check,
  add check (kind in ('held', 'prices_late', 'unreconciled'));

-- The dated tables behind selection, and what selection must remember between reviews.

create table country_rule (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  country country_code not null,
  day date not null,
  status identifier,
  region identifier,
  minimum_size not_negative,
  transition_size not_negative,
  by_sub_industry boolean,
  domestic_selection boolean,
  inclusion fraction,
  primary key (country, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table eligible_gics (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  methodology identifier not null,
  gics gics_code not null,
  day date not null,
  sector_group identifier,
  primary key (methodology, gics, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table security_type (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  type identifier not null,
  country identifier not null check (country ~ '^([A-Z]{2}|\*)$'),
  day date not null,
  eligible boolean not null,
  primary key (type, country, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

create table dated_threshold (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  index_id identifier not null references index_identity deferrable initially deferred,
  name identifier not null,
  day date not null,
  value numeric not null,
  primary key (index_id, name, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

alter table index_definition
  add countries text[] not null default '{}',
  add regions text[] not null default '{}',
  add statuses text[] not null default '{}',
  add gics text[] not null default '{}',
  add splits text[] not null default '{}',
  add universe text,
  add domestic boolean not null default false,
  add transition_from text;

create table memory (
  memory_id bigint generated always as identity primary key
);

create table memory_slot (
  memory_id bigint not null,
  security_id identifier not null,
  company_size identifier not null,
  held_size identifier not null,
  primary key (memory_id, security_id)
);
call add_bulk_key('memory_slot', 'memory_id', 'memory');

create table memory_market (
  memory_id bigint not null references memory,
  market identifier not null,
  large_companies integer not null,
  large_cutoff not_negative not null,
  standard_companies integer not null,
  standard_cutoff not_negative not null,
  imi_companies integer not null,
  imi_cutoff not_negative not null,
  primary key (memory_id, market)
);

create table memory_entry (
  memory_id bigint not null references memory,
  security_id identifier not null,
  announced date not null,
  effective date not null check (effective >= announced),
  size identifier not null,
  rule identifier not null,
  reason text not null,
  figure double precision,
  threshold double precision,
  primary key (memory_id, security_id)
);

alter table snapshot add memory_id bigint references memory;
alter table proposal add memory_id bigint references memory;

alter table holding
  add fif_basis identifier not null default 'foreign',
  add inclusion fraction not null default 1;
alter table decision
  add fif_basis identifier,
  add inclusion fraction;

call make_append_only(
  'country_rule', 'eligible_gics', 'security_type', 'dated_threshold',
  'memory', 'memory_slot', 'memory_market', 'memory_entry');

-- What a desk writes to define an index of its own. Each part belongs to one stored definition.

create table index_publication (
  index_id identifier not null,
  batch_id bigint not null,
  isin identifier,
  ticker identifier,
  decimals integer check (decimals >= 0),
  primary key (index_id, batch_id),
  foreign key (index_id, batch_id) references index_definition
);
call make_append_only('index_publication');

create table index_schedule (
  index_id identifier not null,
  batch_id bigint not null,
  months text[] not null check (cardinality(months) > 0),
  calendar text[] not null,
  implement identifier not null,
  cut_off identifier not null,
  announce identifier,
  if_closed identifier not null,
  primary key (index_id, batch_id),
  foreign key (index_id, batch_id) references index_definition
);
call make_append_only('index_schedule');

create table index_screen (
  index_id identifier not null,
  batch_id bigint not null,
  ordinal integer not null,
  field identifier not null,
  test identifier not null,
  operands text[] not null,
  member_operands text[] not null,
  keeps_missing boolean not null,
  primary key (index_id, batch_id, ordinal),
  foreign key (index_id, batch_id) references index_definition
);
call make_append_only('index_screen');

create table index_selection (
  index_id identifier not null,
  batch_id bigint not null,
  rank_by identifier not null,
  rank_order identifier not null,
  target_count integer not null check (target_count > 0),
  enter_within integer not null,
  stay_within integer not null,
  group_fields text[] not null,
  group_counts text[] not null check (cardinality(group_counts) = cardinality(group_fields)),
  primary key (index_id, batch_id),
  foreign key (index_id, batch_id) references index_definition
);
call make_append_only('index_selection');

-- With neither a field nor weights by rank, the weights are equal.
create table index_weighting (
  index_id identifier not null,
  batch_id bigint not null,
  by_field identifier,
  by_rank text[] not null,
  tilt identifier,
  cap positive,
  group_fields text[] not null,
  group_caps text[] not null check (cardinality(group_caps) = cardinality(group_fields)),
  concentration_above positive,
  concentration_together positive,
  priced_on identifier not null,
  primary key (index_id, batch_id),
  foreign key (index_id, batch_id) references index_definition,
  check ((concentration_above is null) = (concentration_together is null))
);
call make_append_only('index_weighting');

create table index_overlay (
  index_id identifier not null,
  batch_id bigint not null,
  variant identifier not null,
  decrement not_negative,
  decrement_points not_negative,
  hedged not_negative,
  primary key (index_id, batch_id),
  foreign key (index_id, batch_id) references index_definition,
  check (num_nonnulls(decrement, decrement_points, hedged) = 1)
);
call make_append_only('index_overlay');

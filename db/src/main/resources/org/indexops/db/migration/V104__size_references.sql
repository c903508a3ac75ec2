-- The minimum size and the global size references of one class of markets, each with its rank.
create table memory_reference (
  memory_id bigint not null references memory,
  source identifier not null,
  minimum_rank integer not null,
  minimum_size double precision not null,
  large_rank integer not null,
  large_size double precision not null,
  standard_rank integer not null,
  standard_size double precision not null,
  imi_rank integer not null,
  imi_size double precision not null,
  primary key (memory_id, source)
);

-- How a proposal sized one market. The two arrays are its curve of coverage against size.
create table memory_sizing (
  memory_id bigint not null references memory,
  market text not null,
  minimum_size double precision not null,
  full_caps double precision[] not null,
  coverages double precision[] not null,
  primary key (memory_id, market)
);

create table memory_segment_sizing (
  memory_id bigint not null,
  market text not null,
  segment identifier not null,
  reference double precision not null,
  range_low double precision not null,
  range_high double precision not null,
  companies_before integer not null,
  companies_after integer not null,
  cutoff double precision not null,
  coverage double precision not null,
  basis text not null,
  primary key (memory_id, market, segment),
  foreign key (memory_id, market) references memory_sizing
);

call make_append_only('memory_reference', 'memory_sizing', 'memory_segment_sizing');

-- A company that comes of an event, for as long as an index has yet to consider it.
create table memory_newcomer (
  memory_id bigint not null references memory,
  security_id identifier not null,
  kind identifier not null,
  source_id identifier not null,
  event text not null,
  event_close date not null,
  announced date,
  capping_factor double precision,
  first_close date,
  primary key (memory_id, security_id, event)
);

-- What an index other than the root remembers. The root's is snapshot.memory_id.
create table snapshot_memory (
  snapshot_id bigint not null references snapshot,
  index_id identifier not null,
  memory_id bigint not null references memory,
  primary key (snapshot_id, index_id)
);

call make_append_only('memory_newcomer', 'snapshot_memory');

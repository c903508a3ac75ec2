-- An index's members after a cut-off's close, kept until a child's base date for it to choose from.
create table memory_past_members (
  memory_id bigint not null references memory,
  day date not null,
  kept_until date not null,
  security_ids text[] not null,
  primary key (memory_id, day)
);
call make_append_only('memory_past_members');

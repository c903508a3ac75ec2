-- What GIMI's edition 2026 remembers of each security's FIF. Only a member has terms.
create table memory_factors (
  memory_id bigint not null,
  security_id identifier not null,
  terms_as_of date,
  row_read_on date,
  shares not_negative,
  free_float fraction,
  fif fraction,
  fif_basis identifier,
  inclusion fraction,
  room_factor fraction not null,
  room_cut_review identifier,
  room_cut_limit fraction,
  room_cut_deleted boolean,
  liquid_reviews integer check (liquid_reviews >= 0),
  alert_board_exit date,
  primary key (memory_id, security_id)
);
call add_bulk_key('memory_factors', 'memory_id', 'memory');
call make_append_only('memory_factors');

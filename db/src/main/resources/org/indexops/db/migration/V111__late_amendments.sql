alter table amendment
  drop constraint amendment_action_check,
  add check (action in ('keep', 'drop', 'add', 'set_fif', 'undo', 'set_shares')),
  add shares double precision check (shares > 0),
  add check ((shares is not null) = (action = 'set_shares'));

-- An amendment of an announced review. It is copied to amendment when its version is approved.
create table late_amendment (
  family_id identifier not null references index_identity,
  period identifier not null,
  version integer not null,
  index_id identifier not null references index_identity,
  security_id identifier not null,
  action identifier not null,
  fif fraction,
  shares double precision,
  actor identifier not null,
  reason text not null,
  primary key (family_id, period, version)
);

call make_append_only('late_amendment');

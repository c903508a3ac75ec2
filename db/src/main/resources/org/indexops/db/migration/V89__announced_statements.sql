-- What each notice of a review or of a month's GICS changes said, so that a later change can be
-- announced as an amendment. A cycle's first notice says it all; each later one, what differs.
create table announcement (
  announcement_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  kind text not null check (kind in ('review', 'gics')),
  period identifier not null,
  day date not null,
  amendment boolean not null
);
create index announcement_by_cycle on announcement (family_id, kind, period);

-- The index may be a slice, which has no row in index_identity.
create table announced_statement (
  announcement_id bigint not null,
  index_id text not null,
  security_id text not null,
  outcome text not null check (outcome in ('add', 'delete', 'revise', 'stay', 'none')),
  shares double precision,
  fif numeric check ((fif is null) = (shares is null))
);
create index announced_statement_by_announcement on announced_statement (announcement_id);

call make_append_only('announcement', 'announced_statement');

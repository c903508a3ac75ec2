-- The securities whose changes at a review do not go with their market's.
create table postponement_exception (
  family_id identifier not null references index_identity,
  period identifier not null,
  security_id identifier not null,
  planned date not null,
  treatment text not null check (treatment in ('waits', 'cancelled', 'goes_ahead')),
  primary key (family_id, period, security_id)
);

call make_append_only('postponement_exception');

-- What each notice told clients about a suspended security's part of a review.
create table suspension_notice (
  notice_number bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  period identifier not null,
  security_id identifier not null,
  last_close date not null,
  implement date
);

call make_append_only('suspension_notice');

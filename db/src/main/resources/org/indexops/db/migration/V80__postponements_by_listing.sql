-- A postponement takes the securities listed in its country, and whatever is joined to the review.
-- Those of release 0.1.0 took the country's own securities, and must finish and replicate so.
alter table postponement add column by_listing boolean not null default false;

-- What each notice told clients about a market's part of a review.
create table postponement_notice (
  notice_number bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  period identifier not null,
  country country_code not null,
  planned date not null,
  postponed boolean not null,
  implement date
);

call make_append_only('postponement_notice');

create table freeze_review (
  family_id identifier not null references index_identity,
  year integer not null,
  assessed_on date not null,
  estimate_date date,
  estimate_size positive,
  estimate_currency currency_code,
  coverage not_negative,
  primary key (family_id, year),
  check (num_nulls(estimate_date, estimate_size, estimate_currency) in (0, 3))
);

create table freeze_evidence (
  family_id identifier not null,
  year integer not null,
  quarter quarter_code not null,
  months_restated integer not null,
  mean_restatement not_negative not null,
  largest_restatement not_negative not null,
  portfolios integer not null,
  joined integer not null,
  joined_with_history integer not null,
  primary key (family_id, year, quarter),
  foreign key (family_id, year) references freeze_review
);

create table freeze_act (
  act_id bigint generated always as identity primary key,
  family_id identifier not null,
  year integer not null,
  kind text not null check (kind in ('stay_unfrozen', 'consult', 'respond', 'freeze')),
  business_date date not null,
  actor text not null,
  statement text not null check (statement <> ''),
  until date check (until > business_date),
  respondent text,
  foreign key (family_id, year) references freeze_review,
  check ((until is not null) = (kind in ('consult', 'freeze'))),
  check ((respondent is not null) = (kind = 'respond'))
);
create unique index one_consultation on freeze_act (family_id, year) where kind = 'consult';
create unique index one_outcome on freeze_act (family_id, year) where kind in ('stay_unfrozen', 'freeze');
create unique index one_freeze on freeze_act (family_id) where kind = 'freeze';

call make_append_only('freeze_review', 'freeze_evidence', 'freeze_act');

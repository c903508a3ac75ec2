-- A live family waits for people, prices and the clock in every step that falls due after this.
create table go_live (
  family_id identifier primary key references index_identity,
  live_from timestamptz not null
);

-- The business clock is the wall clock plus the latest offset. Only rehearsals set one.
create table clock_offset (
  offset_id bigint generated always as identity primary key,
  seconds bigint not null
);

-- One cycle can be stopped while the family's others go on.
alter table family_stop drop constraint family_stop_pkey, drop constraint family_stop_kind_check,
  add column cycle identifier not null,
  add primary key (family_id, cycle),
  add check (kind in ('reached', 'held', 'prices_late', 'bad_data', 'fault'));

alter table notice add column live boolean not null default false;

-- The id comes from the sender, so that a decision sent twice is made once.
create table operator_decision (
  decision_id identifier primary key,
  verb identifier not null,
  family_id identifier references index_identity,
  actor identifier not null,
  reason text not null check (btrim(reason) <> ''),
  arguments json not null,
  outcome text not null,
  decided_at timestamptz not null
);

-- The subject is a cycle's label, such as review/WORLD/2027-02.
create table approval (
  approval_id bigint generated always as identity primary key,
  subject identifier not null,
  version integer not null check (version > 0),
  act text not null check (act in ('amend', 'submit', 'approve', 'reject')),
  actor identifier not null,
  reason text not null
);
create index approval_by_subject on approval (subject, approval_id);
create unique index approved_once on approval (subject, version) where act = 'approve';

create table amendment (
  amendment_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  period identifier not null,
  index_id identifier not null references index_identity,
  security_id identifier not null,
  action text not null check (action in ('keep', 'drop', 'add', 'set_fif', 'undo')),
  fif fraction check ((fif is not null) = (action = 'set_fif')),
  actor identifier not null,
  reason text not null
);
create index amendment_by_review on amendment (family_id, period);

-- A waiver is for one implementation day, and lapses if the review moves again.
create table notice_waiver (
  family_id identifier not null references index_identity,
  period identifier not null,
  implement date not null,
  primary key (family_id, period, implement)
);

-- The subject names the occasion, with its date, so that a moved date is watched afresh.
create table alert (
  alert_id bigint generated always as identity primary key,
  family_id identifier references index_identity,
  kind identifier not null,
  subject identifier not null,
  message text not null,
  raised_at timestamptz not null,
  unique nulls not distinct (family_id, kind, subject)
);

-- A release is for the inputs that the operator saw, and lapses with the next load.
create table close_release (
  family_id identifier not null references index_identity,
  business_date date not null,
  kind text not null check (kind in ('held', 'prices_late')),
  batch_id bigint not null references batch,
  primary key (family_id, business_date, kind, batch_id)
);

create table withheld_day (
  family_id identifier not null references index_identity,
  business_date date not null,
  primary key (family_id, business_date)
);

-- A full-day closure lasts until its reopening is declared. An outage is for its one day.
create table declared_closure (
  closure_id bigint generated always as identity primary key,
  country country_code not null,
  kind text not null check (kind in ('full_day', 'outage')),
  first_day date not null
);

create table declared_reopening (
  closure_id bigint primary key references declared_closure,
  reopens_on date not null
);

alter table postponement
  add column outage boolean not null default false,
  add column needs_choice boolean not null default false;

create table closure_choice (
  choice_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  period identifier not null,
  country country_code not null,
  choice text not null check (choice in ('postpone', 'as_planned')),
  not_before date not null
);

call make_append_only(
  'go_live', 'clock_offset', 'operator_decision', 'approval', 'amendment', 'notice_waiver', 'alert',
  'close_release', 'withheld_day', 'declared_closure', 'declared_reopening', 'closure_choice');

alter table corporate_event
  add column foreign_limit fraction,
  drop constraint known_type,
  add constraint known_type check (type in (
    'dividend', 'special_dividend', 'split', 'bonus', 'rights', 'spin_off', 'deletion',
    'acquisition', 'offering', 'gics_change', 'ipo', 'bankruptcy', 'foreign_limit', 'suspension',
    'resumption')),
  add constraint confirmed_limit
    check (status <> 'confirmed' or type <> 'foreign_limit' or foreign_limit is not null);
create index corporate_event_by_day on corporate_event (day);

-- All that a family's clients were told about an event. Its latest row is where the event stands.
create table event_announcement (
  announcement_id bigint generated always as identity primary key,
  family_id identifier not null references index_identity,
  event_id identifier not null,
  security_id identifier not null,
  other_security_id identifier,
  type identifier not null,
  status text not null check (status in ('undetermined', 'expected', 'confirmed', 'cancelled')),
  day date,
  terms text not null,
  stage text not null check (stage in (
    'undetermined', 'expected', 'confirmed', 'amended', 'cancelled', 'implemented', 'deferred')),
  late boolean not null,
  described boolean not null,
  effect text not null,
  announced_at timestamptz not null
);
create index event_announcement_by_event on event_announcement (family_id, event_id, announcement_id);

call make_append_only('event_announcement');

-- These change in place. The audit trail keeps their history.

-- A user is disabled and never removed, so a name in the audit trail always means one person.
create table console_user (
  name identifier primary key,
  role text not null check (role in ('viewer', 'operator', 'approver', 'admin')),
  password_hash text,
  must_change_password boolean not null,
  disabled boolean not null
);
create unique index one_user_per_name on console_user (lower(name));

-- Only a secret's digest is kept.
create table credential (
  credential_id bigint generated always as identity primary key,
  digest text collate "C" not null unique,
  user_name identifier not null references console_user,
  kind text not null check (kind in ('session', 'api', 'feed')),
  label text not null,
  created_at timestamptz not null,
  expires_at timestamptz not null
);

create index audit_by_actor on audit_entry (actor, seq);
create index audit_by_action on audit_entry (action, seq);
create index audit_by_subject on audit_entry (subject text_pattern_ops, seq);
create index audit_by_day on audit_entry (business_date, seq);
create index change_by_security on index_change (security_id);
create index decision_by_security on decision (security_id);

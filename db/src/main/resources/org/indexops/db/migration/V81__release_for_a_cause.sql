-- The SHA-256 of the message that the operator was shown. A close may stop again on the same
-- inputs, when a closure is withdrawn, and then needs another release.
alter table close_release
  add column cause_sha256 text not null default '',
  drop constraint close_release_pkey,
  add primary key (family_id, business_date, kind, batch_id, cause_sha256);

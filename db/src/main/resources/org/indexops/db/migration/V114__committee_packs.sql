-- The document that an approval was given on. Its hash is in the decision's audit entry.
create table committee_pack (
  pack_id bigint generated always as identity primary key,
  decision_id text not null unique,
  subject identifier not null,
  version integer not null check (version > 0),
  sha256 text collate "C" not null check (sha256 ~ '^[0-9a-f]{64}$'),
  document bytea not null
);
create index committee_pack_by_subject on committee_pack (subject, pack_id);
create index committee_pack_by_hash on committee_pack (sha256);

call make_append_only('committee_pack');

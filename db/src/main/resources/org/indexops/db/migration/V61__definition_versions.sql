-- A family as a load on a live store proposed it. Its definitions are those of that batch. What was
-- loaded before the first of these rows is in force without approval, as version 1.
create table definition_version (
  family_id identifier not null references index_identity,
  version integer not null check (version > 0),
  batch_id bigint not null references batch,
  index_ids text[] not null,
  -- Against the version last approved. None, if the load only withdrew a proposal.
  changes text[] not null,
  primary key (family_id, version)
);

-- The date is part of what is approved, so another date needs another version.
create table definition_date (
  family_id identifier not null,
  version integer not null,
  effective date not null,
  primary key (family_id, version),
  foreign key (family_id, version) references definition_version
);

create table definition_approval (
  family_id identifier not null,
  version integer not null,
  approved_at timestamptz not null,
  primary key (family_id, version),
  foreign key (family_id, version) references definition_date
);

call make_append_only('definition_version', 'definition_date', 'definition_approval');

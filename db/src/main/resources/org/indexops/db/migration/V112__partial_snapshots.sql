-- Each of a day's reviews of derived indexes changes a few indexes of many. Its snapshot has rows
-- in holding for those alone, and no marks: base_id names the whole snapshot of that day which it,
-- and the partial ones between them, amend.

alter table snapshot add column base_id bigint references snapshot;
create index snapshot_by_base on snapshot (base_id) where base_id is not null;

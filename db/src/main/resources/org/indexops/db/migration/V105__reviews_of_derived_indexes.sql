-- A derived index with a schedule has reviews of its own within its family. scheduled_by names that
-- index, and is null for the family's reviews and for its other cycles.

alter table step add column scheduled_by identifier references index_identity;
alter table step drop constraint step_family_id_kind_period_country_name_key;
alter table step add unique nulls not distinct (family_id, kind, period, scheduled_by, country, name);

alter table proposal add column scheduled_by identifier references index_identity;
alter table proposal drop constraint proposal_family_id_period_version_key;
alter table proposal add unique nulls not distinct (family_id, period, scheduled_by, version);

alter table amendment add column scheduled_by identifier references index_identity;

alter table notice_waiver add column scheduled_by identifier references index_identity;
alter table notice_waiver drop constraint notice_waiver_pkey;
alter table notice_waiver add unique nulls not distinct (family_id, period, scheduled_by, implement);

alter table announcement add column scheduled_by identifier references index_identity;
drop index announcement_by_cycle;
create index announcement_by_cycle on announcement (family_id, kind, period, scheduled_by);

alter table postponement add column scheduled_by identifier references index_identity;
alter table postponement drop constraint postponement_pkey;
alter table postponement add unique nulls not distinct (family_id, period, scheduled_by, country);

alter table closure_choice add column scheduled_by identifier references index_identity;

alter table postponement_notice add column scheduled_by identifier references index_identity;

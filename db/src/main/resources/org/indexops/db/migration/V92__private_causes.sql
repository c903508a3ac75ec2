-- Why a publication restated months, and why a series' composition changed. Empty where no cause was recorded.
alter table private_publication add column restatement_causes text[] not null default '{}';
alter table private_series_change add column causes text[] not null default '{}';

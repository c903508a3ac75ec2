-- A correction withdraws a closure and declares another in its place.
create table withdrawn_closure (
  closure_id bigint primary key references declared_closure
);

call make_append_only('withdrawn_closure');

-- A day ceases to be withheld when a market turns out to be open on it. The last row counts.
alter table withheld_day rename to withheld_day_decision;

alter table withheld_day_decision
  drop constraint withheld_day_pkey,
  add column decision_number bigint generated always as identity primary key,
  add column withheld boolean not null default true;

create view withheld_day as
select family_id, business_date
from (
  select distinct on (family_id, business_date) family_id, business_date, withheld
  from withheld_day_decision
  order by family_id, business_date, decision_number desc
) latest
where withheld;

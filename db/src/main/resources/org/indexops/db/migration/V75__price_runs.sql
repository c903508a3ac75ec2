-- A run holds one security's prices from one file, within one calendar quarter, by ascending day.
-- A row and an index entry for every price would cost several times as much to write and to read.
create table price_run (
  batch_id bigint not null,
  file_no integer not null,
  first_day date not null,
  last_day date not null,
  security_id identifier not null,
  days date[] not null,
  closes double precision[] not null,
  -- Null if no price of the run has a volume.
  volumes double precision[],
  lines integer[] not null,
  primary key (security_id, last_day, batch_id, first_day),
  -- Readers look no further ahead than this for the runs that hold a day.
  constraint short_run check (last_day - first_day between 0 and 91),
  constraint whole_run check (
    first_day is not distinct from days[1]
    and last_day is not distinct from days[cardinality(days)]
    and cardinality(closes) = cardinality(days)
    and cardinality(lines) = cardinality(days)
    and cardinality(volumes) = cardinality(days)),
  -- NaN sorts above infinity, so these exclude it too.
  constraint positive_closes check ((0 < all (closes) and 'Infinity' > all (closes)) is true),
  constraint sound_volumes check (0 <= all (volumes) and 'Infinity' > all (volumes))
);

insert into price_run
select batch_id, file_no, min(day), max(day), security_id,
    array_agg(day order by day),
    array_agg(close::double precision order by day),
    case when count(volume) > 0 then array_agg(volume::double precision order by day) end,
    array_agg(line order by day)
  from price
  group by security_id, date_trunc('quarter', day::timestamp), batch_id, file_no;

drop table price;

-- Every price as a row. A condition on first_day and last_day spares it the runs of other days.
create view price as
  select batch_id, close, volume, file_no, line, day, security_id, first_day, last_day
  from price_run, unnest(days, closes, volumes, lines) as each (day, close, volume, line);

create or replace function summarise_prices() returns trigger language plpgsql as $$
begin
  insert into price_day
    select distinct unnest(days), batch_id, file_no
    from (select distinct days, batch_id, file_no from added) as patterns
    on conflict do nothing;
  insert into priced_security select distinct security_id from added on conflict do nothing;
  return null;
end $$;

create trigger summarise after insert on price_run referencing new table as added
  for each statement execute function summarise_prices();

call make_append_only('price_run');

analyze price_run;

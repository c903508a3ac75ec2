-- The unit in which a row states its amounts. Null is the security's own currency. Amounts are
-- converted when they are read, because rates and securities can be corrected.
alter table corporate_event add column currency currency_code;
alter table price_run add column currency currency_code;
alter table staged_price add column currency text collate "C";

create index price_run_with_currency on price_run (batch_id) where currency is not null;

create or replace view price as
  select batch_id, close, volume, file_no, line, day, security_id, first_day, last_day, currency
  from price_run, unnest(days, closes, volumes, lines) as each (day, close, volume, line);

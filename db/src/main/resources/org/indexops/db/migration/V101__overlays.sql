-- Outright one-month forward rates.
create table forward_rate (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  currency currency_code not null,
  day date not null,
  per_usd positive not null check (currency <> 'USD' or per_usd = 1),
  primary key (currency, day, batch_id),
  foreign key (batch_id, file) references batch_file
);

-- The close from which an overlay's level is reckoned, and its parent's growth since.
create table overlay_base (
  snapshot_id bigint not null references snapshot,
  index_id identifier not null,
  base_date date not null,
  level not_negative not null,
  growth not_negative not null,
  primary key (snapshot_id, index_id)
);

-- The currencies that a hedge sold at that close.
create table overlay_exposure (
  snapshot_id bigint not null,
  index_id identifier not null,
  currency currency_code not null,
  weight not_negative not null,
  spot positive not null,
  primary key (snapshot_id, index_id, currency),
  foreign key (snapshot_id, index_id) references overlay_base
);

call make_append_only('forward_rate', 'overlay_base', 'overlay_exposure');

-- An overlay has one variant, and no market value.
alter table index_level
  alter price drop not null,
  alter gross drop not null,
  alter net drop not null,
  drop constraint index_level_check,
  add constraint index_level_variants check (
    case num_nonnulls(price, gross, net)
      when 3 then (market_value is null) = (currency = 'LOCAL')
      when 1 then market_value is null
      else false
    end);

alter table restated_level
  alter price drop not null,
  alter gross drop not null,
  alter net drop not null,
  add constraint restated_level_variants check (num_nonnulls(price, gross, net) in (1, 3));

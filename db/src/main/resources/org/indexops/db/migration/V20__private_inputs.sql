create table private_asset (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  asset_id identifier not null,
  portfolio_id identifier not null,
  name text,
  sector identifier not null,
  region text,
  regulated text,
  contracted text,
  stage text,
  use text,
  style text,
  currency currency_code not null,
  ownership_share positive check (ownership_share <= 1),
  purchased_on date,
  purchase_price not_negative,
  sold_on date check (sold_on >= purchased_on),
  sale_price not_negative,
  withdrawn_on date,
  primary key (asset_id, batch_id),
  foreign key (batch_id, file) references batch_file,
  check (num_nulls(purchased_on, purchase_price) <> 1 and num_nulls(sold_on, sale_price) <> 1)
);

-- A period keeps one row for each date of receipt, since each publication sees only the earlier ones.
-- Where the input gave no such date, received is the period's end and receipt_stated is false.
create table private_valuation (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  asset_id identifier not null,
  period_end date not null,
  received date not null check (received >= period_end),
  receipt_stated boolean not null,
  equity_value not_negative not null,
  capital_invested not_negative not null,
  capital_returned not_negative not null,
  distributions not_negative not null,
  part_transaction_on date,
  part_purchase not_negative,
  part_sale not_negative,
  enterprise_value not_negative,
  gross_debt not_negative,
  revalued boolean,
  primary key (asset_id, period_end, received, receipt_stated, batch_id),
  check (num_nulls(part_transaction_on, part_purchase, part_sale) in (0, 3))
);
call add_bulk_key('private_valuation', 'batch_id', 'batch');

create table private_market_estimate (
  batch_id bigint not null,
  file identifier not null,
  line integer not null,
  day date not null,
  size positive not null,
  currency currency_code not null,
  primary key (day, batch_id),
  foreign key (batch_id, file) references batch_file
);

call make_append_only('private_asset', 'private_valuation', 'private_market_estimate');

-- What the next close must know of a marked price, besides the price. Few have any.
create table marked_adjustment (
  snapshot_id bigint not null references snapshot,
  security_id identifier not null,
  -- The waiting spin-offs that are already out of the price.
  detached_events text[] not null,
  -- Per share, for dividends that were published on another day than their own.
  dividends double precision not null,
  capital double precision not null,
  large_specials double precision not null,
  primary key (snapshot_id, security_id)
);

call make_append_only('marked_adjustment');

-- Every window of prices also needs the closes next to these events.
drop index rights_issue;
create index event_needing_closes on corporate_event (day)
  where type in ('rights', 'suspension', 'resumption');

-- The GIMI member that a new company succeeds, as it stood on the eve of the deal.
alter table memory_newcomer
  add predecessor_size identifier,
  add predecessor_full_cap double precision,
  add check ((predecessor_size is null) = (predecessor_full_cap is null));

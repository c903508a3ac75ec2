-- A file's row count is known only after its prices have been copied in.
alter table price_day alter constraint price_day_batch_id_file_no_fkey deferrable initially immediate;

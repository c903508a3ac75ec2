-- What the load that took this file said, if it had a warning or left something out.
alter table inbox_receipt add load_report text;

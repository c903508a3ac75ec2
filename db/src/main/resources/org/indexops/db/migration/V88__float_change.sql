-- Why a row states a new free float, where a rule depends on the reason.
alter table security_state add float_change identifier;

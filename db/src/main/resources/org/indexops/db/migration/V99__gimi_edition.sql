-- The rule book that a GIMI index follows. Other methodologies keep the default and ignore it.
alter table index_definition add edition text not null default '2010';

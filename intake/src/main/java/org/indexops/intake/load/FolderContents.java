package org.indexops.intake.load;

import java.util.Collection;
import java.util.Set;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.yaml.DefinitionLines;

/**
 * What one reading of a folder found.
 *
 * @param staging holds its prices
 * @param firstPrices each security's first row
 * @param onlyPrices the names of the folder's files, read or not, that feed no other table
 */
record FolderContents(
    BatchFiles files,
    Inputs rows,
    PriceStaging staging,
    Collection<Sourced<PriceRow>> firstPrices,
    Set<String> onlyPrices,
    DefinitionLines lines,
    Faults faults) {}

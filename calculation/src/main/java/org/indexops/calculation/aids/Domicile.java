package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/**
 * A row of {@code domiciles}.
 *
 * @param listedIn the country of its primary listing
 * @param prcControlled its majority shareholders are of the People's Republic of China
 * @param hongKongShare the lower of its revenues' and its profits' shares from Hong Kong
 */
public record Domicile(
    LocalDate date,
    SecurityId security,
    Country incorporatedIn,
    Country listedIn,
    boolean files10k,
    boolean prcControlled,
    BigDecimal hongKongShare) {}

/** What the operations team has been told: reminders, escalations, breaches and stops. */
@NullMarked
package org.indexops.db.alert;

import org.jspecify.annotations.NullMarked;

/** Azhari and Mirghaderi's analysis of a plane cable-stayed bridge by Fourier series. X runs along it and Z is up. */
@NonNullByDefault
package org.tautline.mechanics.series;

import org.eclipse.jdt.annotation.NonNullByDefault;

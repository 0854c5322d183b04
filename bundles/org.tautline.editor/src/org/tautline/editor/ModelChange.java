package org.tautline.editor;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * What one command changed.
 *
 * @param touched the objects of which a feature changed; for an object that came or went, its container
 * @param structural whether objects were added, removed or moved
 * @param replaced whether the whole structure is new, so that every object known before is stale
 */
public record ModelChange(Set<EObject> touched, boolean structural, boolean replaced) {}

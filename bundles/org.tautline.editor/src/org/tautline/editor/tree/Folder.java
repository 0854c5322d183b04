package org.tautline.editor.tree;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * A row of the tree that stands for no object of the model.
 *
 * @param type the kind of object that it holds
 * @param range which stretch of a long list it holds, from 0, or {@link #WHOLE}
 */
record Folder(EObject owner, EReference list, EClass type, int range) {

    static final int WHOLE = -1;
}
